import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { python } from './fastai.js';
import { inTemporaryFolder, rounded } from './measure.js';

type Command = readonly [program: string, ...args: string[]];

const inRepository = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

const run = ([program, ...args]: Command): string =>
  execFileSync(program, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const ofTheCli = (script: string): Command => [process.execPath, inRepository(`packages/cli/${script}`)];

function secondsToAnswer(command: Command): number {
  const start = performance.now();
  const answer = run(command);
  if (!answer.includes('50k')) throw new Error(`${command.join(' ')} gave no answer.`);
  return rounded((performance.now() - start) / 1000, 3);
}

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** From the start of a process to its end, for one row of `adult.csv`. The sides take turns, after a run that is not counted. */
export function startUp(data: string, withFastai: boolean, runs = 7): Promise<object> {
  const onecycle = ofTheCli('bin/onecycle.js');
  const fastai = withFastai && ([python(), inRepository('tooling/bench/fastai_start.py')] as const);
  return inTemporaryFolder((folder) => {
    const table = join(data, 'adult.csv');
    const [row, model, pickle] = ['row.csv', 'model.safetensors', 'model.pkl'].map((name) => join(folder, name));
    run([...onecycle, 'train', 'tabular', table, '--label', 'salary', '--epochs', '1', '--out', model]);
    if (fastai) run([...fastai, 'train', table, pickle]);
    writeFileSync(row, readFileSync(table, 'utf8').split('\n', 2).join('\n'));

    const sides: Command[] = [[...onecycle, 'predict', model, row]];
    if (fastai) sides.push([...fastai, 'predict', row, pickle]);
    const rounds = Array.from({ length: 1 + runs }, () => sides.map(secondsToAnswer)).slice(1);
    const [ours, theirs] = sides.map((_, side) => rounds.map((round) => round[side]));
    const figures = { start_s: ours, median_s: median(ours) };
    if (!fastai) return figures;
    return {
      ...figures,
      fastai_start_s: theirs,
      fastai_median_s: median(theirs),
      ratio: rounded(median(theirs) / median(ours), 1),
    };
  });
}

/** 50 clients for a minute. The command line's tests run the same check, briefly. */
export const underLoad = (): object => JSON.parse(run(ofTheCli('bench/serve.js'))) as object;
