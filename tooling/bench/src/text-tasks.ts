import { accuracy, type DataLoaders, perplexity } from '@onecycle/core';
import { readTable, type Table } from '@onecycle/table';
import {
  awdLstm,
  type AwdLstmConfig,
  type Generation,
  type LMLearner,
  languageModelLearner,
  textClassifierLearner,
  TextDataLoaders,
  type TextInput,
} from '@onecycle/text';
import { join } from 'node:path';
import { inTemporaryFolder, rounded } from './measure.js';
import { type Figures, figuresOf, type TaskOptions } from './task.js';

const SMALL = { embSz: 128, nHid: 256, nLayers: 2 };
const REVIEWS = { validCol: 'is_valid', bs: 32 };

type Reviews = Parameters<typeof readTable>[0];
type Streams = DataLoaders<TextInput, Generation>;

async function timed<Result>(work: () => Promise<Result>): Promise<[Result, seconds: number]> {
  const start = performance.now();
  return [await work(), rounded((performance.now() - start) / 1000, 2)];
}

const streamsOf = (reviews: Reviews): Promise<Streams> =>
  TextDataLoaders.fromTable(reviews, { ...REVIEWS, isLm: true, maxVocab: 10_000 });

const untrained = (dls: Streams, config: Partial<AwdLstmConfig> = {}): Promise<LMLearner> =>
  languageModelLearner(dls, awdLstm, { config, pretrained: false, dropMult: 0.3, metrics: [perplexity] });

export async function lm({ data, epochs = 1, precision }: TaskOptions): Promise<Figures> {
  using learn = await untrained(await streamsOf(join(data, 'imdb_sample.csv')));
  learn.precision = precision;
  return { vocab: learn.dls.vocab.length, ...(await figuresOf(await learn.fitOneCycle(epochs, { lrMax: 3e-3 }))) };
}

function someReviews(table: Table): ReturnType<Table['row']>[] {
  const places = Array.from({ length: table.length }, (_, row) => row);
  const first = (count: number, isValid: boolean): number[] =>
    places.filter((row) => table.column('is_valid').cell(row) === isValid).slice(0, count);
  return [...first(5000, false), ...first(1000, true)].map((row) => table.row(row));
}

export async function ulmfit({ data, precision }: TaskOptions, pretrain = true): Promise<Figures> {
  const rows = someReviews(await readTable(join(data, 'imdb.csv')));
  const [streams, seconds] = await timed(() => streamsOf(rows));
  const dls = await TextDataLoaders.fromTable(rows, { ...REVIEWS, textVocab: streams.vocab });
  using learn = await textClassifierLearner(dls, awdLstm, { config: SMALL, pretrained: false, metrics: [accuracy] });
  learn.precision = precision;

  const figures: Record<string, unknown> = { prepare_s: seconds };
  if (pretrain) {
    using first = await untrained(streams, SMALL);
    first.precision = precision;
    figures.lm = await figuresOf(await first.fitOneCycle(2, { lrMax: 1e-2 }));
    await inTemporaryFolder(async (folder) => {
      await first.saveEncoder(join(folder, 'encoder.safetensors'));
      await learn.loadEncoder(join(folder, 'encoder.safetensors'));
    });
    learn.unfreeze();
  }
  return {
    ...figures,
    classifier: await figuresOf(await learn.fitOneCycle(3, { lrMax: 5e-3 }), () => learn.predict(rows[0])),
  };
}

/** The classifier of `ulmfit`, without its language model. */
export const scratch = (options: TaskOptions): Promise<Figures> => ulmfit(options, false);

/** From a table in memory to loaders: more than fastai's side, which stops at the tokens. */
export async function tokenize({ data }: TaskOptions): Promise<Figures> {
  const table = await readTable(join(data, 'imdb.csv'));
  const [dls, seconds] = await timed(() => TextDataLoaders.fromTable(table, { ...REVIEWS, isLm: true }));
  return { vocab: dls.vocab.length, tokenize_s: seconds };
}

export async function generate({ data }: TaskOptions): Promise<Figures> {
  using learn = await untrained(await streamsOf(join(data, 'imdb_sample.csv')));
  // The first call makes the weights.
  await learn.predict('');
  const words = [25, 50, 100, 200, 2000];
  const seconds: number[] = [];
  for (const nWords of words) seconds.push((await timed(() => learn.predict('I liked this film', { nWords })))[1]);
  return { words, generate_s: seconds };
}
