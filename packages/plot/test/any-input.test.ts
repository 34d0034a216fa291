import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { describe, expect, it } from 'vitest';
import { barChart, escapeHtml, heatmap, imageGrid, lineChart, stack, textTable } from '../src/index.js';
import { printable } from '../src/text/escape.js';
import { labelledWith, range, readPng, textsOf } from './helpers.js';

const runs = (numRuns) => ({ seed: 7, numRuns });
const UNSAFE = /(?!\n)[\p{Cc}\p{Cs}\p{Bidi_Control}\uffff]/u;

describe('labels', () => {
  const hostile = `</script><img src=x onerror="a()">&amp;'\x1b[2J\x9b\0\u202e\ud800\uffff]]>`;

  it('are escaped, and controls are spelled out', () => {
    expect(printable('a\r\nb\t\x1b[0m\u202e👩‍👧')).toBe('a b \\u001b[0m\\u202e👩‍👧');
    expect(escapeHtml(`<a b="c">&'\0\n`)).toBe('&lt;a b=&quot;c&quot;&gt;&amp;&#39;\\u0000\n');
  });

  it('stay text in SVG, HTML and the terminal', async () => {
    const cells = [{ pixels: { data: [0], shape: [1, 1] }, caption: [hostile, hostile], tone: 'bad' }];
    const texts = labelledWith(hostile);
    for (const picture of [...texts, imageGrid({ cells, title: hostile })]) {
      for (const output of [await picture.toSvg(), await picture.toHtml()]) {
        expect(output).not.toMatch(/<\/script|<img|onerror="a\(\)">/);
        expect(output).not.toMatch(UNSAFE);
      }
      expect(textsOf(await picture.toSvg())[0]).toMatch(/^<\/script><img/);
      // The rasterizer's parser refuses what is not well-formed XML.
      expect(readPng(await picture.toPng({ scale: 0.2 })).width).toBeGreaterThan(0);
    }
    expect(stack(texts).toText({ color: false })).not.toMatch(UNSAFE);
  });

  it('never reach the edge of a picture', async () => {
    for (const picture of ['W'.repeat(300), 'Щи жжёные '.repeat(30)].flatMap(labelledWith)) {
      const { width, height, at } = readPng(await picture.toPng({ scale: 0.5 }));
      const rim = [
        ...range(width).flatMap((x) => [at(x, 1), at(x, height - 2)]),
        ...range(height).flatMap((y) => [at(1, y), at(width - 2, y)]),
      ];
      expect(rim.every(([red]) => red === 255)).toBe(true);
    }
  });
});

describe('any data', () => {
  const label = fc.oneof(
    fc.string({ maxLength: 60, size: 'max' }),
    fc.string({ unit: 'binary' }),
    fc.constantFrom('猫と犬'.repeat(9), '😀 a\nb', '7'),
  );
  const value = fc.oneof(
    fc.double(),
    fc.integer({ min: -3, max: 30 }),
    fc.double({ min: 0, max: 1 }),
    fc.constantFrom(NaN, Infinity, 1, 1 + 1e-11),
  );
  const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
  const scale = fc.constantFrom('linear', 'log');
  const series = fc
    .nat(6)
    .chain((n) => fc.record({ name: label, x: listOf(value, n), y: listOf(value, n), points: fc.boolean() }));
  const marks = fc.array(fc.record({ label, x: value, y: value }), { maxLength: 2 });
  const cell = fc.oneof(
    label,
    fc.record({
      spans: fc.array(fc.record({ text: label, weight: value }), { maxLength: 3 }),
      tone: fc.constant('bad'),
    }),
  );
  const picture = fc.oneof(
    fc
      .record({
        series: fc.array(series, { maxLength: 3 }),
        marks,
        title: label,
        xLabel: label,
        yLabel: label,
        xScale: scale,
        yScale: scale,
      })
      .map(lineChart),
    fc
      .nat(4)
      .chain((n) =>
        fc.record({
          categories: listOf(label, n),
          series: fc.array(fc.record({ name: label, values: listOf(value, n) }), { maxLength: 3 }),
          percent: fc.boolean(),
        }),
      )
      .map(barChart),
    fc
      .tuple(fc.nat(3), fc.nat(25))
      .chain(([r, c]) => fc.record({ rows: listOf(label, r), columns: listOf(label, c), values: listOf(value, r * c) }))
      .map(heatmap),
    fc
      .array(label, { maxLength: 30, size: 'max' })
      .map((names) => heatmap({ rows: names, columns: names, values: range(names.length ** 2).map((i) => i % 13) })),
    fc
      .integer({ min: 1, max: 5 })
      .chain((n) => fc.record({ columns: listOf(label, n), rows: fc.array(listOf(cell, n), { maxLength: 2 }) }))
      .map(textTable),
  );

  it('fits the width of a terminal', () => {
    const property = fc.property(picture, fc.integer({ min: 20, max: 130 }), fc.boolean(), (picture, width, color) => {
      const text = stripVTControlCharacters(picture.toText({ width, color }));
      expect(text).not.toMatch(UNSAFE);
      expect(text.split('\n').filter((line) => stringWidth(line) > width)).toEqual([]);
    });
    fc.assert(property, runs(200));
  });

  it('gives an SVG with finite coordinates', async () => {
    const property = fc.asyncProperty(picture, async (picture) => {
      expect(await picture.toSvg()).not.toMatch(
        / (d|x|y|x2|y2|width|height|transform|fill)="[^"]*(NaN|Infinity|undefined)/,
      );
    });
    await fc.assert(property, runs(40));
  });
});
