import { type HostArray, OnecycleError, quote, quoteSome } from '@onecycle/core';
import type { Subject } from '../items/subject.js';
import { argMax, range, sum } from '../support/numbers.js';

/** Which of the outputs to explain: the one that was asked for, or else the model's own answer. */
export function chooseOutput({ task, viewer }: Subject, { data }: HostArray, target?: string | number): number {
  if (target === undefined) return task === 'values' ? 0 : argMax(data);
  const names = range(data.length).map((output) => viewer.nameOf(output));
  const output = names.indexOf(String(target).normalize('NFC'));
  if (output >= 0) return output;
  throw new OnecycleError('BAD_OPTION', `target must be one of ${quoteSome(names, 10)}, but is ${quote(target)}.`);
}

/**
 * How strongly a raw output speaks for one answer: the log-odds of a class or label, or the quantity itself.
 * A probability would hardly move once the model is sure.
 */
export function scoreOf({ task }: Subject, { data }: HostArray, output: number): number {
  if (task !== 'classes') return data[output];
  const others = [...data].filter((_, index) => index !== output);
  const top = others[argMax(others)];
  return data[output] - top - Math.log(sum(others.map((value) => Math.exp(value - top))));
}

/** The score of each of these inputs. */
export type Scorer = (rows: readonly HostArray[]) => number[];
