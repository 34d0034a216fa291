import { encodeJpeg } from '#platform';
import { fields, whole } from '../options.js';
import { type Bitmap, bitmapOf } from './bitmap.js';
import { heat, image, type Pixels } from './pixels.js';

export interface ImageDataUriOptions {
  /** `[height, width]` of any size, from 0 to 1, laid smoothly over the image. */
  readonly heat?: Pixels;
  /** The most pixels along the longer side: by default 160. */
  readonly maxSize?: number;
}

const OPTIONS = fields({}, { heat, maxSize: whole(1, 4096) });
const JPEG_QUALITY = 80;

async function encodePng({ data, width, height }: Bitmap): Promise<Uint8Array> {
  const { encode } = await import('fast-png');
  const grey = data.every((byte, i) => i % 4 === 3 || byte === data[i & ~3]);
  return encode({
    width,
    height,
    channels: grey ? 1 : 3,
    data: data.filter((_, i) => (grey ? i % 4 === 0 : i % 4 < 3)),
  });
}

export async function dataUriOf(bitmap: Bitmap): Promise<string> {
  const jpeg = bitmap.photo ? await encodeJpeg(bitmap, JPEG_QUALITY) : undefined;
  const bytes = jpeg ?? (await encodePng(bitmap));
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return `data:image/${jpeg ? 'jpeg' : 'png'};base64,${btoa(binary)}`;
}

/** A small thumbnail for an `<img>`: a photo reduced, as JPEG, or a tiny image enlarged crisply, as PNG. */
export async function imageDataUri(pixels: Pixels, options: ImageDataUriOptions = {}): Promise<string> {
  image(pixels, 'imageDataUri: pixels');
  OPTIONS(options, 'imageDataUri: options');
  return dataUriOf(bitmapOf(pixels, options.heat, options.maxSize ?? 160));
}
