import { execFileSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { barChart, heatmap, imageGrid, lineChart, PlotError, stack, textTable } from '../src/index.js';
import { sizeOf } from '../src/svg/elements.js';
import { curve, readPng } from './helpers.js';

const chart = lineChart({ series: [curve([3, 1, 2])], title: 'Loss' });
const folder = mkdtempSync(join(tmpdir(), 'plot-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs().unstubAllGlobals());

describe('a picture', () => {
  it('saves by extension, into a new folder', async () => {
    const path = (name) => join(folder, 'new', 'deep', name);
    await Promise.all(['a.svg', 'a.PNG', 'a.html'].map((name) => chart.save(path(name))));
    expect(readdirSync(path('')).sort()).toEqual(['a.PNG', 'a.html', 'a.svg']);
    const svg = readFileSync(path('a.svg'), 'utf8');
    expect(readFileSync(path('a.html'), 'utf8')).toContain(svg);
    expect(readPng(readFileSync(path('a.PNG'))).width).toBe(2 * sizeOf(svg).width);
  });

  it.skipIf(process.platform === 'win32')('saves through a link, and keeps a private file private', async () => {
    const [file, link] = ['private.svg', 'link.svg'].map((name) => join(folder, name));
    writeFileSync(file, '', { mode: 0o600 });
    symlinkSync(file, link);
    await chart.save(link);
    expect([readFileSync(file, 'utf8'), statSync(file).mode & 0o777]).toEqual([await chart.toSvg(), 0o600]);
  });

  it('leaves nothing behind when it cannot save', async () => {
    const taken = join(folder, 'taken', 'a.svg');
    mkdirSync(taken, { recursive: true });
    await expect(chart.save(taken)).rejects.toMatchObject({ code: 'FILE_SYSTEM' });
    await expect(chart.save(join(folder, 'taken', 'a.jpg'))).rejects.toThrow('must end in .svg, .png or .html');
    expect(readdirSync(join(folder, 'taken'))).toEqual(['a.svg']);
  });

  it('has text in a PNG, for which it asks the system for no font', async () => {
    const { data } = readPng(await textTable({ columns: ['Words'], rows: [] }).toPng());
    expect(data.filter((byte) => byte < 80).length).toBeGreaterThan(300);
  });

  it('stacks to the sum of the heights', async () => {
    const { width, height } = sizeOf(await chart.toSvg());
    expect(sizeOf(await stack([chart, chart]).toSvg())).toEqual({ width, height: 2 * height });
    expect(stack([chart, chart]).toText()).toBe(`${chart.toText()}\n\n${chart.toText()}`);
    expect(stack([chart, imageGrid({ cells: [] })])).not.toHaveProperty('toText');
  });

  it('shows in console.log, in colour only where that is wanted', () => {
    vi.stubEnv('NO_COLOR', '').stubEnv('FORCE_COLOR', '').stubEnv('TERM', 'xterm');
    expect(inspect(chart)).toBe(chart.toText({ color: false }));
    expect(inspect(chart, { colors: true })).toContain('\x1b[');
    vi.stubEnv('NO_COLOR', '1');
    expect(inspect(chart, { colors: true })).not.toContain('\x1b');
  });

  it('answers Deno and IJavascript with its SVG', async () => {
    const bundle = { 'image/svg+xml': await chart.toSvg(), 'text/plain': chart.toText({ color: false }) };
    expect(await chart[Symbol.for('Jupyter.display')]()).toEqual(bundle);
    const mime = vi.fn();
    await new Promise((close) => {
      vi.stubGlobal('$$', { display: () => ({ mime, close }) });
      chart._toMime();
    });
    expect(mime).toHaveBeenLastCalledWith(bundle);
  });

  it('loads Vega only to draw, and runs where code generation is forbidden', () => {
    const hook = `export const resolve = (id, context, next) => { if (/^vega/.test(id)) throw Error('loaded ' + id); return next(id, context) }`;
    const run = (script, ...flags) =>
      execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script], {
        cwd: new URL('..', import.meta.url),
        encoding: 'utf8',
      });
    const make = `(await import('@onecycle/plot')).lineChart({ series: [], title: 'Empty' })`;
    const guard = `(await import('node:module')).register(${JSON.stringify(`data:text/javascript,${hook}`)});`;
    const output = run(
      `${guard} const c = ${make}; console.log(c); await c.toSvg().catch((e) => console.log(e.message))`,
    );
    expect(output).toMatch(/^Empty\n[^]*loaded vega/);
    expect(run(`console.log(await ${make}.toSvg())`, '--disallow-code-generation-from-strings')).toMatch(/^<svg/);
  });
});

describe('bad input', () => {
  const cell = (pixels) => imageGrid({ cells: [{ pixels }] });
  it.each([
    [() => lineChart({ series: [], xlabel: 'a' }), 'unknown key, "xlabel". It takes series, title, xLabel'],
    [() => lineChart({ series: [{ name: 'a', x: [1], y: [] }] }), '"a" has 1 x and 0 y values'],
    [() => lineChart({ series: [curve([1, '2'])] }), 'series[0].y[1] must be a number, not "2"'],
    [() => lineChart({ series: [], xScale: 'log', xDomain: [0, 1] }), 'xDomain must start above 0'],
    [() => lineChart(), 'lineChart: options must be an object'],
    [() => barChart({ categories: ['a'], series: [{ name: 's', values: [] }] }), '0 values for 1 categories'],
    [() => barChart({ categories: Array(10_001).fill('a'), series: [] }), 'over the limit of 10000'],
    [() => heatmap({ rows: ['a'], columns: ['b', 'c'], values: [1] }), 'need 2 values'],
    [() => textTable({ columns: ['a'], rows: [['x', 'y']] }), 'rows[0] has 2 cells for 1 columns'],
    [() => cell({ data: [], shape: [3, 8, 8] }), 'with 1 to 4 channels, not [3, 8, 8]'],
    [() => cell({ data: Uint8Array.of(255), shape: [1, 1] }), 'Divide its bytes by 255'],
    [() => stack([Promise.resolve(chart)]), 'pictures[0] must be a picture'],
    [() => chart.toText({ width: NaN }), 'width must be a whole number'],
  ])('is refused: %#', (make, message) => {
    expect(make).toThrow(PlotError);
    expect(make).toThrow(message);
  });
});
