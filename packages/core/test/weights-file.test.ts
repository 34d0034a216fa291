import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import * as oc from '../src/index.js';
import { floats, scratchFolder, smallLearner } from './helpers.js';

const file = { weights: new Map([['table', floats({ data: [1, 2, 3, 4], shape: [2, 2] })]]), info: { words: ['é'] } };

async function written() {
  const path = join(scratchFolder(), 'part.safetensors');
  await oc.writeWeightsFile(path, file);
  return path;
}

describe('a file of weights', () => {
  it('gives back what was written, and is no export', async () => {
    const path = await written();
    expect(await oc.readWeightsFile(path)).toMatchObject(file);
    await expect(oc.loadLearner(path)).rejects.toThrow('only part of a model');
  });

  it('is refused once a byte has changed', async () => {
    const path = await written();
    const bytes = readFileSync(path);
    bytes[bytes.length - 1] ^= 1;
    writeFileSync(path, bytes);
    await expect(oc.readWeightsFile(path)).rejects.toThrow('checksum');
  });

  it('may be a checkpoint, which has no info', async () => {
    const learn = await smallLearner();
    const path = join(scratchFolder(), 'checkpoint.safetensors');
    await learn.save(path);
    const { weights, info } = await oc.readWeightsFile(path);
    expect([new Set(weights.keys()), info]).toEqual([new Set(oc.getWeights(learn.model).keys()), {}]);
  });
});
