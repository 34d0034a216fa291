// The root commands. Each installs and builds what it needs, so Node, npm and a C++ compiler are all that it takes.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1' };
/** Keeps standard output for the program that the user asked for. */
const toStderr = { stdio: ['ignore', 2, 2] };
/** The folder where the user typed the command, so that their paths hold. */
const inUsersFolder = { cwd: process.env.INIT_CWD ?? root };

function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: root, env, stdio: 'inherit', ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

// Through npx, since corepack cannot fetch pnpm from behind every registry mirror.
const withPnpm = (command, options) =>
  run('npx', ['--yes', `--package=${packageManager}`, '--', ...command], {
    shell: process.platform === 'win32',
    ...options,
  });
const pnpm = (args, options) => withPnpm(['pnpm', ...args], options);
const turbo = (args, options) => pnpm(['exec', 'turbo', 'run', ...args], options);
const tool = (name, ...args) => run(join(root, 'tooling/node_modules/.bin', name), args);

/** Set by a caller that has built everything, so that commands side by side do not write to the same files. */
const isBuilt = Boolean(process.env.ONECYCLE_BUILT);

function install(...filters) {
  if (isBuilt) return;
  console.error('Installing (the first time, this also compiles the engine)…');
  const only = filters.map((filter) => `--filter=${filter}`);
  // Building needs the development dependencies, even where NODE_ENV is production.
  const flags = ['--frozen-lockfile', '--prod=false', '--loglevel=error', '--config.confirmModulesPurge=false'];
  pnpm(['install', ...flags, ...only], toStderr);
}

function build(...args) {
  if (isBuilt) return;
  console.error('Building…');
  turbo(['build', '--output-logs=errors-only', ...args], toStderr);
}

function launch(workspace, script, args) {
  install('onecycle', `${workspace}...`);
  build(`--filter=${workspace}...`);
  run(process.execPath, [join(root, script), ...args], inUsersFolder);
}

const release = (script, args = [], options) =>
  withPnpm(['node', join(root, 'tooling/release', script), ...args], options);

function buildPackages() {
  install('onecycle', '@onecycle/tooling', './packages/*');
  build('--filter=./packages/*');
}

function manual(command) {
  install('onecycle', '@onecycle/manual...', './packages/*');
  build('--filter=@onecycle/manual...');
  run(process.execPath, [join(root, 'tooling/manual/src/main.js'), command]);
}

function nativeSources() {
  return ['engine-cpu', 'mpi']
    .map((id) => join(root, 'packages', id, 'native'))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => /\.(cc|h)$/.test(path));
}

const commands = {
  start: (args) => launch('@onecycle/examples', 'examples/dist/main.js', args),
  bench: (args) => launch('@onecycle/bench', 'tooling/bench/dist/main.js', args),
  fuzz: (args) => launch('@onecycle/fuzz', 'tooling/fuzz/src/main.js', args),
  build(args) {
    install();
    build(...args);
  },
  test(args) {
    commands.build(args.filter((arg) => /^--(filter=|affected$)/.test(arg)));
    // Most tests keep one core busy. The engine's threads share out their work, so they bear a neighbour.
    turbo(['test', '--only', '--concurrency=2', '--continue', '--output-logs=new-only', ...args]);
  },
  typecheck() {
    install();
    turbo(['typecheck', '--output-logs=errors-only']);
  },
  lint() {
    // The rules that use types read the declarations of the packages below.
    commands.build([]);
    tool('eslint', '--max-warnings=0', '.');
    tool('prettier', '--check', '.');
    tool('clang-format', '--dry-run', '--Werror', ...nativeSources());
  },
  format() {
    install();
    tool('prettier', '--write', '--log-level=warn', '.');
    tool('clang-format', '-i', ...nativeSources());
  },
  changeset(args) {
    install('@onecycle/tooling');
    tool('changeset', ...args);
  },
  prebuilds(args) {
    // Installing would compile the addon too.
    pnpm(['install', '--frozen-lockfile', '--ignore-scripts', '--filter=@onecycle/engine-cpu'], toStderr);
    release('prebuild.js', args);
  },
  tarballs(args) {
    buildPackages();
    release('tarballs.js', args, inUsersFolder);
  },
  'check:packages'() {
    buildPackages();
    release('check-packages.js');
  },
  api: () => manual('write'),
  'check:manual': () => manual('check'),
  record: (args) => launch('@onecycle/integration', 'tooling/integration/stored/record.js', args),
  'check:installs'(args) {
    buildPackages();
    release('prebuild.js');
    release('installs/main.js', args);
  },
  'release:version': () => commands.changeset(['version']),
  'release:publish'() {
    commands['check:packages']();
    release('publish.js');
  },
  /** npm runs this to make a package of a git dependency. So does pnpm after each install here, which needs nothing. */
  prepare() {
    if (basename(process.env.npm_execpath ?? '').startsWith('pnpm')) return;
    install('onecycle', './packages/*');
    build('--filter=./packages/*');
    release('bundle.js');
  },
};

const [command, ...args] = process.argv.slice(2);
commands[command](args);
