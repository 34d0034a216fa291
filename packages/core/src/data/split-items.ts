import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import { notify } from '../support/notices.js';
import { countOf, quote } from '../support/text.js';
import { marked } from '../support/range.js';
import type { Splitter } from './splitters.js';

export interface ItemSets<Item> {
  readonly train: readonly Item[];
  readonly valid: readonly Item[];
}

/** Applies a splitter, and speaks up about a split that is probably not what was meant. */
export function splitItems<Item>(
  items: readonly Item[],
  splitter: Splitter<Item>,
  labels: () => unknown[],
): ItemSets<Item> {
  if (items.length === 0) throw new OnecycleError('BAD_DATA', 'There are no items. Check the source, and getItems.');
  const split = splitter(items, { labels });
  const pick = (set: 'train' | 'valid'): Item[] =>
    check
      .list(`${set} of the splitter's result`, split[set])
      .map((index) => items[check.integer('Each index of a split', index, { min: 0, max: items.length - 1 })]);
  const [train, valid] = [pick('train'), pick('valid')];

  if (train.length === 0) {
    const message = `The splitter left none of the ${countOf(items.length, 'item')} for training. The first item is ${quote(items[0])}.`;
    throw new OnecycleError('BAD_DATA', `${message} Choose a splitter that suits them.`);
  }
  if (valid.length === 0) notify('The validation set is empty, so there will be no validation loss or metrics.');

  const [inTrain, inValid] = [split.train, split.valid].map((indices) => marked(items.length, indices));
  const inBoth = split.valid.filter((index) => inTrain[index]);
  if (inBoth.length > 0)
    notify(
      `In both sets, which flatters the metrics: ${countOf(inBoth.length, 'item')}, such as ${quote(items[inBoth[0]])}.`,
    );
  const unused = items.filter((_, index) => !inTrain[index] && !inValid[index]);
  if (unused.length > 0)
    notify(
      `In neither the training nor the validation set, and so unused: ${countOf(unused.length, 'item')}, such as ${quote(unused[0])}.`,
    );
  return { train, valid };
}
