import { lstm } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { configure } from '../src/index.js';
import {
  describeEngine,
  expectSameAsPlain,
  forAll,
  noiseTensor,
  resultsOf,
  sumTolerance,
  upTo,
  withGradients,
} from './support/harness.js';

/** The results with no tape, then y and every gradient. */
function layer(rows: number, steps: number, features: number, hidden: number) {
  const weight = (width: number) => tf.div(noiseTensor([4 * hidden, width], 2), Math.sqrt(width));
  const state = [3, 4].map((seed) => noiseTensor([rows, hidden], seed));
  const inputs = [
    noiseTensor([rows, steps, features]),
    weight(features),
    weight(hidden),
    noiseTensor([4 * hidden]),
    ...state,
  ];
  const run = (...[x, weightIh, weightHh, bias, h, c]: tf.Tensor[]) => lstm(x, { weightIh, weightHh, bias }, { h, c });
  const untaped = run(...inputs);
  return [untaped.y, untaped.state.h, untaped.state.c, ...withGradients(inputs, (...taped) => run(...taped).y)];
}

const expectRightLayer = (...size: Parameters<typeof layer>) =>
  expectSameAsPlain(() => layer(...size), sumTolerance(size[0] * size[1]));

describeEngine('the LSTM and its gradients', () => {
  it('equal the plain definition on odd shapes', () =>
    forAll(fc.tuple(upTo(14), upTo(4), upTo(9), upTo(40)), 25, (size) => expectRightLayer(...size)));

  it.each([
    ['more rows than a task takes', 101, 3, 2, 19],
    ['more units than a pass sums', 3, 3, 2, 277],
    ['one step of a large layer', 2, 1, 3, 261],
  ])('equal the plain definition with %s', (_, ...size) => expectRightLayer(...size));

  it('repeat exactly, whichever thread takes which task', () => {
    configure({ threads: 3 });
    const bytes = () =>
      Buffer.concat(
        resultsOf(() => layer(20, 12, 70, 150)).map(({ values }) => Buffer.from((values as Float32Array).buffer)),
      );
    const first = bytes();
    for (let run = 0; run < 5; run++) expect(bytes().equals(first)).toBe(true);
  });
});
