import { type HostArray, pick } from '@onecycle/core';
import { readFile, stat } from 'node:fs/promises';
import type { Sharp, SharpOptions } from 'sharp';
import { type FileMemory, type ImageCache, NO_MEMORY } from '../image/cache.js';
import { channelsOf, type ImageSettings, type RawPixels, toFloats } from '../image/color.js';
import { type Box, type Dimensions, scaledBox, snapped, type View, wholeOf } from '../image/geometry.js';
import { badFile, checkPixelLimit, type Header, type ImageFile, type Picture } from '../image/picture.js';
import { resample } from '../image/resample.js';

/** Not SVG, which sharp would draw: a drawing can take any amount of time and memory. */
const FORMATS = ['jpeg', 'png', 'webp', 'gif', 'tiff', 'heif'];
/** libvips remembers these by path, and any file that is not read in sequence: a replaced file would give its old picture. */
const CACHED_BY_PATH = ['webp', 'heif'];
const FORMAT_NAMES = 'JPEG, PNG, WebP, GIF, TIFF or AVIF';
/** How many times the wanted pixels it is worth scaling, to let a JPEG decode at a reduced size. */
const WORTHWHILE_WASTE = 4;

type OpenSharp = (file: ImageFile | Uint16Array, options: SharpOptions) => Sharp;
let loading: Promise<OpenSharp> | undefined;
export const loadSharp = (): Promise<OpenSharp> => (loading ??= import('sharp').then((module) => module.default));

/** Gives a file's pixels, or those of a part of it, scaled to a size. */
type Decode = (size: Dimensions, part?: Box) => Promise<RawPixels>;

/** Reads a file's header. Its pixels are decoded when a view is rendered, and only at the size that is needed. */
export async function openPicture(file: ImageFile, settings: ImageSettings, cache?: ImageCache): Promise<Picture> {
  const sharp = await loadSharp();
  let bytes: Promise<Uint8Array> | undefined;
  const open = async (format: string, sequentialRead = true): Promise<Sharp> => {
    const isCached = !sequentialRead || CACHED_BY_PATH.includes(format);
    const input = typeof file === 'string' && isCached ? await (bytes ??= readFile(file)) : file;
    // Photos often have harmless flaws, which are only warnings. The pixel limit is ours to check, for a better message.
    return sharp(input, { autoOrient: true, failOn: 'error', limitInputPixels: false, sequentialRead });
  };
  const explained = async <Result>(read: () => Promise<Result>): Promise<Result> => {
    try {
      return await read();
    } catch (error) {
      throw badFile(file, await diagnose(file, error), error);
    }
  };
  const memory = await explained(() => memoryOf(file, cache));
  const header = await explained(() => memory.header(() => readHeader(open)));
  const decode: Decode = (size, part) =>
    memory.pixels(JSON.stringify([size, part]), async () => {
      const image = await open(header.format, !part);
      return readRaw(part ? image.extract(part) : image, size, header);
    });
  checkHeader(file, header, settings);
  const { width, height } = header.autoOrient;
  const withSettings = (chosen: ImageSettings): Picture => ({
    width,
    height,
    channels: channelsOf(chosen),
    render: (view) => explained(() => render(decode, header.autoOrient, view, chosen)),
    withSettings,
  });
  return withSettings(settings);
}

async function memoryOf(file: ImageFile, cache: ImageCache | undefined): Promise<FileMemory> {
  if (!cache || typeof file !== 'string') return NO_MEMORY;
  const { ino, size, ctimeMs } = await stat(file);
  return cache.memoryOf(file, [ino, size, ctimeMs].join());
}

/** Only these fields, as the others may hold a large profile or thumbnail. */
async function readHeader(open: (format: string) => Promise<Sharp>): Promise<Header> {
  let found = await (await open('unknown')).metadata();
  if (CACHED_BY_PATH.includes(found.format)) found = await (await open(found.format)).metadata();
  return pick(found, ['format', 'width', 'height', 'autoOrient', 'depth', 'space', 'hasProfile']);
}

function checkHeader(file: ImageFile, { format, depth, width, height }: Header, settings: ImageSettings): void {
  if (!FORMATS.includes(format)) throw badFile(file, `is ${format.toUpperCase()}. Convert it to ${FORMAT_NAMES}.`);
  checkPixelLimit(file, { width, height }, settings);
  if (depth !== 'uchar' && depth !== 'ushort') {
    throw badFile(
      file,
      `has ${depth} samples, whose range is unknown. Save it with 8 or 16 unsigned bits, or use Image.fromArray.`,
    );
  }
}

async function diagnose(file: ImageFile, error: unknown): Promise<string> {
  const found = typeof file === 'string' ? await stat(file).catch(() => undefined) : undefined;
  if (typeof file === 'string' && !found) return 'does not exist. Check the path.';
  if (found?.isDirectory()) return 'is a folder, not an image.';
  if ((found?.size ?? file.length) === 0) return 'is empty. Replace it, or leave it out.';
  const reason = (error as Error).message.split('\n')[0];
  if (/unsupported image format|heif.*(not been built|plugin)/i.test((error as Error).message)) {
    return `is damaged, or is not ${FORMAT_NAMES}. Convert it, or leave it out.`;
  }
  return `cannot be decoded, and may be cut short (${reason}). Replace it, or leave it out.`;
}

/** Either way the whole file is decoded, so that damage is found whichever part is wanted. */
async function render(decode: Decode, source: Dimensions, view: View, settings: ImageSettings): Promise<HostArray> {
  const [across, down] = [view.width / view.box.width, view.height / view.box.height];
  const scaled = { width: Math.round(source.width * across), height: Math.round(source.height * down) };
  const isWorthwhile = (size: Dimensions): boolean =>
    size.width * size.height <= WORTHWHILE_WASTE * view.width * view.height;
  if (across <= 1 && down <= 1 && isWorthwhile(scaled)) {
    const box = snapped({ ...scaledBox(view.box, across, down), width: view.width, height: view.height }, scaled);
    return toFloats(await decode(scaled), box, settings);
  }
  // sharp shifts an image by half a pixel when it enlarges it, so it only ever shrinks here.
  const box = snapped(view.box, source);
  const shrunk = wholeOf({ width: Math.min(box.width, view.width), height: Math.min(box.height, view.height) });
  // One decoding of a small file serves all of its crops.
  const floats =
    across >= 1 && down >= 1 && isWorthwhile(source)
      ? toFloats(await decode(source), box, settings)
      : toFloats(await decode(shrunk, box), shrunk, settings);
  return shrunk.width === view.width && shrunk.height === view.height
    ? floats
    : resample(floats, { ...view, box: shrunk });
}

async function readRaw(
  image: Sharp,
  { width, height }: Dimensions,
  { depth, space, hasProfile }: Header,
): Promise<RawPixels> {
  const deep = depth === 'ushort';
  // Left alone, sharp hands over 16-bit colour with a profile in its own working space, Display P3.
  if (space === 'rgb16' && hasProfile) image.withIccProfile('srgb');
  const { data, info } = await image
    .resize(width, height, { fit: 'fill', kernel: 'linear' })
    .toColourspace(deep ? 'rgb16' : 'srgb')
    .raw({ depth: deep ? 'ushort' : 'uchar' })
    .toBuffer({ resolveWithObject: true });
  return {
    data: deep ? new Uint16Array(data.buffer, data.byteOffset, data.length / 2) : data,
    width,
    channels: info.channels,
  };
}
