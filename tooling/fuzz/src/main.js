// npm run fuzz -- [TARGET…] [--seconds N] [--seed N] [--case N]
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSanitizedAddon } from './sanitized-addon.js';
import { supervise } from './supervise.js';

const TARGETS = readdirSync(new URL('targets', import.meta.url)).map((file) => basename(file, '.js'));

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      seconds: { type: 'string', default: '30' },
      seed: { type: 'string', default: '1' },
      case: { type: 'string' },
    },
  });
  for (const [name, value] of Object.entries(values))
    if (!/^\d+$/.test(value)) throw new Error(`--${name} takes a whole number, not "${value}".`);
  const unknown = positionals.find((name) => !TARGETS.includes(name));
  if (unknown) throw new Error(`There is no target "${unknown}". There are ${TARGETS.join(', ')}.`);
  const only = values.case && { first: Number(values.case), cases: 1 };
  const plan = { seed: Number(values.seed), seconds: Number(values.seconds), ...only };
  return { names: positionals.length > 0 ? positionals : TARGETS, plan };
}

function report(name, { seed }, { accepted, refused, turnedAway, findings }) {
  const cases = accepted + refused + turnedAway + findings.length;
  const share = (count) => `${Math.round((100 * count) / cases)}%`;
  const reach = `${share(cases - turnedAway)} past the first check, ${share(accepted)} accepted`;
  console.log(`${name}: ${cases} cases, ${reach}, ${findings.length} findings`);
  for (const { index, input, output } of findings)
    console.log(
      `\n  npm run fuzz -- ${name} --seed ${seed} --case ${index}\n  ${input}\n${output.replace(/^/gm, '    ')}`,
    );
}

try {
  const { names, plan } = readArguments();
  for (const name of names) {
    const env = name === 'addon' ? buildSanitizedAddon() : {};
    const result = supervise(new URL(`targets/${name}.js`, import.meta.url), { ...plan, env });
    report(name, plan, result);
    if (result.findings.length > 0) process.exitCode = 1;
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
