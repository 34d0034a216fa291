import { check, OnecycleError, ready, setSeed } from '@onecycle/core';
import { parseArgs } from 'node:util';
import { runPeer } from './fastai.js';
import { peakMb } from './measure.js';
import { inTotal, speedUps, tasks } from './task.js';

const USAGE = `usage: npm run bench -- ${[...tasks.keys()].join('|')} DATA [--seed N] [--epochs N] [--tuned|--bf16] [--fastai]
       npm run bench -- pets|rps DATA --quick|--auto [--seed N] [--fastai]
       npm run bench -- minilm|gpt2|write DATA [--bf16] [--transformers]
       npm run bench -- cache [--images N] [--mb N]
       npm run bench -- [memory] [--epochs N] [--images N]
       npm run bench -- step [--runs N]
       npm run bench -- mpi [--runs N] [--size PX]
       npm run bench -- rows|tokens DATA [--rows N]
       npm run bench -- photos [--images N]
       npm run bench -- start DATA [--runs N] [--fastai]
       npm run bench -- serve
See docs/benchmarks.md.`;

const OWN_FLAGS = ['--fastai', '--transformers', '--quick', '--auto', '--bf16'];

async function main(): Promise<object> {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }] as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      seed: text,
      epochs: text,
      images: text,
      runs: text,
      rows: text,
      size: text,
      tuned: flag,
      bf16: flag,
      fastai: flag,
      quick: flag,
      auto: flag,
      mb: text,
      transformers: flag,
    },
  });
  const count = (name: 'epochs' | 'images' | 'runs' | 'rows' | 'size' | 'mb'): number | undefined =>
    values[name] === undefined ? undefined : check.integer(`--${name}`, Number(values[name]));
  const [task = 'memory', data = ''] = positionals;
  const seed = Number(values.seed ?? 1);
  setSeed(seed);
  const engine = await ready();
  console.error('Engine:', JSON.stringify(engine));
  if (task === 'step') return { task, ...(await (await import('./step.js')).stepTimes(count('runs'))) };
  if (task === 'mpi') return { task, ...(await import('./ranks.js')).acrossRanks(count('runs'), count('size')) };
  if (task === 'cache')
    return { task, ...(await (await import('./cache.js')).costOfImages(count('images'), count('mb'))) };
  if (task === 'memory')
    return {
      task,
      ...(await (await import('./memory.js')).memoryOverTime(count('epochs'), count('images'))),
      peak_mb: peakMb(),
    };

  if (task === 'rows' && data !== '')
    return { task, ...(await (await import('./rows.js')).costOfRows(data, count('rows'))), peak_mb: peakMb() };
  if (task === 'tokens' && data !== '')
    return { task, ...(await (await import('./tokens.js')).costOfTokens(data, count('rows'))), peak_mb: peakMb() };
  if (task === 'photos')
    return { task, ...(await (await import('./memory.js')).costOfPhotos(count('images'))), peak_mb: peakMb() };
  if (task === 'start' && data !== '')
    return {
      task,
      ...(await (await import('./command-line.js')).startUp(data, values.fastai ?? false, count('runs'))),
    };
  if (task === 'serve') return { task, ...(await import('./command-line.js')).underLoad() };

  const run = tasks.get(task);
  if (!run || data === '') throw new OnecycleError('BAD_OPTION', USAGE);
  const precision = values.tuned || values.bf16 ? 'bf16' : 'fp32';
  const recipe = values.quick ? 'fitHead' : values.auto ? 'autoTune' : undefined;
  if (recipe) check.oneOf('The task of --quick or --auto', task, ['pets', 'rps']);
  const epochs = count('epochs');
  const library = values.transformers ? 'transformers' : 'fastai';
  const forPeer = process.argv.slice(2).filter((argument) => !OWN_FLAGS.includes(argument));
  const peer = values[library] && runPeer(library, forPeer);
  if (peer) console.log(JSON.stringify({ library, ...peer }));

  const figures = await run({ data, epochs, precision, recipe });
  if (peer) {
    // The epochs of two recipes cannot be compared one by one.
    const ratios = { ...(!recipe && speedUps(peer, figures)), ...speedUps(inTotal(peer), inTotal(figures)) };
    console.error(`The time of ${library} over ours: ${JSON.stringify(ratios)}`);
  }
  // It says what ran, not what was asked for.
  const tuned = precision === 'bf16' && (engine.precisions?.includes(precision) ?? false);
  return { task, seed, tuned, ...figures, peak_mb: peakMb() };
}

try {
  console.log(JSON.stringify(await main()));
} catch (error) {
  const badFlag = error instanceof TypeError && 'code' in error && String(error.code).startsWith('ERR_PARSE_ARGS');
  if (!badFlag && !(error instanceof OnecycleError)) throw error;
  console.error(badFlag ? `${error.message}\n${USAGE}` : error.message);
  process.exitCode = 1;
}
