import { PlotError } from '../errors.js';
import type { Bitmap } from '../images/bitmap.js';
import { quote } from '../text/escape.js';

async function bytesOf(canvas: OffscreenCanvas, options: ImageEncodeOptions): Promise<Uint8Array> {
  return new Uint8Array(await (await canvas.convertToBlob(options)).arrayBuffer());
}

export async function rasterize(svg: string, scale: number): Promise<Uint8Array> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(Math.round(image.width * scale), Math.round(image.height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return bytesOf(canvas, { type: 'image/png' });
}

export function encodeJpeg({ data, width, height }: Bitmap, quality: number): Promise<Uint8Array | undefined> {
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')?.putImageData(new ImageData(data, width, height), 0, 0);
  return bytesOf(canvas, { type: 'image/jpeg', quality: quality / 100 });
}

export function saveFile(path: string): Promise<void> {
  return Promise.reject(
    new PlotError('FILE_SYSTEM', `A browser cannot write ${quote(path)}. Use toSvg, toPng or toHtml.`),
  );
}
