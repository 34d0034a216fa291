// A palette PNG and a grey one store their pixels alike, and differ only in their header. sharp turns every palette into
// colours, and chooses its own when it writes. So it is given grey files only, and these two functions change the header.
import { crc32 } from 'node:zlib';

const SIGNATURE_BYTES = 8;
const [DEPTH_AT, COLOR_TYPE_AT] = [8, 9];
const [GREY, INDEXED] = [0, 3];
/** All that decides the pixels of a grey file. */
const NEEDED = ['IHDR', 'eXIf', 'IDAT', 'IEND'];

interface Chunk {
  readonly type: string;
  readonly body: Buffer;
  /** With its length, type and checksum. */
  readonly whole: Buffer;
}

function chunksOf(png: Buffer): Chunk[] {
  const chunks: Chunk[] = [];
  for (let start = SIGNATURE_BYTES; start + 12 <= png.length;) {
    const whole = png.subarray(start, (start += 12 + png.readUInt32BE(start)));
    chunks.push({ type: whole.toString('latin1', 4, 8), body: whole.subarray(8, -4), whole });
  }
  return chunks;
}

function chunk(type: string, body: Uint8Array): Buffer {
  const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(type), body, Buffer.alloc(4)]);
  whole.writeUInt32BE(body.length);
  whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
  return whole;
}

function retyped(png: Buffer, colorType: number, extra: readonly Buffer[]): Buffer {
  const [header, ...rest] = chunksOf(png).filter(({ type }) => NEEDED.includes(type));
  const changed = chunk('IHDR', header.body.with(COLOR_TYPE_AT, colorType));
  return Buffer.concat([png.subarray(0, SIGNATURE_BYTES), changed, ...extra, ...rest.map(({ whole }) => whole)]);
}

/** A palette PNG as a grey one whose levels are its indices, and the palette, as `0xrrggbb`. Another PNG stays as it is. */
export function pngWithoutPalette(png: Buffer): { bytes: Buffer; bits: number; palette?: number[] } {
  const chunks = chunksOf(png);
  const [bits, colorType] = [chunks[0].body[DEPTH_AT], chunks[0].body[COLOR_TYPE_AT]];
  // One transparent grey is only a way to show a class, so that goes too.
  if (colorType === GREY) return { bytes: retyped(png, GREY, []), bits };
  const colors = chunks.find(({ type }) => type === 'PLTE')?.body;
  if (colorType !== INDEXED || !colors) return { bytes: png, bits };
  const palette = Array.from({ length: colors.length / 3 }, (_, index) => colors.readUIntBE(3 * index, 3));
  return { bytes: retyped(png, GREY, []), bits, palette };
}

/** A grey PNG of 8 bits as one whose levels are indices into this palette. */
export function pngWithPalette(png: Buffer, palette: readonly number[]): Buffer {
  const colors = Buffer.alloc(3 * palette.length);
  palette.forEach((color, index) => colors.writeUIntBE(color, 3 * index, 3));
  return retyped(png, INDEXED, [chunk('PLTE', colors)]);
}
