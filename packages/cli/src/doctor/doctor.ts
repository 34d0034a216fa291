import { type EngineInfo, ready } from '@onecycle/core';
import { existsSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { FIRST_PARTY, type FirstParty, importIfInstalled, packageName } from '../plugins/first-party.js';
import { installedPlugins } from '../plugins/installed.js';
import { messageOf } from '../support/errors.js';
import { aligned, print } from '../support/terminal.js';
import { version } from '../support/version.js';
import { advice } from './advice.js';

const PURPOSES: Record<FirstParty, string> = {
  vision: 'images',
  text: 'texts',
  tabular: 'tables',
  interpret: '--report',
  callbacks: '--resume',
  mpi: 'mpirun',
};

/** Ours are imported, as one may be there and yet not load. */
async function stateOf(name: FirstParty): Promise<string> {
  try {
    if (await importIfInstalled(name)) return `ready, for ${PURPOSES[name]}`;
    return `not installed; for ${PURPOSES[name]}, run: npm install ${packageName(name)}`;
  } catch (error) {
    process.exitCode = 1;
    return messageOf(error).replace(/\s*\n\s*/g, ' ');
  }
}

async function pluginRows(): Promise<[string, string][]> {
  const rows = new Map<string, string>();
  for (const name of FIRST_PARTY) rows.set(packageName(name), await stateOf(name));
  for (const found of installedPlugins().values())
    if (!rows.has(found.name)) rows.set(found.name, `${found.version} in ${found.folder}`);
  return [...rows];
}

function engineRows({ name, device, instructionSet = '-', threads, precisions }: EngineInfo): [string, string][] {
  return [
    ['engine', name === device ? name : `${name}, on the ${device}`],
    ['instruction set', instructionSet],
    ['threads', String(threads ?? '-')],
    [
      'bfloat16',
      precisions?.includes('bf16') ? 'yes, with --precision bf16' : 'no; it takes the cpu engine and AVX-512 BF16',
    ],
  ];
}

function speedLines(engine: EngineInfo): string[] {
  const hasNvidiaDriver = ['/dev/nvidiactl', '/usr/lib/wsl/lib/libcuda.so.1'].some((path) => existsSync(path));
  const tips = advice(engine, { cores: availableParallelism(), hasNvidiaDriver, env: process.env });
  return tips.length > 0 ? tips : ['No setting would help. More cores would, or an NVIDIA card.'];
}

export async function doctor(): Promise<void> {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  await print([
    `onecycle ${version}`,
    ...aligned([
      ['node', `${process.versions.node}, ${process.platform} ${process.arch}`],
      ['cpu', `${cpus().at(0)?.model.trim() ?? 'unknown'}, ${availableParallelism()} available`],
      ['memory', `${(memory / 2 ** 30).toFixed(1)} GiB`],
    ]),
    '',
    'Plugins',
    ...aligned(await pluginRows()),
    '',
  ]);
  const engine = await ready();
  const tips = speedLines(engine).map((tip) => `  ${tip}`);
  await print(['Engine', ...aligned(engineRows(engine)), '', 'To go faster', ...tips]);
}
