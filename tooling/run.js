// The root commands. Each installs and builds what it needs, so Node, npm and a C++ compiler are all that it takes.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1' };
/** Keeps standard output for the program that the user asked for. */
const toStderr = { stdio: ['ignore', 2, 2] };

function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: root, env, stdio: 'inherit', ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

// Through npx, since corepack cannot fetch pnpm from behind every registry mirror.
const pnpm = (args, options) =>
  run('npx', ['--yes', packageManager, ...args], { shell: process.platform === 'win32', ...options });
const turbo = (args, options) => pnpm(['exec', 'turbo', 'run', ...args], options);
const tool = (name, ...args) => run(join(root, 'tooling/node_modules/.bin', name), args);

function install(...filters) {
  console.error('Installing (the first time, this also compiles the engine)…');
  const only = filters.map((filter) => `--filter=${filter}`);
  pnpm(['install', '--frozen-lockfile', '--loglevel=error', '--config.confirmModulesPurge=false', ...only], toStderr);
}

function build(...args) {
  console.error('Building…');
  turbo(['build', '--output-logs=errors-only', ...args], toStderr);
}

/** Runs a workspace program in the folder where the user typed the command, so that their paths hold. */
function launch(workspace, script, args) {
  install('onecycle', `${workspace}...`);
  build(`--filter=${workspace}...`);
  run(process.execPath, [join(root, script), ...args], { cwd: process.env.INIT_CWD ?? root });
}

function nativeSources() {
  const folder = join(root, 'packages/engine-cpu/native');
  return readdirSync(folder, { recursive: true })
    .filter((name) => /\.(cc|h)$/.test(name))
    .map((name) => join(folder, name));
}

const commands = {
  start: (args) => launch('@onecycle/examples', 'examples/dist/main.js', args),
  bench: (args) => launch('@onecycle/bench', 'tooling/bench/dist/main.js', args),
  build(args) {
    install();
    build(...args);
  },
  test(args) {
    commands.build([]);
    // One package at a time, as the engine uses every core.
    turbo(['test', '--concurrency=1', '--continue', '--output-logs=new-only', ...args]);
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
};

const [command, ...args] = process.argv.slice(2);
commands[command](args);
