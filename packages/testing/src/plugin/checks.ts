import { caseChecks } from './case-checks.js';
import type { Plugin } from './core.js';
import type { Check, DescribePluginOptions } from './options.js';
import { packageChecks } from './package-checks.js';
import { partChecks } from './part-checks.js';
import { storedCheck } from './stored.js';
import { Trial } from './trial.js';

const OPTIONS = ['core', 'packageJson', 'cases', 'samples', 'stored', 'plugins', 'skip'];
const CASE_OPTIONS = ['learner', 'inputs', 'block', 'epochs', 'lrMax'];

export function checksOf(plugin: Plugin, options: DescribePluginOptions): Check[] {
  checkOptions(options);
  const trials = Object.entries(options.cases).map(([title, each]) => new Trial(title, each, plugin, options));
  const checks = [
    ...packageChecks(plugin, options),
    ...trials.flatMap(caseChecks),
    ...partChecks(plugin, trials, options),
    storedCheck(plugin, options),
  ];
  const names = [...new Set(checks.map(({ name }) => name))];
  refuseOthers('check to skip', options.skip ?? [], names);
  return checks;
}

function checkOptions(options: Partial<DescribePluginOptions> = {}): void {
  const { core, packageJson, cases = {} } = options;
  refuseOthers('option', Object.keys(options), OPTIONS);
  if (!core?.tf) refuse(`needs { core }, from: import * as core from '@onecycle/core'`);
  if (!packageJson) refuse(`needs { packageJson }, such as new URL('../package.json', import.meta.url).`);
  if (Object.keys(cases).length === 0) refuse('needs a case, as in { cases: { small: { learner, inputs } } }.');
  for (const [title, each] of Object.entries(cases)) {
    refuseOthers('option of a case', Object.keys(each), CASE_OPTIONS);
    if (typeof each.learner !== 'function' || !Array.isArray(each.inputs) || each.inputs.length < 2)
      refuse(`needs a function as the learner of "${title}", and two or more inputs.`);
  }
}

function refuseOthers(kind: string, given: readonly string[], known: readonly string[]): void {
  const unknown = given.find((each) => !known.includes(each));
  if (unknown !== undefined) refuse(`has no ${kind} "${unknown}". It has ${known.join(', ')}.`);
}

function refuse(problem: string): never {
  throw new TypeError(`describePlugin ${problem}`);
}
