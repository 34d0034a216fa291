import type { Answer } from '../model/answer.js';
import type { MaskAnswer } from '../serve/page/card.js';
import { jsonLine, printable } from '../support/terminal.js';

const LONGEST_INPUT = 60;
const MOST_CLASSES = 5;

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

/** The cells that say an answer: a label and its probability, a value, a text, or else its own fields. */
export function cellsOf(answer: Answer, vocab: readonly string[]): string[] {
  const { label, labels, probs, value, text } = answer;
  const chance = (name: unknown): string[] => {
    const share: unknown = Array.isArray(probs) ? probs[vocab.indexOf(String(name))] : undefined;
    return typeof share === 'number' ? [percent(share)] : [];
  };
  if (typeof label === 'string') return [label, ...chance(label)];
  if (Array.isArray(labels))
    return [labels.map((name) => [String(name), ...chance(name)].join(' ')).join(', ') || '(no label)'];
  if (typeof text === 'string') return [text];
  if (typeof value === 'number' && Object.keys(answer).length === 1) return [String(value)];
  return Object.entries(answer).map(([name, field]) => `${name}=${jsonLine(field)}`);
}

/** A mask's size, its largest classes, and its file if it has one. */
export function maskCellsOf(answer: Answer): string[] {
  const { width, height, classes, file } = answer as MaskAnswer & { file?: string };
  const largest = classes.slice(0, MOST_CLASSES).map(({ label, share }) => `${label} ${percent(share)}`);
  const rest = classes.length > MOST_CLASSES ? ` and ${classes.length - MOST_CLASSES} more` : '';
  return [`${width}×${height}`, largest.join(', ') + rest, ...(file === undefined ? [] : [file])];
}

/** Lines of cells: between tabs for a program, and in columns for a person. */
export class Layout {
  readonly #widths: number[] = [];

  constructor(
    readonly inColumns: boolean,
    readonly cutsInputs: boolean,
  ) {}

  /** The widths only grow, as the rows to come are not known. */
  lines(rows: readonly (readonly string[])[]): string[] {
    const cells = rows.map((row) => row.map(printable));
    if (!this.inColumns) return cells.map((row) => row.join('\t'));
    for (const row of cells) {
      if (this.cutsInputs && row[0].length > LONGEST_INPUT) row[0] = `${row[0].slice(0, LONGEST_INPUT - 1)}…`;
      row
        .slice(0, -1)
        .forEach(({ length }, column) => (this.#widths[column] = Math.max(this.#widths[column] ?? 0, length)));
    }
    return cells.map((row) =>
      row.map((cell, column) => cell.padEnd(column < row.length - 1 ? this.#widths[column] : 0)).join('  '),
    );
  }
}
