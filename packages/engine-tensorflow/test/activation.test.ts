import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { bindingIn, installations, isBuilt, ownInstallation } from '../dist/installations.js';
import { describeWithBinding } from './support/binding.js';
import { emptyFolder, evaluate } from './support/child.js';

const noGpu = { CUDA_VISIBLE_DEVICES: '-1' };

describe('without a binding', () => {
  it('finds no GPU', () => {
    expect(evaluate('[await hasUsableGpu(), loaded()]', { ONECYCLE_HOME: emptyFolder() }).result).toEqual([
      false,
      false,
    ]);
  });

  it('gives each cause, and the commands that mend it', () => {
    const { code, message } = evaluate('engine.activate()', { ONECYCLE_HOME: emptyFolder() }).result;
    expect(code).toBe('BINDING_NOT_LOADED');
    expect(message).toMatch(/GPU build.*no compiled binding[^]*CPU build[^]*setup\.js" --gpu[^]*setup\.js" +#/);
  });

  it('reports a damaged one, and how to build it again', () => {
    const home = emptyFolder();
    const folder = join(home, 'tensorflow', basename(ownInstallation('gpu').folder));
    mkdirSync(dirname(bindingIn(folder)), { recursive: true });
    writeFileSync(bindingIn(folder), 'not a library');
    writeFileSync(join(folder, 'package.json'), '{ "version": "4.22.0" }');
    expect(evaluate('hasUsableGpu()', { ONECYCLE_HOME: home }).result).toBe(false);
    expect(evaluate('engine.activate()', { ONECYCLE_HOME: home }).result.message).toMatch(
      /tfjs_binding\.node[^]*--gpu --force/,
    );
  });

  it('refuses an unknown device', () => {
    expect(evaluate('engine.activate()', { ONECYCLE_DEVICE: 'tpu' }).result).toEqual({
      code: 'BAD_OPTION',
      message: expect.stringContaining('ONECYCLE_DEVICE is "tpu"'),
    });
  });
});

describeWithBinding('activation', () => {
  const onCpu = { name: 'tensorflow', device: 'cpu' };

  it('loads TensorFlow only then, quietly, and may be repeated', () => {
    const steps = '[loaded(), await engine.activate(), await engine.activate(), loaded()]';
    expect(evaluate(steps, noGpu)).toEqual({ result: [false, onCpu, onCpu, true], stderr: '' });
  });

  it('uses an installed tfjs-node-gpu that has a binding, when the cache has none', () => {
    const modules = emptyFolder();
    mkdirSync(join(modules, '@tensorflow'));
    symlinkSync(installations().find(isBuilt).folder, join(modules, '@tensorflow', 'tfjs-node-gpu'));
    const env = { ...noGpu, NODE_PATH: modules, ONECYCLE_HOME: emptyFolder() };
    expect(evaluate('engine.activate()', env).result).toEqual(onCpu);
  });

  it('reports the device that hasUsableGpu promises', () => {
    const [hasGpu, { device }] = evaluate('[await hasUsableGpu(), await engine.activate()]').result;
    expect(device).toBe(hasGpu ? 'gpu' : 'cpu');
  });

  it('uses the CPU when asked to, whatever ONECYCLE_DEVICE says', () => {
    expect(evaluate("tensorflowEngine({ device: 'cpu' }).activate()", { ONECYCLE_DEVICE: 'gpu' }).result).toEqual(
      onCpu,
    );
  });

  it.each([
    ["tensorflowEngine({ device: 'gpu' }).activate()", {}],
    ['engine.activate()', { ONECYCLE_DEVICE: 'gpu' }],
  ])('fails when a GPU is asked for and none is usable: %s', (expression, env) => {
    expect(evaluate(expression, { ...noGpu, ...env }).result).toEqual({
      code: 'WRONG_DEVICE',
      message: expect.stringMatching(/A GPU was asked for[^]*CUDA_VISIBLE_DEVICES is "-1"/),
    });
  });
});
