import { OnecycleError } from '@onecycle/core';
import { readFile } from 'node:fs/promises';
import type { Metadata } from 'sharp';
import { DEFAULT_MAX_PIXELS } from '../image/color.js';
import type { ImageFile } from '../image/picture.js';
import type { Grid } from '../masks/mask.js';
import { badMask, packed, type StoredMask } from '../masks/mask-file.js';
import { colorOf, PALETTE_SIZE } from '../masks/palette.js';
import { pngWithoutPalette, pngWithPalette } from './png-palette.js';
import { loadSharp } from './sharp-picture.js';
import { tiffWithoutPalette } from './tiff-palette.js';

const EXACT_FORMATS = ['png', 'tiff', 'gif', 'webp'];
// A colour profile would change the values.
const AS_STORED = { autoOrient: true, ignoreIcc: true, failOn: 'warning', limitInputPixels: false } as const;

/** Reads the values that a file stores, with no change of colour space or depth. */
export async function readMask(file: ImageFile, name: string): Promise<StoredMask> {
  const bytes = typeof file === 'string' ? await bytesAt(file, name) : Buffer.from(file);
  const sharp = await loadSharp();
  try {
    const header = await sharp(bytes, AS_STORED).metadata();
    checkHeader(name, header);
    return await decode(bytes, header, name);
  } catch (error) {
    if (error instanceof OnecycleError) throw error;
    throw badMask(name, 'is damaged, or is not a PNG, TIFF, GIF or WebP. Replace it, or leave its image out.', error);
  }
}

async function decode(file: Buffer, header: Metadata, name: string): Promise<StoredMask> {
  const sharp = await loadSharp();
  const { bytes, bits, palette } = withoutPalette(file, header);
  const isDeep = bits === 16;
  const { data, info } = await sharp(bytes, AS_STORED)
    .toColourspace(isDeep ? 'rgb16' : 'srgb')
    .raw({ depth: isDeep ? 'ushort' : 'uchar' })
    .toBuffer({ resolveWithObject: true });
  const samples = isDeep ? new Uint16Array(data.buffer, data.byteOffset, data.length / 2) : data;
  const { width, height, channels } = info;

  const areNumbers = palette !== undefined || header.channels <= 2;
  // sharp stretches samples of fewer than 8 bits to reach 255.
  const [stretch, opaque] = [bits < 8 ? 255 / (2 ** bits - 1) : 1, isDeep ? 65535 : 255];
  const values = new Int32Array(width * height);
  for (let pixel = 0, at = 0; pixel < values.length; pixel++, at += channels) {
    if (channels === 4 && samples[at + 3] !== opaque)
      throw badMask(name, 'has transparent pixels, whose class is unclear. Fill them with that of the background.');
    values[pixel] = areNumbers ? samples[at] / stretch : packed(samples[at], samples[at + 1], samples[at + 2]);
  }
  const onlyColors = header.format === 'gif' ? 'is a GIF, whose indices cannot be read.' : undefined;
  return { data: values, width, height, holds: areNumbers ? 'numbers' : 'colors', palette, onlyColors };
}

function withoutPalette(bytes: Buffer, header: Metadata): { bytes: Buffer; bits: number; palette?: number[] } {
  if (header.format === 'png') return pngWithoutPalette(bytes);
  const bits = header.bitsPerSample ?? (header.depth === 'ushort' ? 16 : 8);
  return { bytes, bits, ...(header.format === 'tiff' && tiffWithoutPalette(bytes)) };
}

async function bytesAt(path: string, name: string): Promise<Buffer> {
  try {
    return await readFile(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const found = code === 'ENOENT' ? 'does not exist' : code === 'EISDIR' ? 'is a folder' : `cannot be read (${code})`;
    throw badMask(name, `${found}. Check the path that getY gives, or leave out the images that have no mask.`, error);
  }
}

function checkHeader(name: string, { format, depth, channels, width, height }: Metadata): void {
  if (!EXACT_FORMATS.includes(format))
    throw badMask(name, `is ${format.toUpperCase()}, which does not keep exact values. Make it again as a PNG.`);
  if (width * height > DEFAULT_MAX_PIXELS) {
    const limit = DEFAULT_MAX_PIXELS.toLocaleString('en-US');
    throw badMask(name, `is ${width}×${height}, which is past the limit of ${limit} pixels. Cut it and its image up.`);
  }
  if (depth !== 'uchar' && (depth !== 'ushort' || channels > 2)) {
    const found = depth === 'ushort' ? 'has colours of 16 bits' : `has ${depth} samples`;
    throw badMask(name, `${found}. Save it in grey with 8 or 16 unsigned bits, or have getY give { data, shape }.`);
  }
}

/** With a palette, if the classes fit in one; and else in 16-bit grey. */
export async function writeMask({ data, width, height }: Grid): Promise<Uint8Array> {
  const sharp = await loadSharp();
  const largest = data.reduce((most, id) => Math.max(most, id));
  const raw = { width, height, channels: 1 } as const;
  if (largest >= PALETTE_SIZE) return sharp(new Uint16Array(data), { raw }).toColourspace('grey16').png().toBuffer();
  const grey = await sharp(new Uint8Array(data), { raw }).toColourspace('b-w').png().toBuffer();
  return pngWithPalette(
    grey,
    Array.from({ length: largest + 1 }, (_, id) => colorOf(id)),
  );
}
