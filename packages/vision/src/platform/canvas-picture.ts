import { channelsOf, type ImageSettings, type RawPixels, toFloats } from '../image/color.js';
import { snapped, wholeOf } from '../image/geometry.js';
import { badFile, checkPixelLimit, type ImageFile, type Picture } from '../image/picture.js';
import { resample } from '../image/resample.js';

/** Decodes with the browser, which turns photos upright and gives 8-bit sRGB. Resizing is ours, as canvases differ. */
export async function openPicture(file: ImageFile, settings: ImageSettings): Promise<Picture> {
  const bitmap = await createImageBitmap(await blobOf(file), { premultiplyAlpha: 'none' }).catch((error: unknown) => {
    throw badFile(file, 'is damaged, or is not an image that this browser reads. Convert it to JPEG or PNG.', error);
  });
  try {
    checkPixelLimit(file, bitmap, settings);
    return pictureOf(pixelsOf(bitmap), bitmap.height, settings);
  } finally {
    bitmap.close();
  }
}

function pictureOf(pixels: RawPixels, height: number, settings: ImageSettings): Picture {
  const size = { width: pixels.width, height };
  return {
    ...size,
    channels: channelsOf(settings),
    render(view) {
      const box = snapped(view.box, size);
      return Promise.resolve(resample(toFloats(pixels, box, settings), { ...view, box: wholeOf(box) }));
    },
    withSettings: (chosen) => pictureOf(pixels, height, chosen),
  };
}

async function blobOf(file: ImageFile): Promise<Blob> {
  if (typeof file !== 'string') return new Blob([file as BufferSource]);
  const response = await fetch(file).catch((error: unknown) => {
    throw badFile(file, 'cannot be fetched. Check the address, and that its server allows this page (CORS).', error);
  });
  if (!response.ok) throw badFile(file, `answered ${response.status}. Check the address.`);
  return response.blob();
}

function pixelsOf(bitmap: ImageBitmap): RawPixels {
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext('2d', {
    willReadFrequently: true,
  }) as OffscreenCanvasRenderingContext2D;
  context.drawImage(bitmap, 0, 0);
  return { data: new Uint8Array(context.getImageData(0, 0, width, height).data.buffer), width, channels: 4 };
}
