import assert from 'node:assert/strict';
import { existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, write, writeJson } from '../workspace.js';
import { writeData } from './data.js';

const SCRIPTS = join(import.meta.dirname, 'project');
const LABELS = { tabular: ['light', 'heavy'], text: ['good', 'bad'], vision: ['red', 'blue'] };
export const PLUGINS = Object.keys(LABELS);

/** What npm tells a script about its own run, which would send the projects' installs to this checkout. */
const OF_THIS_RUN = /^(npm_(?!config_)|npm_config_(local_prefix|user_agent|package|yes)$|NODE_PATH$|INIT_CWD$)/;
export const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !OF_THIS_RUN.test(name)),
);

/** Someone's new project, with our scripts and data in it. */
export class Project {
  /** `prefix` starts the names that it imports. Whatever it installs, only `registry` is asked for our scope. */
  constructor(folder, registry, prefix = '@onecycle/') {
    this.folder = folder;
    writeJson(join(folder, 'package.json'), { private: true, type: 'module' });
    write(join(folder, '.npmrc'), `@onecycle:registry=${registry.url}\n`);
    for (const name of readdirSync(SCRIPTS))
      write(join(folder, name), readFileSync(join(SCRIPTS, name), 'utf8').replaceAll('@onecycle/', prefix));
    writeData(folder);
  }

  run(command, args, env) {
    const home = join(this.folder, '.onecycle');
    return run(command, args, { cwd: this.folder, env: { ...userEnvironment, ONECYCLE_HOME: home, ...env } });
  }

  /** Trains, exports and predicts from JavaScript. `node` is the command that starts Node.js. */
  trains(plugins, { engine = 'cpu', node: [command, ...args] = [process.execPath] } = {}) {
    for (const plugin of plugins) {
      const output = JSON.parse(this.run(command, [...args, `${plugin}.js`]));
      assert.deepEqual(output, { engine, labels: LABELS[plugin] });
    }
  }

  /** The same with the `onecycle` command, which also reads the export of a script. */
  hasCommand(node = process.execPath) {
    const PATH = [join(node, '..'), process.env.PATH].join(':');
    const onecycle = (line) => this.run(join(this.folder, 'node_modules/.bin/onecycle'), line.split(' '), { PATH });
    onecycle('train tabular parcels.csv --label kind --bs 16 --epochs 4 --seed 1 --out command.safetensors');
    for (const model of ['command', 'tabular'])
      assert.equal(JSON.parse(onecycle(`predict ${model}.safetensors new-parcel.csv --json`)).label, 'heavy');
  }

  /** The same from strict TypeScript. */
  hasTypes() {
    const compilerOptions = { strict: true, module: 'nodenext', declaration: true, skipLibCheck: true };
    writeJson(join(this.folder, 'tsconfig.json'), { compilerOptions, files: ['typed.ts'] });
    this.run(join(root, 'tooling/node_modules/.bin/tsc'), []);
    assert.equal(JSON.parse(this.run(process.execPath, ['typed.js'])).label, 'heavy');
    assert.ok(existsSync(join(this.folder, 'confusion.png')));
  }

  /** Every file and folder in node_modules, without following links. */
  *#entries(folder = join(this.folder, 'node_modules')) {
    for (const name of readdirSync(folder)) {
      const path = join(folder, name);
      const stats = lstatSync(path);
      yield { path, stats };
      if (stats.isDirectory()) yield* this.#entries(path);
    }
  }

  /** The name of each installed package, once for each copy. */
  installed() {
    const nameIn = ({ path }) => /node_modules\/((?:@[^/]+\/)?[^/]+)\/package\.json$/.exec(path)?.[1] ?? [];
    return [...this.#entries()].flatMap(nameIn);
  }

  hasOneCopyOfCore() {
    const copies = this.installed().filter((name) => /^(@onecycle\/(core|ops)|@tensorflow\/tfjs-core)$/.test(name));
    assert.deepEqual(copies.sort(), ['@onecycle/core', '@onecycle/ops', '@tensorflow/tfjs-core']);
  }

  /** What node_modules takes on the disk, in whole blocks. */
  megabytes() {
    return Math.round([...this.#entries()].reduce((bytes, { stats }) => bytes + 512 * stats.blocks, 0) / 1e6);
  }
}
