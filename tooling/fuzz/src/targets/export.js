// loadLearner, on the manifests and configs of every plugin, and then a prediction.
import { loadLearner, OnecycleError } from '@onecycle/core';
import { tabular } from '@onecycle/tabular';
import { text } from '@onecycle/text';
import { vision } from '@onecycle/vision';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LARGE_RECIPES, learners } from '../learners.js';
import { modelFileMutator, unpack } from '../mutate/model-file.js';

const seeds = [];
let mutate;

export async function prepare(folder) {
  for (const [name, { make, input }] of Object.entries(learners)) {
    const path = join(folder, name);
    if (!existsSync(path)) await (await make()).export(path);
    seeds.push({ ...unpack(readFileSync(path)), input });
  }
  mutate = modelFileMutator(seeds, LARGE_RECIPES);
}

export function generate(random, path) {
  const seed = random.pick(seeds);
  const bytes = mutate(seed, random);
  writeFileSync(path, bytes);
  return async () => {
    const model = await loadLearner(bytes, { plugins: [vision, text, tabular] });
    try {
      await model.predict(seed.input);
    } finally {
      model.dispose();
    }
  };
}

const isPastEngineLimit = (error) => error instanceof RangeError && / to 2147483647/.test(error.message);

// A layer that was built as the file says may find at its first use that it does not fit the next.
export const isRefusal = (error) =>
  error instanceof OnecycleError || error.name === 'OpError' || isPastEngineLimit(error);
export const firstCheck = /safetensors file|checksum|known format|is in format/;
