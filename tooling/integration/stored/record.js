// Records the files of the current format for the kinds that have none yet, or for those named. It never overwrites.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync, constants } from 'node:zlib';
import { writeWeightsFile } from '@onecycle/core';
import { KINDS } from './learners.js';
import { answersOf, FIXTURES, manifestOf, newLearner, stepsOf, train } from './runs.js';

const COMPRESSION = { params: { [constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: 24 } };

async function currentFormat(scratch) {
  const path = join(scratch, 'empty.safetensors');
  await writeWeightsFile(path, { weights: new Map(), info: {} });
  return manifestOf(readFileSync(path)).format;
}

/** Keeps the fit in the middle of its last epoch; or at its end, if it has no batches. */
function keepingFit(path) {
  const isDue = ({ epoch, nEpoch, iter }, after) =>
    after === 'fit' || (after === 'batch' && epoch === nEpoch - 1 && iter === 2);
  return {
    atSafePoint: (state, { after, snapshot }) =>
      isDue(state, after) && !existsSync(path) ? snapshot().save(path) : undefined,
  };
}

async function record(name, folder, scratch) {
  const [kind, written] = [KINDS[name], mkdtempSync(join(scratch, name))];
  const file = (role) => join(written, `${role}.safetensors`);
  const learn = await newLearner(kind, scratch);
  await kind.prepare?.(learn);
  const losses = await train(kind, learn, [keepingFit(file('fit'))]);
  await learn.export(file('export'));
  await learn.save(file('save'));
  await learn.saveEncoder?.(file('encoder'));
  const results = { answers: await answersOf(learn, kind), losses, steps: stepsOf(learn) };
  learn.dispose();

  const partial = `${folder}.partial`;
  mkdirSync(partial, { recursive: true });
  for (const each of readdirSync(written))
    writeFileSync(join(partial, `${each}.br`), brotliCompressSync(readFileSync(join(written, each)), COMPRESSION));
  writeFileSync(join(partial, 'results.json'), `${JSON.stringify(results)}\n`);
  renameSync(partial, folder);
  rmSync(written, { recursive: true });
  console.log(`Recorded ${folder}`);
}

async function recordAll(named, scratch) {
  const format = `format-${await currentFormat(scratch)}`;
  const folderOf = (name) => join(FIXTURES, format, name);
  const names = named.length > 0 ? named : Object.keys(KINDS).filter((name) => !existsSync(folderOf(name)));
  const unknown = names.find((name) => !Object.hasOwn(KINDS, name));
  if (unknown) return `There is no kind "${unknown}". Add it to learners.js.`;
  const recorded = names.length === 0 ? 'Every kind' : names.find((name) => existsSync(folderOf(name)));
  if (recorded)
    return `${recorded} is recorded in ${format} already. Those files stand for users', and are never written again.`;
  for (const name of names) await record(name, folderOf(name), scratch);
}

const scratch = mkdtempSync(join(tmpdir(), 'onecycle-stored-'));
try {
  const refusal = await recordAll(process.argv.slice(2), scratch);
  if (refusal) {
    console.error(refusal);
    process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true });
}
