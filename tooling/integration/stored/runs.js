// What the recorder and the test both do with a kind of learner.
import { setNoticeHandler, setSeed } from '@onecycle/core';
import { tabular } from '@onecycle/tabular';
import { text } from '@onecycle/text';
import { vision } from '@onecycle/vision';
import { join } from 'node:path';

export const FIXTURES = join(import.meta.dirname, '../test/fixtures');
export const plugins = [vision, text, tabular];

/** A long array is recorded by this many of its values, evenly spaced. */
const SAMPLED = 24;

export function newLearner({ make }, scratch) {
  setNoticeHandler(() => undefined);
  setSeed(1);
  return make(scratch);
}

/** Gives the training loss of each batch, and the validation loss of each epoch. */
export async function train(kind, learn, cbs) {
  await (kind.train?.(learn, cbs) ?? learn.fitOneCycle(2, { lrMax: 2e-2, cbs }));
  return [...learn.recorder.losses, ...learn.recorder.epochs.map(({ validLoss }) => validLoss)];
}

/** How often the optimizer has updated the last parameter. */
export const stepsOf = ({ opt }) => opt.stateOf(opt.groups.flat().at(-1))?.step ?? 0;

function sampled(_, value) {
  if (!ArrayBuffer.isView(value)) return value;
  const step = Math.ceil(value.length / SAMPLED);
  return Array.from(value).filter((_, index) => index % step === 0);
}

/** The answers of a learner or an export, as plain data. */
export async function answersOf(model, { inputs }) {
  const answers = [];
  for (const input of inputs) {
    const { text, logProb } = (await model.beamSearch?.(input, { nWords: 2, beamSz: 3, topK: 3 })) ?? {};
    answers.push(text === undefined ? await model.predict(input) : { text, logProb });
  }
  return JSON.parse(JSON.stringify(answers, sampled));
}

/** The manifest of a model file, read as docs/model-file.md describes it. */
export function manifestOf(bytes) {
  const header = JSON.parse(bytes.subarray(8, 8 + Number(bytes.readBigUInt64LE(0))));
  return JSON.parse(header.__metadata__.onecycle);
}
