// learn.load and the resumption of a fit, each with the training that follows.
import { OnecycleError } from '@onecycle/core';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { learners } from '../learners.js';
import { modelFileMutator, unpack } from '../mutate/model-file.js';

const EPOCHS = 2;
const seeds = [];
let mutate;

export async function prepare(folder) {
  const path = join(folder, 'checkpoint');
  for (const make of [learners.points.make, learners.awdLstm.make]) {
    const atSafePoint = async ({ trainIter }, point) => {
      if (point.after === 'batch' && trainIter !== 1) return;
      await point.snapshot().save(path);
      seeds.push({ ...unpack(readFileSync(path)), make });
    };
    await (await make()).fit(EPOCHS, { cbs: [{ atSafePoint }] });
  }
  mutate = modelFileMutator(seeds);
}

export function generate(random, path) {
  const seed = random.pick(seeds);
  writeFileSync(path, mutate(seed, random));
  const resumes = random.oneIn(2);
  return async () => {
    const learn = await seed.make();
    try {
      if (resumes) return await learn.fit(EPOCHS, { cbs: [{ resumeFit: async (_, from) => void (await from(path)) }] });
      await learn.load(path);
      await learn.fit(1);
    } finally {
      learn.dispose();
    }
  };
}

// A layer that was built as the file says may find at its first use that it does not fit the next.
export const isRefusal = (error) => error instanceof OnecycleError || error.name === 'OpError';
export const firstCheck = /safetensors file|checksum|known format|is in format/;
