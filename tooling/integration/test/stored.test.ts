// What users have stored must open in every later release. If this fails, mend the code: the files are never written again.
import { getWeights, loadLearner } from '@onecycle/core';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { afterAll, describe, expect, test } from 'vitest';
import { corePlugin } from '../../../packages/core/src/plugin/core-plugin.js';
import { publishedPackages } from '../../release/workspace.js';
import { KINDS } from '../stored/learners.js';
import { answersOf, FIXTURES, manifestOf, newLearner, plugins, stepsOf, train } from '../stored/runs.js';

/** Other instruction sets round otherwise, and training adds that up. */
const [PREDICTING, TRAINING] = [1e-4, 2e-3];

const scratch = mkdtempSync(join(tmpdir(), 'onecycle-test-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const stored = readdirSync(FIXTURES).flatMap((format) =>
  readdirSync(join(FIXTURES, format)).map((name) => ({ format, name, folder: join(FIXTURES, format, name) })),
);
const bytesOf = (folder, role) => brotliDecompressSync(readFileSync(join(folder, `${role}.safetensors.br`)));

/** Matches the same data, with each number within `tolerance`, or that share of a number above 1. */
function near(expected, tolerance) {
  if (typeof expected === 'number')
    return expect.closeTo(expected, -Math.log10(2 * tolerance * Math.max(1, Math.abs(expected))));
  if (Array.isArray(expected)) return expected.map((each) => near(each, tolerance));
  if (typeof expected !== 'object') return expected;
  return Object.fromEntries(Object.entries(expected).map(([key, value]) => [key, near(value, tolerance)]));
}

describe.each(stored)('$name in $format', ({ name, folder }) => {
  const kind = KINDS[name];
  const { answers, losses, steps } = JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8'));
  const unpacked = (role) => {
    const path = join(scratch, 'unpacked.safetensors');
    writeFileSync(path, bytesOf(folder, role));
    return path;
  };

  test('the export predicts as it did', async () => {
    using model = await loadLearner(bytesOf(folder, 'export'), { plugins });
    expect(await answersOf(model, kind)).toMatchObject(near(answers, PREDICTING));
    // Answers that did not depend on the input would show little.
    expect(answers[1]).not.toMatchObject(near(answers[0], TRAINING));
  });

  test('the saved learner loads with its optimizer', async () => {
    using learn = await newLearner(kind, scratch);
    await learn.load(unpacked('save'));
    expect(await answersOf(learn, kind)).toMatchObject(near(answers, PREDICTING));
    expect(stepsOf(learn)).toBe(steps);
  });

  test('the fit resumes, and ends as it did', async () => {
    using learn = await newLearner(kind, scratch);
    let [position, stepsSince] = [undefined, 0];
    const resume = {
      resumeFit: async (_, from) => void (position = await from(unpacked('fit'))),
      afterStep: () => void stepsSince++,
    };
    expect(await train(kind, learn, [resume])).toEqual(near(losses, TRAINING));
    expect([position.trainIter + stepsSince, stepsOf(learn)]).toEqual([steps, steps]);
    expect(await answersOf(learn, kind)).toMatchObject(near(answers, TRAINING));
  });

  if (readdirSync(folder).includes('encoder.safetensors.br'))
    test('the encoder loads whole', async () => {
      using learn = await newLearner(kind, scratch);
      using exported = await loadLearner(bytesOf(folder, 'export'), { plugins });
      await learn.loadEncoder(unpacked('encoder'));
      expect(getWeights(learn.model.encoder)).toEqual(getWeights(exported.model.encoder));
    });
});

test('every kind is recorded, and every part that our plugins can store is in some export', async () => {
  const fix = 'Add a kind to tooling/integration/stored/learners.js if need be, and run npm run record.';
  expect(
    Object.keys(KINDS).filter((kind) => !stored.some(({ name }) => name === kind)),
    fix,
  ).toEqual([]);

  const idsIn = ({ plugin, id, version, children = [] }) => [`${plugin} ${id} ${version}`, ...children.flatMap(idsIn)];
  const recorded = stored
    .map(({ folder }) => manifestOf(bytesOf(folder, 'export')))
    .flatMap(({ model, input, target, itemTfms, batchTfms }) => [model, input, target, ...itemTfms, ...batchTfms])
    .flatMap(idsIn);
  const published = publishedPackages()
    .filter(({ manifest }) => manifest.onecycle?.plugin)
    .map(async ({ folder, manifest }) => (await import(join(folder, 'dist/index.js')))[manifest.onecycle.plugin]);
  const storable = [corePlugin, ...(await Promise.all(published))]
    .flatMap(({ blocks = [], transforms = [], models = [], parts = [] }) => [
      ...blocks,
      ...transforms,
      ...models,
      ...parts,
    ])
    .map(({ plugin, id, version }) => `${plugin.name} ${id} ${version}`);
  expect(storable).toContain('@onecycle/vision Unet 1');
  expect(
    storable.filter((id) => !recorded.includes(id)),
    fix,
  ).toEqual([]);
});
