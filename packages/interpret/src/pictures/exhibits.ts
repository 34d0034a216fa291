import type { HostArray } from '@onecycle/core';
import { imageGrid, type Picture, type TableCell, type TextPicture, textTable } from '@onecycle/plot';
import { argMax, largestSize, share } from '../support/numbers.js';
import { shortSource } from '../support/text.js';

/** A grid of images; or, for other items, a table, which a terminal can show too. */
export type ItemsPicture = Picture & Partial<Pick<TextPicture, 'toText'>>;

export interface Part {
  readonly text: string;
  readonly weight?: number;
}

export interface Field extends Part {
  readonly name: string;
}

/** A view of an item, or an explanation of it. */
export type Content =
  | { readonly kind: 'image'; readonly pixels: HostArray; readonly heat?: HostArray }
  | { readonly kind: 'text'; readonly words: readonly Part[] }
  | { readonly kind: 'fields'; readonly fields: readonly Field[] }
  | { readonly kind: 'label'; readonly text: string };

/** An item to show, with what is known of it. */
export interface Exhibit {
  readonly content: Content;
  readonly actual?: string | undefined;
  readonly predicted?: string | undefined;
  readonly probability?: string | undefined;
  readonly loss?: string | undefined;
  readonly source?: string | undefined;
  /** Absent where a prediction is not simply right or wrong. */
  readonly isRight?: boolean | undefined;
}

const FACTS = ['actual', 'predicted', 'probability', 'loss', 'source'] as const;
export const MOST_FIELDS = 40;
const MOST_WORDS = 150;

/** The parts, with weights from -1 to 1. */
export function scaled<Each extends Part>(parts: readonly Each[]): (Each & { weight: number })[] {
  const strongest = largestSize(parts.map(({ weight = 0 }) => weight));
  return parts.map((part) => ({ ...part, weight: share(part.weight ?? 0, strongest) }));
}

/** At most `most` words around the strongest, or else from the start, with an ellipsis where others are left out. */
export function excerpt(words: readonly Part[], most: number): Part[] {
  const strongest = argMax(words.map(({ weight = 0 }) => Math.abs(weight)));
  const start = Math.max(0, Math.min(strongest - Math.floor(most / 2), words.length - most));
  const gap = (isCut: boolean): Part[] => (isCut ? [{ text: '…' }] : []);
  return [...gap(start > 0), ...words.slice(start, start + most), ...gap(start + most < words.length)];
}

export const wordsCell = (words: readonly Part[]): TableCell => ({
  spans: scaled(words).flatMap(({ text, weight }) => [{ text, weight }, { text: ' ' }]),
});

const toneOf = ({ isRight }: Exhibit): 'good' | 'bad' | undefined =>
  isRight === undefined ? undefined : isRight ? 'good' : 'bad';

export function pictureOf(exhibits: readonly Exhibit[], title?: string): ItemsPicture {
  const cells = exhibits.flatMap(({ content, ...facts }, at) =>
    content.kind === 'image'
      ? { pixels: content.pixels, heat: content.heat, caption: captionOf(facts), tone: toneOf(exhibits[at]) }
      : [],
  );
  return cells.length === exhibits.length ? imageGrid({ cells, title }) : tableOf(exhibits, title);
}

function captionOf({ actual, predicted, probability, loss, source }: Omit<Exhibit, 'content'>): string[] {
  const lines =
    predicted === undefined
      ? [actual]
      : [probability ? `${predicted} (${probability})` : predicted, actual && `actual: ${actual}`];
  return [...lines, loss && `loss: ${loss}`, source && shortSource(source)].filter((line) => line !== undefined);
}

function tableOf(exhibits: readonly Exhibit[], title: string | undefined): TextPicture {
  const facts = FACTS.filter((fact) => exhibits[0][fact] !== undefined);
  const factCell = (exhibit: Exhibit, fact: (typeof FACTS)[number]): TableCell => {
    const text = exhibit[fact] ?? '';
    if (fact === 'predicted' && toneOf(exhibit)) return { spans: [{ text }], tone: toneOf(exhibit) };
    return fact === 'source' ? shortSource(text) : text;
  };
  const rows = exhibits.map((exhibit) => [
    ...columnsOf(exhibit.content).map(([, cell]) => cell),
    ...facts.map((fact) => factCell(exhibit, fact)),
  ]);
  const headings = facts.map((fact) => (fact === 'actual' && !facts.includes('predicted') ? 'target' : fact));
  return textTable({ title, rows, columns: [...columnsOf(exhibits[0].content).map(([name]) => name), ...headings] });
}

function columnsOf(content: Content): (readonly [heading: string, cell: TableCell])[] {
  switch (content.kind) {
    case 'text':
      return [['text', wordsCell(excerpt(content.words, MOST_WORDS))]];
    case 'fields': {
      const shown = scaled(content.fields).slice(0, MOST_FIELDS);
      const rest = content.fields.length - shown.length;
      return [
        ...shown.map(({ name, text, weight }) => [name, { spans: [{ text, weight }] }] as const),
        ...(rest > 0 ? [[`${rest} more`, '…'] as const] : []),
      ];
    }
    default:
      return [['input', content.kind === 'label' ? content.text : 'an image']];
  }
}
