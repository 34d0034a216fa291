import { type Block, OnecycleError, type Part, type Preprocessing, recipeOf } from '@onecycle/core';
import { identity } from '../identity.js';
import { Encoder, type TabularRow } from './encoder.js';
import { checkFeatures, type Features } from './features.js';
import { viewOfRow } from './row-view.js';

interface TabularBlock extends Block<TabularRow, Float32Array> {
  readonly encoder: Encoder;
}

/** An input that is one row of a table. */
export function tabularBlock(encoder: Encoder): TabularBlock {
  return {
    name: 'tabularBlock',
    recipe: recipeOf(tabularBlockPart, encoder.features),
    encoder,
    encode: (row) => encoder.encodeRow(row),
    toArray: (data) => ({ data, shape: [data.length] }),
    show: ({ data }) => viewOfRow(encoder.features, data),
  };
}

export const tabularBlockPart: Part<Block<TabularRow>, Features> = {
  plugin: identity,
  id: 'tabularBlock',
  version: 1,
  build: (features) => tabularBlock(new Encoder(checkFeatures(features))),
};

export function encoderOf(preprocessing: Preprocessing | undefined): Encoder {
  const encoder = (preprocessing?.input as Partial<TabularBlock> | undefined)?.encoder;
  if (encoder) return encoder;
  throw new OnecycleError(
    'BAD_OPTION',
    'This needs tabular loaders, or a model that was trained on them. Is an await missing?',
  );
}
