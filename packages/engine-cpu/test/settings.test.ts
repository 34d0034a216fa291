import * as tf from '@tensorflow/tfjs-core';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { usableCores } from '../src/cores.js';
import { supportedSets } from './support/harness.js';

async function freshEngine(env: Record<string, string> = {}) {
  vi.resetModules();
  for (const [name, value] of Object.entries({ ONECYCLE_THREADS: '', ONECYCLE_INSTRUCTION_SET: '', ...env }))
    vi.stubEnv(name, value);
  return import('../src/index.js');
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe('the settings', () => {
  it('default to the usable cores and the best instruction set', async () => {
    const { engine } = await freshEngine();
    expect(await engine.activate()).toEqual({
      name: 'cpu',
      device: 'cpu',
      instructionSet: supportedSets.at(-1),
      threads: usableCores(),
      precisions: expect.arrayContaining(['fp32']),
    });
    expect(tf.getBackend()).toBe('onecycle-cpu');
  });

  it('come from the environment, unless configured', async () => {
    const { engine, configure } = await freshEngine({ ONECYCLE_THREADS: '3', ONECYCLE_INSTRUCTION_SET: 'baseline' });
    expect(await engine.activate()).toMatchObject({ instructionSet: 'baseline', threads: 3 });
    const backend = tf.backend();
    configure({ threads: 1 });
    expect(await engine.activate()).toMatchObject({ instructionSet: 'baseline', threads: 1 });
    expect(tf.backend()).toBe(backend);
  });

  it.each([
    ['ONECYCLE_THREADS', '0', 'ONECYCLE_THREADS is 0. It must be a whole number from 1 to 1024.'],
    ['ONECYCLE_THREADS', '2x', "ONECYCLE_THREADS is '2x'. It must be a whole number from 1 to 1024."],
    [
      'ONECYCLE_INSTRUCTION_SET',
      'sse',
      "ONECYCLE_INSTRUCTION_SET is 'sse'. It must be one of: baseline, avx2, avx512, amx.",
    ],
  ])('refuse %s=%s', async (name, value, message) => {
    const { engine } = await freshEngine({ [name]: value });
    await expect(engine.activate()).rejects.toThrow(message);
  });

  it('stay as they were after a bad change', async () => {
    const { configure } = await freshEngine();
    const before = configure({ threads: 2 });
    expect(() => configure({ threads: 1.5, instructionSet: 'baseline' })).toThrow('threads is 1.5.');
    expect(configure({})).toEqual(before);
  });

  it('refuse an instruction set that the CPU lacks', async () => {
    const { configure } = await freshEngine();
    const { loadAddon } = await import('../src/loader.js');
    vi.spyOn(loadAddon(), 'bestInstructionSet').mockReturnValue(1);
    expect(() => configure({ instructionSet: 'avx512' })).toThrow(
      "instructionSet is 'avx512'. This CPU has only: baseline, avx2.",
    );
  });
});
