// Pretrained transformers. Their peer is the transformers library, in transformers_side.py.
import { type Callback, cancel, type Learner, type Precision } from '@onecycle/core';
import { readTable } from '@onecycle/table';
import {
  type LMLearner,
  languageModelLearner,
  pretrainedTransformer,
  textClassifierLearner,
  TextDataLoaders,
} from '@onecycle/text';
import { join } from 'node:path';
import { medianMs, rounded } from './measure.js';
import type { Figures, TaskOptions } from './task.js';

const STEPS = 3;
const PROMPT = 'I liked this film, because';

/** So long that each fills its row of a batch. */
async function longReviews(data: string, count: number): Promise<object[]> {
  const table = await readTable(join(data, 'imdb_sample.csv'));
  const rows = Array.from({ length: table.length }, (_, row) => table.row(row));
  return rows.filter(({ text }) => String(text).length > 2000).slice(0, count);
}

/** The median step of the whole model, after one that is not counted. */
async function stepMs(learn: Learner, precision: Precision): Promise<number> {
  const starts: number[] = [];
  const clock: Callback = {
    beforeBatch: () => (starts.push(performance.now()) > STEPS + 1 ? cancel('fit') : undefined),
  };
  learn.unfreeze();
  learn.precision = precision;
  await learn.fit(1, { cbs: [clock] });
  const times = starts.slice(2).map((end, at) => end - starts[at + 1]);
  return Math.round(times.sort((a, b) => a - b)[Math.floor(STEPS / 2)]);
}

export async function minilm({ data, precision }: TaskOptions): Promise<Figures> {
  const arch = await pretrainedTransformer('sentence-transformers/all-MiniLM-L6-v2');
  const options = { tokenizer: arch.tokenizer, textCol: 'text', labelCol: 'label', bs: 16 };
  const dls = await TextDataLoaders.fromTable(await longReviews(data, 100), options);
  using learn = await textClassifierLearner(dls, arch, { maxLen: 256, dropMult: 1, progress: false });
  return { step_ms: await stepMs(learn, precision) };
}

async function distilgpt2(data: string): Promise<LMLearner> {
  const arch = await pretrainedTransformer('distilbert/distilgpt2');
  const options = { tokenizer: arch.tokenizer, textCol: 'text', isLm: true, bs: 4, seqLen: 128 } as const;
  return languageModelLearner(await TextDataLoaders.fromTable(await longReviews(data, 10), options), arch, {
    progress: false,
  });
}

export async function gpt2({ data, precision }: TaskOptions): Promise<Figures> {
  using learn = await distilgpt2(data);
  return { step_ms: await stepMs(learn, precision) };
}

export async function write({ data }: TaskOptions): Promise<Figures> {
  using learn = await distilgpt2(data);
  const { text } = await learn.predict(PROMPT, { nWords: 12, temperature: 0 });
  const ways = {
    greedy_ms: () => learn.predict(PROMPT, { nWords: 40, temperature: 0 }),
    drawn_ms: () => learn.predict(PROMPT, { nWords: 40 }),
    beams_ms: () => learn.beamSearch(PROMPT, { nWords: 10, beamSz: 4 }),
  };
  const figures: Record<string, unknown> = { text };
  for (const [name, way] of Object.entries(ways)) figures[name] = rounded(await medianMs(STEPS, way), 0);
  return figures;
}
