// Compiles the addon against this machine's MPI, unless it is up to date.
//
//   node scripts/build-addon.js [--optional]
//
// MPICXX names MPI's compiler wrapper, and CXXFLAGS adds flags. The exit code is 2 if there is no MPI, and 1 after any
// other failure. With --optional, a failure is only a warning.
import { spawnSync } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const source = inPackage('native/addon.cc');
const addon = inPackage(`build/${process.platform}-${process.arch}.node`);
const { values } = parseArgs({ options: { optional: { type: 'boolean' } } });

const words = (text = '') => text.split(/\s+/).filter(Boolean);
const [compiler, ...compilerWords] = words(process.env.MPICXX?.trim() || 'mpicxx');
const flags = [
  ...words('-std=c++17 -O3 -fPIC -pthread -fvisibility=hidden -Wall -Wextra'),
  // MPI's C++ bindings are long obsolete, and not always installed.
  ...words('-DNAPI_VERSION=8 -DOMPI_SKIP_MPICXX -DMPICH_SKIP_MPICXX'),
  ...words(process.platform === 'darwin' ? '-bundle -undefined dynamic_lookup' : '-shared'),
  ...words(process.env.CXXFLAGS),
];

class NoMpi extends Error {}

function compile(...args) {
  const { error, status, stdout, stderr } = spawnSync(compiler, [...compilerWords, ...args], { encoding: 'utf8' });
  const fix = "Install MPI (on Debian: apt-get install openmpi-bin libopenmpi-dev), or load your cluster's module.";
  if (error?.code === 'ENOENT')
    throw new NoMpi(`There is no MPI compiler named "${compiler}". ${fix} MPICXX names another.`);
  if (/mpi\.h\W+(No such file|file not found)/.test(stderr)) throw new NoMpi(`${compiler} finds no mpi.h. ${fix}`);
  if (status !== 0) throw new Error(`${compiler} failed:\n${error?.message ?? stderr}`);
  process.stderr.write(stderr);
  return stdout;
}

/** Open MPI's wrapper and MPICH's both answer -show with their paths, so the stamp changes with the MPI. */
function build() {
  const stamp = createHash('sha256')
    .update(JSON.stringify([compile('-show'), flags]))
    .update(readFileSync(source))
    .digest('hex');
  if (existsSync(addon) && existsSync(`${addon}.stamp`) && readFileSync(`${addon}.stamp`, 'utf8') === stamp) return;

  mkdirSync(dirname(addon), { recursive: true });
  // Linked beside its place and then renamed, as ranks on several hosts may be at this together.
  const linked = `${addon}.${randomUUID()}.tmp`;
  try {
    compile(...flags, '-I', createRequire(import.meta.url)('node-api-headers').include_dir, source, '-o', linked);
    renameSync(linked, addon);
    writeFileSync(`${addon}.stamp`, stamp);
  } finally {
    rmSync(linked, { force: true });
  }
}

try {
  build();
} catch (error) {
  const outcome = values.optional ? 'was skipped, as only training under mpirun needs it' : 'was not built';
  console.error(`onecycle's MPI addon ${outcome}. ${error.message}`);
  if (!values.optional) process.exitCode = error instanceof NoMpi ? 2 : 1;
}
