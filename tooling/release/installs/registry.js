// Verdaccio on loopback, and a release to it. It has no uplink: projects send it only our scope.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, openSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { PREBUILDS } from '../platform-packages.js';
import { publishedPackages, root, run, write, writeJson } from '../workspace.js';
import { userEnvironment } from './project.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function waitFor(url, log) {
  for (let tries = 0; tries < 240; tries++) {
    if (
      await fetch(`${url}-/ping`).then(
        ({ ok }) => ok,
        () => false,
      )
    )
      return;
    await setTimeout(500);
  }
  throw new Error(`Verdaccio did not start.\n${readFileSync(log, 'utf8')}`);
}

export async function startRegistry(folder, verdaccio) {
  const address = `127.0.0.1:${await freePort()}`;
  const url = `http://${address}/`;
  const [config, log] = [join(folder, 'config.yaml'), join(folder, 'log')];
  writeJson(config, {
    storage: join(folder, 'storage'),
    packages: { '@onecycle/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', format: 'json', level: 'http' },
  });
  const output = openSync(log, 'a');
  const server = spawn(process.execPath, [verdaccio, '--config', config, '--listen', address], {
    stdio: ['ignore', output, output],
  });
  server.unref();
  process.once('exit', () => server.kill());
  await waitFor(url, log);
  const mentionsOfOurScope = () => readFileSync(log, 'utf8').match(/@onecycle/g)?.length ?? 0;
  return { address, url, mentionsOfOurScope };
}

/** Versions and publishes a clone of the last commit, with this checkout's builds in it. */
export function release(clone, { address, url }) {
  run('git', ['clone', '--quiet', root, clone]);
  run('pnpm', ['install', '--frozen-lockfile', '--ignore-scripts'], { cwd: clone, env: userEnvironment });
  for (const { id, folder } of publishedPackages())
    cpSync(join(folder, 'dist'), join(clone, 'packages', id, 'dist'), { recursive: true });
  cpSync(PREBUILDS, join(clone, 'build/prebuilds'), { recursive: true });

  // In place of the user's own settings, so that no other registry, and no real token, is within reach.
  const settings = `${clone}.npmrc`;
  write(settings, `registry=${url}\n@onecycle:registry=${url}\n//${address}/:_authToken=anyone\n`);
  const unconfigured = Object.entries(userEnvironment).filter(([name]) => !/^npm_config_/i.test(name));
  const env = { ...Object.fromEntries(unconfigured), npm_config_userconfig: settings, npm_config_registry: url };
  run('git', ['config', 'user.name', 'check'], { cwd: clone });
  run('git', ['config', 'user.email', 'check@example.com'], { cwd: clone });
  run(join(clone, 'tooling/node_modules/.bin/changeset'), ['version'], { cwd: clone, env });
  // Fails if the new versions left the lockfile behind.
  run('pnpm', ['install', '--frozen-lockfile', '--lockfile-only'], { cwd: clone, env: userEnvironment });
  run(process.execPath, ['tooling/release/publish.js'], { cwd: clone, env });
}
