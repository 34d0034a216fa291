import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as cb from '../src/index.js';
import { scalarsEvent, versionEvent } from '../src/logs/events.js';
import { reference, scalarsIn, scratchFolder, scripted, smallLearner } from './helpers.js';

test('csvLogger writes each epoch of each fit in full, over an older file', async () => {
  const fname = join(scratchFolder(), 'history.csv');
  writeFileSync(fname, 'old\n'.repeat(500));
  const epochs = await (await smallLearner()).fineTune(2, { cbs: [cb.csvLogger({ fname })] });
  expect(parse(readFileSync(fname), { columns: true, cast: true })).toEqual(
    epochs.map(({ epoch, trainLoss, validLoss, metrics, seconds }) => ({
      ...{ epoch, trainLoss, validLoss, ...metrics },
      seconds: expect.closeTo(seconds, 2),
    })),
  );
});

test("a metric's name stays text, and its value a number", async () => {
  const fname = join(scratchFolder(), 'history.csv');
  const drawn = fc.sample(fc.string({ unit: fc.constantFrom(...'=+-@",;\n\r\t aé'), minLength: 1 }), {
    seed: 1,
    numRuns: 100,
  });
  const names = [...new Set(['=1+1', 'a,"b"', ...drawn])];
  const learn = await smallLearner({ metrics: names.map((name) => scripted(name, [-1, -1])) });
  for (const append of [false, true]) await learn.fit(1, { cbs: [cb.csvLogger({ fname, append })] });
  const [header, ...rows] = parse(readFileSync(fname)).map((row) => row.slice(3, -1));
  expect(header.map((cell) => cell.replace(/^'/, ''))).toEqual(names);
  expect(header.filter((cell) => /^[=+\-@\t\r]/.test(cell))).toEqual([]);
  expect(rows).toEqual(Array(2).fill(names.map(() => '-1')));
});

test('append goes on with a file as a spreadsheet saved it, and refuses other columns', async () => {
  const fname = join(scratchFolder(), 'history.csv');
  const fit = async () => (await smallLearner()).fit(1, { cbs: [cb.csvLogger({ fname, append: true })] });
  writeFileSync(fname, '\ufeff"epoch",trainLoss,validLoss,accuracy,seconds\r\n0,1,1,1,1');
  await fit();
  expect(readFileSync(fname, 'utf8')).toMatch(/seconds\r\n0,1,1,1,1\r\n0,[\d.,]+\r\n$/);
  writeFileSync(fname, 'epoch,trainLoss,validLoss,accuracy,seconds\r');
  await fit();
  expect(readFileSync(fname, 'utf8')).toMatch(/seconds\r0,[\d.,]+\r$/);
  writeFileSync(fname, 'a,b\n');
  await expect(fit()).rejects.toThrow(/starts with "a,b", but this fit has the columns/);
  expect(readFileSync(fname, 'utf8')).toBe('a,b\n');
});

test("events are, byte for byte, those of TensorBoard's own writer", () => {
  const { time, events, hex } = reference('events');
  const ours = [versionEvent(time), ...events.map(({ step, scalars }) => scalarsEvent(time, step, scalars))];
  expect(Buffer.concat(ours).toString('hex')).toBe(hex);
});

test('tensorBoard logs each batch and epoch, with steps that count on through fits', async () => {
  const logDir = join(scratchFolder(), 'run');
  const learn = await smallLearner();
  const epochs = await learn.fineTune(1, { cbs: [cb.tensorBoard({ logDir })] });
  const curve = (tag) => scalarsIn(logDir).flatMap(([step, each, value]) => (each === tag ? [[step, value]] : []));
  const expected = (values, stride = 1) => values.map((value, at) => [(at + 1) * stride, Math.fround(value)]);
  const { history } = learn.recorder;
  expect(curve('trainLoss')).toEqual(expected(history.flatMap(({ losses }) => losses)));
  expect(curve('lr_1')).toEqual(expected(history.flatMap(({ hypers }) => hypers.lr)));
  expect(curve('accuracy')).toEqual(
    expected(
      epochs.map(({ metrics }) => metrics.accuracy),
      4,
    ),
  );
});

function captureStderr(terminal) {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const before = Object.fromEntries(Object.keys(terminal).map((key) => [key, process.stderr[key]]));
  Object.assign(process.stderr, terminal);
  vi.stubEnv('TERM', 'xterm');
  onTestFinished(() => void [write.mockRestore(), Object.assign(process.stderr, before), vi.unstubAllEnvs()]);
  return () => write.mock.calls.map(([text]) => text);
}

test('showGraph is quiet in a log, and writes its file', async () => {
  const [written, fname] = [captureStderr({ isTTY: false }), join(scratchFolder(), 'loss.svg')];
  await (await smallLearner()).fit(1, { cbs: [cb.showGraph({ fname })] });
  expect(written()).toEqual([]);
  expect(readFileSync(fname, 'utf8')).toMatch(/<svg[^]*>valid</);
  expect(() => cb.showGraph({ fname: 'loss.jpg' })).toThrow(/must end in .svg/);
});

test('showGraph redraws within a small terminal, and leaves the last chart', async () => {
  const written = captureStderr({ isTTY: true, columns: 50, rows: 13, hasColors: () => false });
  const listeners = process.listenerCount('SIGINT');
  await (await smallLearner()).fit(2, { cbs: [cb.showGraph()] });
  const charts = written().filter((text) => text.includes('train'));
  expect(charts.length).toBeGreaterThanOrEqual(3);
  const last = charts.at(-1).slice(1, -1).split('\n');
  expect(last.join()).toContain('valid');
  expect(last.length).toBeLessThanOrEqual(10);
  expect(Math.max(...last.map(({ length }) => length))).toBeLessThan(50);
  expect(process.listenerCount('SIGINT')).toBe(listeners);
});
