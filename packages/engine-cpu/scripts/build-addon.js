// Compiles the addon with nothing but Node.js and a C++17 compiler.
//
//   node scripts/build-addon.js [--on-install] [--if-compiler] [--arch x64|arm64] [--out FILE]
//
// CXX names the compiler, and CXXFLAGS adds flags. With --on-install, a prebuilt package makes this a no-op, and a
// failure is only a warning. With --if-compiler, only the lack of a compiler is. On Linux, an --arch other than this
// machine's needs a cross compiler in CXX.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import { createRequire } from 'node:module';
import { availableParallelism, tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs, promisify } from 'node:util';

const require = createRequire(import.meta.url);
const script = fileURLToPath(import.meta.url);
const root = path.dirname(path.dirname(script));
const native = path.join(root, 'native');
const { values } = parseArgs({
  options: {
    'on-install': { type: 'boolean' },
    'if-compiler': { type: 'boolean' },
    arch: { type: 'string', default: process.arch },
    out: { type: 'string' },
  },
});
const { arch } = values;
const platform = `${process.platform}-${arch}`;

const words = (text = '') => text.split(/\s+/).filter(Boolean);
const [compiler, ...compilerWords] = words(process.env.CXX?.trim() || 'c++');
const flags = [
  ...compilerWords,
  ...words('-std=c++17 -O2 -fPIC -pthread -fvisibility=hidden -ffp-contract=fast -fno-math-errno -Wall -Wextra'),
  '-DNAPI_VERSION=8',
  // Under Rosetta, the compiler's default is not what Node.js runs.
  ...(process.platform === 'darwin' ? ['-arch', arch === 'x64' ? 'x86_64' : 'arm64'] : []),
  ...words(process.env.CXXFLAGS),
];
const linkFlags = process.platform === 'darwin' ? ['-bundle', '-undefined', 'dynamic_lookup'] : ['-shared'];

// native/bindings/settings.cc checks the CPU for the same features.
const instructionSets = {
  baseline: [],
  ...(arch === 'x64' && {
    avx2: words('-mavx2 -mfma'),
    avx512: words('-mavx2 -mfma -mavx512f -mavx512dq -mavx512bw -mavx512vl'),
  }),
};

const kernel = (name) => path.join(native, 'kernels', `${name}.cc`);

// Products are compiled again for each of these, to multiply pairs of bfloat16: see native/kernels/pairs.h.
const pairKernels = words('large_product lstm pack_panels product table transposed_product');
const bf16 = instructionSets.avx512 && [...instructionSets.avx512, '-mavx512bf16'];
const pairSets = [
  { name: 'baseline', features: [], dense: 'dense' },
  bf16 && { name: 'avx512', features: bf16, dense: 'dense', probe: 'vdpbf16ps %zmm0, %zmm1, %zmm2' },
  bf16 &&
    process.platform === 'linux' && {
      name: 'amx',
      features: [...bf16, '-DONECYCLE_AMX'],
      dense: 'amx',
      probe: 'tdpbf16ps %tmm0, %tmm1, %tmm2',
    },
].filter(Boolean);

async function compile(args) {
  try {
    const { stderr } = await promisify(execFile)(compiler, [...flags, ...args], { maxBuffer: 2 ** 26 });
    process.stderr.write(stderr);
  } catch (error) {
    const missing = `There is no C++ compiler named "${compiler}". Install g++ or clang++, or name one in CXX.`;
    throw new Error(error.code === 'ENOENT' ? missing : error.message, { cause: error });
  }
}

/** Without those for which the compiler or its assembler is too old. */
async function knownPairSets(folder) {
  const known = [];
  for (const set of pairSets) {
    const file = path.join(folder, `${set.name}.cc`);
    await fs.writeFile(file, `asm("${set.probe ?? ''}");\n`);
    await compile(['-c', file, ...set.features, '-o', `${file}.o`]).then(
      () => known.push(set),
      () => undefined,
    );
  }
  return known;
}

