import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import { notify } from '../support/notices.js';
import { byCodeUnit, quote, quoteSome } from '../support/text.js';
import type { BlockData } from './block.js';

/** A class as data gives it. Labels are compared and returned as text, so `3` and `'3'` are one class. */
export type Label = string | number | boolean;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const MEANS_NO_LABEL = /^(unsup|unsupervised|unlabell?ed)$/i;

export const isNumeric = (text: string): boolean => DECIMAL.test(text.trim());

/** Composed, since macOS and Linux spell an accented folder name differently. */
export function labelText(label: unknown): string {
  const usable = typeof label === 'string' ? label.trim() !== '' : typeof label === 'boolean' || Number.isFinite(label);
  if (usable) return String(label).normalize('NFC');
  throw new OnecycleError(
    'BAD_LABEL',
    `${quote(label)} is not a label. Give this item a text or a number, or leave it out.`,
  );
}

/** The classes, in the order of a model's outputs. */
export class Vocabulary {
  readonly labels: readonly string[];
  readonly #indices: ReadonlyMap<string, number>;

  constructor(labels: readonly Label[]) {
    this.labels = check.list('vocab', labels).map(labelText);
    this.#indices = new Map(this.labels.map((label, index) => [label, index]));
    const repeated = this.labels.find((label, index) => this.#indices.get(label) !== index);
    if (repeated !== undefined)
      throw new OnecycleError('BAD_OPTION', `vocab lists ${quote(repeated)} twice. List each class once.`);
  }

  has(label: string): boolean {
    return this.#indices.has(label);
  }

  indexOf(label: unknown): number {
    const index = this.#indices.get(labelText(label));
    if (index !== undefined) return index;
    const message = `The label ${quote(label)} is not in the vocabulary (${quoteSome(this.labels)}). Mend the label, or add it to vocab.`;
    throw new OnecycleError('BAD_LABEL', message);
  }
}

/** Each distinct label of a set, with the first item that has it. */
function firstUses<Input>(
  data: BlockData<Input>,
  set: 'train' | 'valid',
  labelsOf: (input: Input) => readonly unknown[],
): Map<string, number> {
  const uses = new Map<string, number>();
  data[set].forEach((input, index) => {
    try {
      for (const label of labelsOf(input).map(labelText)) if (!uses.has(label)) uses.set(label, index);
    } catch (error) {
      throw new OnecycleError('BAD_LABEL', `${data.describe(set, index)}: ${(error as Error).message}`, {
        cause: error,
      });
    }
  });
  return uses;
}

/** The `given` vocabulary, or else that of the training set, once every label is known to be in it. */
export function vocabularyFor<Input>(
  data: BlockData<Input>,
  labelsOf: (input: Input) => readonly unknown[],
  given: Vocabulary | undefined,
): Vocabulary {
  const uses = { train: firstUses(data, 'train', labelsOf), valid: firstUses(data, 'valid', labelsOf) };
  const vocabulary = given ?? inferredFrom(uses.train, data);
  for (const set of ['train', 'valid'] as const) {
    const unknown = [...uses[set]].filter(([label]) => !vocabulary.has(label));
    if (unknown.length === 0) continue;
    const classes = `${quoteSome(unknown.map(([label]) => label))} (as in ${data.describe(set, unknown[0][1])})`;
    const message = given
      ? `These labels are not in vocab: ${classes}. Mend them, or add them to vocab.`
      : `These classes are only in the validation set, so they cannot be learnt: ${classes}. Add training items for them, ` +
        'split with randomSplitter({ stratify: true }), leave those items out, or list every class in vocab.';
    throw new OnecycleError('BAD_LABEL', message);
  }
  return vocabulary;
}

function inferredFrom(uses: Map<string, number>, { describe }: Pick<BlockData<unknown>, 'describe'>): Vocabulary {
  for (const [label, index] of uses) {
    if (!MEANS_NO_LABEL.test(label)) continue;
    throw new OnecycleError(
      'BAD_LABEL',
      `${quote(label)} (as in ${describe('train', index)}) looks like unlabelled items, not a class. Leave them out, for a ` +
        `folder with { exclude: [${quote(label)}] }; if it is a class, list every class in vocab.`,
    );
  }
  const labels = [...uses.keys()].sort(byCodeUnit);
  if (labels.every(isNumeric)) labels.sort((a, b) => Number(a) - Number(b));
  noteNearTwins(labels);
  return new Vocabulary(labels);
}

function noteNearTwins(labels: readonly string[]): void {
  const seen = new Map<string, string>();
  for (const label of labels) {
    const plain = isNumeric(label) ? label.trim().replace(/\.0*$/, '') : label.trim().toLowerCase();
    const twin = seen.get(plain);
    if (twin !== undefined) {
      notify(`${quote(twin)} and ${quote(label)} are taken as two classes. If they are one, spell them alike.`);
      return;
    }
    seen.set(plain, label);
  }
}
