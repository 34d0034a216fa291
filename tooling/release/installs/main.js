// Installs onecycle in every way that we offer, outside the checkout, and trains, exports and predicts with each.
//
//   npm run check:installs [-- CASE...]   The cases are in cases.js. Those that clone see only what is committed.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pack } from '../packing.js';
import { run, writeJson } from '../workspace.js';
import { cases } from './cases.js';
import { Project, userEnvironment } from './project.js';
import { release, startRegistry } from './registry.js';

/** The last that runs on Node.js 20. */
const VERDACCIO = 'verdaccio@6.8.0';

class Skipped extends Error {}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(cases);
const unknown = chosen.find((name) => !Object.hasOwn(cases, name));
if (unknown !== undefined) {
  console.error(`There is no case "${unknown}". Choose among: ${Object.keys(cases).join(', ')}.`);
  process.exit(1);
}

const scratch = mkdtempSync(join(tmpdir(), 'onecycle-installs-'));

/** Installs a package that only this check needs, and gives its node_modules. */
function tool(spec, ...flags) {
  const cwd = join(scratch, 'tools', spec);
  writeJson(join(cwd, 'package.json'), { private: true });
  run('npm', ['install', '--prefer-offline', ...flags, spec], { cwd, env: userEnvironment });
  return join(cwd, 'node_modules');
}

/** Does the work at the first call. Later calls share its result, or its error. */
function once(work) {
  let outcome;
  return () => {
    try {
      outcome ??= { value: work() };
    } catch (error) {
      outcome = { error };
    }
    if (outcome.error) throw outcome.error;
    return outcome.value;
  };
}

const registry = await startRegistry(join(scratch, 'registry'), join(tool(VERDACCIO), 'verdaccio/bin/verdaccio'));
const shared = {
  registry,
  tool,
  tarballs: once(() => pack(join(scratch, 'tarballs'), { standalone: true })),
  release: once(() => release(join(scratch, 'clone'), registry)),
  skip(reason) {
    throw new Skipped(reason);
  },
};

const counts = { passed: 0, failed: 0, skipped: 0 };
for (const name of chosen) {
  const project = (prefix) => new Project(join(scratch, name), registry, prefix);
  let outcome = 'passed';
  let remark;
  try {
    remark = await cases[name]({ ...shared, project });
    rmSync(join(scratch, name), { recursive: true });
  } catch (error) {
    [outcome, remark] = [error instanceof Skipped ? 'skipped' : 'failed', error.message];
  }
  counts[outcome]++;
  console.log(`${outcome.padEnd(8)}${name}${remark ? `: ${remark}` : ''}`);
}

if (counts.failed === 0) rmSync(scratch, { recursive: true });
else console.log(`The projects that failed are in ${scratch}`);
console.log(`${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
process.exitCode = counts.failed === 0 ? 0 : 1;
