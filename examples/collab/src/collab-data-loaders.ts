import {
  check,
  dataBlock,
  type DataLoaders,
  LOADER_OPTIONS,
  type LoaderOptions,
  randomSplitter,
  type RandomSplitterOptions,
  regressionBlock,
  type RegressionPrediction,
} from '@onecycle/core';
import { collabBlock, type Pair } from './collab-block.js';

export interface Rating extends Pair {
  readonly rating: number;
}

export type CollabLoadersOptions = LoaderOptions & Pick<RandomSplitterOptions, 'validPct' | 'seed'>;

/** The usual data block for ratings, with a random share of them kept for validation. */
export async function collabDataLoaders(
  ratings: readonly Rating[],
  options: CollabLoadersOptions = {},
): Promise<DataLoaders<Pair, RegressionPrediction, Rating>> {
  check.options('collabDataLoaders', options, ['validPct', 'seed', ...LOADER_OPTIONS]);
  const { validPct, seed, ...loaderOptions } = options;
  return dataBlock({
    blocks: [collabBlock(), regressionBlock()],
    getY: ({ rating }: Rating) => rating,
    splitter: randomSplitter({ validPct, seed }),
  }).dataloaders(ratings, loaderOptions);
}