/** The compiler's arguments for each object file. What runs on every CPU comes first, so the linker prefers it. */
function translationUnits(files, pairs) {
  const sources = files.filter((file) => file.endsWith('.cc') && file !== kernel('amx'));
  const isKernel = (file) => path.basename(path.dirname(file)) === 'kernels';
  const headers = require('node-api-headers').include_dir;
  const defines = pairs.map(({ name }) => `-DONECYCLE_HAS_${name.toUpperCase()}_PAIRS`);
  return [
    ...sources.filter((file) => !isKernel(file)).map((file) => [file, '-I', headers, ...defines]),
    ...Object.entries(instructionSets).flatMap(([name, features]) =>
      sources.filter(isKernel).map((file) => [file, `-DONECYCLE_ISA=${name}`, ...features]),
    ),
    ...pairs.flatMap(({ name, features, dense }) =>
      [dense, ...pairKernels].map((file) => [
        kernel(file),
        `-DONECYCLE_ISA=${name}_pairs`,
        '-DONECYCLE_PAIRS',
        ...features,
      ]),
    ),
  ];
}

async function compileAll(units, folder) {
  const objects = units.map((_, index) => path.join(folder, `${index}.o`));
  const queue = units.map((unit, index) => ['-c', ...unit, '-o', objects[index]]);
  const failures = [];
  const work = async () => {
    while (queue.length > 0 && failures.length === 0)
      await compile(queue.shift()).catch((error) => failures.push(error));
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), 8) }, work));
  if (failures.length > 0) throw failures[0];
  return objects;
}

async function fingerprint(files) {
  const hash = createHash('sha256').update(JSON.stringify([compiler, flags]));
  for (const file of [script, ...files]) hash.update(path.relative(root, file)).update(await fs.readFile(file));
  return hash.digest('hex');
}

async function isUpToDate(addon, stamp) {
  try {
    await fs.access(addon);
    return (await fs.readFile(`${addon}.stamp`, 'utf8')) === stamp;
  } catch {
    return false;
  }
}

async function build(addon) {
  if (process.platform === 'win32') throw new Error('The addon cannot be built on Windows. Use WSL.');
  const names = await fs.readdir(native, { recursive: true });
  const files = names
    .filter((name) => /\.(cc|h)$/.test(name))
    .map((name) => path.join(native, name))
    .sort();
  const stamp = await fingerprint(files);
  if (await isUpToDate(addon, stamp)) return;

  console.error("Compiling onecycle's CPU engine...");
  await fs.mkdir(path.dirname(addon), { recursive: true });
  const folder = await fs.mkdtemp(path.join(tmpdir(), 'onecycle-addon-'));
  // Linked beside its place and then renamed, so that no process ever loads half a file.
  const linked = `${addon}.${process.pid}.tmp`;
  try {
    const units = translationUnits(files, await knownPairSets(folder));
    await compile([...linkFlags, ...(await compileAll(units, folder)), '-o', linked]);
    await fs.rm(`${addon}.stamp`, { force: true });
    await fs.rename(linked, addon);
    await fs.writeFile(`${addon}.stamp`, stamp);
  } finally {
    await fs.rm(folder, { recursive: true, force: true });
    await fs.rm(linked, { force: true });
  }
}

function hasPrebuiltAddon() {
  try {
    require(`@onecycle/engine-cpu-${platform}`);
    return true;
  } catch {
    return false;
  }
}

const onInstall = values['on-install'] ?? false;
try {
  if (!(onInstall && hasPrebuiltAddon()))
    await build(path.resolve(values.out ?? path.join(root, 'dist', `${platform}.node`)));
} catch (error) {
  console.error(`onecycle's CPU engine was not built. ${error.message}\nTo try again, run: node "${script}"`);
  const cannotCompile = error.cause?.code === 'ENOENT' || process.platform === 'win32';
  if (!onInstall && !(values['if-compiler'] && cannotCompile)) process.exitCode = 1;
}
