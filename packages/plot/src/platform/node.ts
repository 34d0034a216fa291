import { randomUUID } from 'node:crypto';
import { mkdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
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

let sharp: Promise<typeof import('sharp') | undefined> | undefined;

/** Nothing, unless sharp is installed, as it is beside `@onecycle/vision`. Those who draw no photos need not download it. */
export async function encodeJpeg({ data, width, height }: Bitmap, quality: number): Promise<Uint8Array | undefined> {
  const found = await (sharp ??= import('sharp').catch(() => undefined));
  return found
    ?.default(data, { raw: { width, height, channels: 4 } })
    .jpeg({ quality })
    .toBuffer();
}

/** Writes a file whole or not at all, and makes its folder. */
export async function saveFile(path: string, content: string | Uint8Array): Promise<void> {
  // As with a plain write, a link stays a link and a private file stays private.
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  const partial = join(dirname(target), `.${randomUUID()}.partial`);
  try {
    await mkdir(dirname(target), { recursive: true });
    await writeFile(partial, content, { flush: true, mode: existing?.mode });
    await rename(partial, target);
  } catch (cause) {
    await rm(partial, { force: true }).catch(() => undefined);
    const reason = printable(messageOf(cause).split(',')[0]);
    throw new PlotError('FILE_SYSTEM', `Cannot save ${quote(path)} (${reason}). Choose a path that can be written.`, {
      cause,
    });
  }
}
