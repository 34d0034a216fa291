import type { Block, Core, HostArray } from './core.js';
import { isObject, shown } from './support.js';

/** Resampling may overshoot by a rounding error. */
const SLACK = 1e-3;

type Fields = Record<string, unknown>;

/** Checks what a block shows of each row of a batch. */
export function showFaults(core: Core, block: Block, batch: HostArray): string[] {
  if (!block.show) return [];
  const rows = Array.from({ length: batch.shape[0] }, (_, index) => core.rowOf(batch, index));
  const views = rows.map((row) => block.show?.(row));
  const problem =
    views.map((view, index) => problemOf(view, rows[index])).find(Boolean) ?? unevenness(views as Fields[]);
  return problem ? [`show of ${block.name} gives ${problem}.`] : [];
}

function problemOf(view: unknown, row: HostArray): string | undefined {
  const { kind, text, pixels, ids, classes, words, blank, fields } = isObject(view) ? view : ({} as Fields);
  switch (kind) {
    case 'label':
      return typeof text === 'string' ? undefined : `a label whose text is ${shown(text)}`;
    case 'image':
      return imageProblem(isObject(pixels) ? pixels : {});
    case 'mask':
      return maskProblem(isObject(ids) ? ids : {}, classes);
    case 'text':
      if (!Number.isFinite(blank)) return 'a text without blank, the value that hides a word';
      return piecesProblem(words, ['text'], row);
    case 'fields':
      return piecesProblem(fields, ['name', 'text'], row);
    default:
      return `${shown(view)}, whose kind must be image, mask, text, fields or label`;
  }
}

function imageProblem({ data, shape = [] }: Partial<HostArray>): string | undefined {
  if (!ArrayBuffer.isView(data) || shape.length !== 3 || shape[2] > 4 || data.length !== shape[0] * shape[1] * shape[2])
    return `pixels of the shape ${shown(shape)}, which must be [height, width, channels] and fit their data`;
  const stray = data.find((value) => !(value >= -SLACK && value <= 1 + SLACK));
  return stray === undefined ? undefined : `a pixel of ${stray}, which must be from 0 to 1`;
}

function maskProblem({ data, shape = [] }: Partial<HostArray>, classes: unknown): string | undefined {
  if (!ArrayBuffer.isView(data) || shape.length !== 2 || data.length !== shape[0] * shape[1])
    return `ids of the shape ${shown(shape)}, which must be [height, width] and fit their data`;
  const isClass = (each: unknown): boolean =>
    isObject(each) && typeof each.name === 'string' && /^#[\da-f]{6}$/i.test(String(each.color));
  if (!Array.isArray(classes) || !classes.every(isClass)) return 'classes that are not each { name, color: "#rrggbb" }';
  const stray = data.find((id) => !Number.isInteger(id) || id >= classes.length);
  return stray === undefined ? undefined : `the id ${stray}, which is none of its ${classes.length} classes`;
}

function piecesProblem(pieces: unknown, texts: readonly string[], { data }: HostArray): string | undefined {
  if (!Array.isArray(pieces) || !pieces.every(isObject)) return `${shown(pieces)} for its words or fields`;
  const taken = new Set<unknown>();
  for (const piece of pieces) {
    if (texts.some((key) => typeof piece[key] !== 'string') || !Array.isArray(piece.positions))
      return `${shown(piece)}, which needs ${texts.join(' and ')} as text, and an array of positions`;
    for (const position of piece.positions as number[]) {
      if (!Number.isInteger(position) || position < 0 || position >= data.length)
        return `${shown(piece)}, but the positions of this row are from 0 to ${data.length - 1}`;
      if (taken.has(position)) return `the position ${position} twice, so neither piece can be changed alone`;
      taken.add(position);
    }
  }
  return undefined;
}

/** Importance shuffles a field among the items, so it must be at one place in all of them. */
function unevenness(views: readonly Fields[]): string | undefined {
  const layouts = views.map(({ kind, fields }) =>
    JSON.stringify({ kind, fields }, ['kind', 'fields', 'name', 'positions']),
  );
  return new Set(layouts).size > 1
    ? 'another kind of view, or other fields or positions, from item to item'
    : undefined;
}
