import { describe, expect, it } from 'vitest';
import { lineChart } from '../src/index.js';
import { planLines } from '../src/line/plan.js';
import { curve, range, textsOf } from './helpers.js';

describe('lineChart', () => {
  it('draws braille between labelled axes', () => {
    const chart = lineChart({ series: [curve([2, 1, 0])], yLabel: 'loss', xLabel: 'epoch' });
    expect(`\n${chart.toText({ width: 24, height: 9, color: false })}`).toMatchInlineSnapshot(`
      "
      loss
      2 ┤⠒⠤⣀⡀
        │   ⠈⠑⠒⠤⣀⡀
      1 ┤        ⠈⠑⠢⠤⣀
        │             ⠉⠒⠢⢄⡀
      0 ┤                 ⠈⠉⠒⠤
        └┬─────────┬─────────┬
         0         1         2
                 epoch"
    `);
  });

  it('keeps every point of a scatter, in any order, and joins none', () => {
    const y = range(3000).map((i) => [2, 1, 900][i % 3]);
    const { curves, notes } = planLines({ series: [{ name: 'a', x: y.toReversed(), y, points: 'only' }] });
    expect([curves[0].lines.length, curves[0].dots.length, notes]).toEqual([0, 3000, []]);
  });

  it('places values on log scales by their logarithm', async () => {
    const options = { series: [{ name: 'a', x: [1e-6, 1e-5, 1e-2], y: [1, 10, 100] }], xScale: 'log', yScale: 'log' };
    const [, middle] = planLines(options).curves[0].lines[0];
    expect(middle.x).toBeCloseTo(0.25);
    expect(middle.y).toBeCloseTo(0.5);
    expect(textsOf(await lineChart(options).toSvg())).toEqual(expect.arrayContaining(['1e-6', '1e-2', '10', '100']));
  });

  it('leaves gaps where points have no place, and counts them', () => {
    const plan = planLines({ series: [curve([1, 2, NaN, 3, Infinity, 4, 5, 0, -1])], yScale: 'log' });
    expect(plan.curves[0].lines.map((line) => line.length)).toEqual([2, 2]);
    expect(plan.curves[0].dots).toHaveLength(1);
    expect(plan.notes).toEqual([
      'Not shown: 2 points with NaN or infinity.',
      'Not shown: 2 points at or below 0 on a log scale.',
    ]);
  });

  it('centres one point and a constant, and says when there is nothing', () => {
    const [dot] = planLines({ series: [curve([0])] }).curves[0].dots;
    expect(dot).toEqual({ x: 0.5, y: 0.5 });
    expect(planLines({ series: [curve([7, 7])] }).curves[0].lines[0][1].y).toBeCloseTo(0.5);
    expect(lineChart({ series: [curve([])] }).toText()).toContain('No points to show.');
  });

  it('thins a million points and keeps their spikes', () => {
    const y = new Float32Array(1e6).map((_, i) => Math.sin(i));
    [y[123_457], y[765_431]] = [9, -9];
    const { curves, y: scale } = planLines({ series: [curve(y)] });
    const heights = curves[0].lines.flat().map((point) => scale.low + point.y * (scale.high - scale.low));
    expect(heights.length).toBeLessThanOrEqual(2400);
    expect(Math.max(...heights)).toBeCloseTo(9);
    expect(Math.min(...heights)).toBeCloseTo(-9);
  });

  it('cuts off a loss that explodes, but not a rate that only grows', () => {
    const exploding = planLines({ series: [curve([2, 1, 0.5, 1e4, 1e30])] });
    expect(exploding.y.high).toBeLessThan(4);
    expect(exploding.notes).toEqual(['Off the top: values up to 1e30.']);
    expect(planLines({ series: [curve(range(9).map((i) => 10 ** (i - 7)))] }).y.high).toBeGreaterThan(10);
  });

  it('clips to xDomain, and scales to what is left', () => {
    const plan = planLines({
      series: [curve([50, 40, 2, 1, 2])],
      xDomain: [2, 8],
      marks: [{ label: 'm', x: 0, y: 50 }],
    });
    expect(plan.y.high).toBeLessThan(3);
    expect(plan.curves[0].lines[0].at(-1).x).toBeCloseTo(1 / 3);
    expect(plan.notes).toEqual(['Not shown: 1 mark outside the axes.']);
  });

  it('tells series and coinciding marks apart without colour', () => {
    const marks = ['one', 'two'].map((label) => ({ label, x: 1, y: 1 }));
    const text = lineChart({ series: [curve([0, 1, 2], 'a'), curve([3, 3, 0], 'b')], marks }).toText({
      width: 60,
      color: false,
    });
    const [legend, ...plot] = text.split('\n').reverse();
    expect(legend).toBe('⠤⠤⠤ a   ⠤●⠤ b   A one   B two');
    for (const glyph of '●AB') expect(plot.join('')).toContain(glyph);
  });

  it('takes the lines that it is given, and is not changed by later changes to its data', () => {
    const series = curve([3, 2, 1]);
    const chart = lineChart({ series: [series], title: 'Loss', xLabel: 'step' });
    const before = chart.toText({ height: 14 });
    series.y[1] = 100;
    expect(chart.toText({ height: 14 })).toBe(before);
    expect(before.split('\n')).toHaveLength(14);
  });
});
