import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { messageOf, PlotError } from '../errors.js';
import type { Bitmap } from '../images/bitmap.js';
import { printable, quote } from '../text/escape.js';

const FONT_FILES = ['400Regular/Arimo_400Regular.ttf', '700Bold/Arimo_700Bold.ttf'];
/** Anything but these may need one of the system's fonts, which are slow to list. */
const BEYOND_ARIMO = /[^\n -\u017f…–—‘’“”]/;

export async function rasterize(svg: string, scale: number): Promise<Uint8Array> {
  const { Resvg } = await import('@resvg/resvg-js').catch((cause: unknown) => {
    const message = `PNG needs @resvg/resvg-js, which did not load: ${messageOf(cause)}. Install it with its optional dependencies, or save as SVG or HTML.`;
    throw new PlotError('NO_RASTERIZER', message, { cause });
  });
  const require = createRequire(import.meta.url);
  const font = {
    fontFiles: FONT_FILES.map((file) => require.resolve(`@expo-google-fonts/arimo/${file}`)),
    defaultFontFamily: 'Arimo',
    loadSystemFonts: BEYOND_ARIMO.test(svg),
  };
  return new Resvg(svg, { font, fitTo: { mode: 'zoom', value: scale }, logLevel: 'off' }).render().asPng();
}

export async function encodeJpeg(bitmap: Bitmap, quality: number): Promise<Uint8Array> {
  const { default: jpeg } = await import('jpeg-js');
  return jpeg.encode(bitmap, quality).data;
}

/** Writes a file whole or not at all, and makes its folder. */
export async function writeWhole(path: string, content: string | Uint8Array): Promise<void> {
  const partial = join(dirname(path), `.${randomUUID()}.partial`);
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(partial, content, { flush: true });
    await rename(partial, path);
  } catch (cause) {
    await rm(partial, { force: true }).catch(() => undefined);
    const reason = printable(messageOf(cause).split(',')[0]);
    throw new PlotError('CANNOT_SAVE', `Cannot save ${quote(path)} (${reason}). Choose a path that can be written.`, {
      cause,
    });
  }
}
