import { largest } from '../numbers.js';
import { checkLimit, fields, listOf, oneOf, rule, text, whole } from '../options.js';
import { DrawnPicture, type Picture } from '../picture.js';
import { type Drawing, element, label, moved } from '../svg/elements.js';
import { frame, swatch } from '../svg/frame.js';
import { SIGN_WIDTH, toneSign } from '../svg/tone.js';
import { shorten } from '../text/fit.js';
import { pixels as measure } from '../text/measure.js';
import { GRID, INK, LINE_HEIGHT, MUTED, type Tone, TONES } from '../theme.js';
import { type Bitmap, bitmapOf } from './bitmap.js';
import { dataUriOf } from './data-uri.js';
import { heat, image, type Pixels } from './pixels.js';

/** One image of a grid. */
export interface ImageCell {
  readonly pixels: Pixels;
  /** `[height, width]` of any size, from 0 to 1, laid smoothly over the image. */
  readonly heat?: Pixels;
  /** Lines under the image. The first stands out. */
  readonly caption?: readonly string[];
  /** Colours the first line, and puts a tick or a cross before it. */
  readonly tone?: Tone;
}

export interface ImageGridOptions {
  /** Row after row. */
  readonly cells: readonly ImageCell[];
  readonly title?: string;
  /** By default the grid is about square, up to 8 across. */
  readonly columns?: number;
  /** The longer side of each image, in pixels: by default 168, or 112 if all are tiny and their captions fit. */
  readonly cellSize?: number;
  /** What the colours in the images stand for. Each is written as `#rrggbb`. */
  readonly legend?: readonly { readonly name: string; readonly color: string }[];
}

interface Tile {
  readonly bitmap: Bitmap;
  readonly caption: readonly string[];
  readonly tone: Tone | undefined;
}

const color = rule('a colour such as "#ff8000"', (value) => typeof value === 'string' && /^#[\da-f]{6}$/i.test(value));
const OPTIONS = fields(
  { cells: listOf(fields({ pixels: image }, { heat, caption: listOf(text), tone: oneOf('good', 'bad') })) },
  { title: text, columns: whole(1), cellSize: whole(16, 2048), legend: listOf(fields({ name: text, color }, {})) },
);
const GAP = 14;
/** Images are kept at twice their size on the page, for dense screens and PNG. */
const DENSITY = 2;

/** Images in rows, with captions. Tiny images stay crisp, and large ones are reduced. */
export function imageGrid(options: ImageGridOptions): Picture {
  OPTIONS(options, 'imageGrid: options');
  const {
    cells,
    title,
    cellSize = defaultSize(cells),
    columns = Math.min(8, Math.ceil(Math.sqrt(cells.length))),
  } = options;
  checkLimit(cells.length, 1000, 'imageGrid: images', 'Show fewer, or draw several grids.');
  const tiles = cells.map(({ pixels, heat, caption = [], tone }) => ({
    bitmap: bitmapOf(pixels, heat, cellSize * DENSITY),
    caption: caption.length === 0 && tone ? [''] : [...caption],
    tone,
  }));
  const legend = options.legend?.map(({ name, color }) => ({ name, symbol: swatch(color, MUTED) }));
  const notes = cells.length === 0 ? ['No images to show.'] : [];
  return new DrawnPicture({
    title,
    draw: async () => frame(await drawGrid(tiles, columns, cellSize), { title, legend, notes }),
  });
}

function defaultSize(cells: readonly ImageCell[]): number {
  const fitsSmall = ({ pixels: { shape }, caption = [] }: ImageCell): boolean =>
    Math.max(shape[0], shape[1]) <= 64 && caption.every((line) => measure(line) + SIGN_WIDTH <= 112);
  return cells.every(fitsSmall) ? 112 : 168;
}

const heightAt = ({ width, height }: Bitmap, size: number): number => (size * height) / Math.max(width, height);

async function drawGrid(tiles: readonly Tile[], columns: number, size: number): Promise<Drawing> {
  const parts: string[] = [];
  let y = 0;
  for (let start = 0; start < tiles.length; start += columns) {
    const row = tiles.slice(start, start + columns);
    const height = Math.ceil(largest(row.map(({ bitmap }) => heightAt(bitmap, size))));
    for (const [i, tile] of row.entries()) parts.push(moved(i * (size + GAP), y, await drawTile(tile, size, height)));
    y += height + largest(row.map(({ caption }) => caption.length)) * LINE_HEIGHT + GAP;
  }
  const across = Math.min(columns, tiles.length);
  return { width: Math.max(0, across * (size + GAP) - GAP), height: Math.max(0, y - GAP), body: parts.join('') };
}

async function drawTile({ bitmap, caption, tone }: Tile, size: number, bottom: number): Promise<string> {
  const height = heightAt(bitmap, size);
  const box = { y: bottom - height, width: (height * bitmap.width) / bitmap.height, height };
  const lines = caption.map((line, i) => {
    const y = bottom + (i + 1) * LINE_HEIGHT;
    if (i > 0 || !tone) return label(shorten(line, size, measure), 0, y, { fill: i > 0 ? MUTED : INK });
    return (
      toneSign(tone, 0, y) +
      label(shorten(line, size - SIGN_WIDTH, measure), SIGN_WIDTH, y, { fill: TONES[tone].color })
    );
  });
  return [
    element('image', { ...box, preserveAspectRatio: 'none', href: await dataUriOf(bitmap) }),
    element('rect', { ...box, fill: 'none', stroke: GRID }),
    ...lines,
  ].join('');
}
