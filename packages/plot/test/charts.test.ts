import { describe, expect, it } from 'vitest';
import { matrixOf, pooled } from '../src/heatmap/matrix.js';
import { barChart, heatmap, stack, textTable } from '../src/index.js';
import { range, textsOf } from './helpers.js';

const plain = (picture, width) => `\n${picture.toText({ width, color: false })}`;
const NAMES = ['10', '1', 'constructor', 'a.b', '__proto__', '1', 'datum["x"]'];

describe('barChart', () => {
  it('keeps awkward and repeated categories, in the order given', async () => {
    const svg = await barChart({
      categories: NAMES,
      series: [{ name: 'a', values: range(7).map((i) => i / 100) }],
      percent: true,
    }).toSvg();
    const heightOf = (text) => Number(/translate\([^,]+,([^)]+)/.exec(text)[1]);
    const downwards = textsOf(
      svg
        .match(/<text.*?<\/text>/g)
        .sort((a, b) => heightOf(a) - heightOf(b))
        .join(''),
    );
    expect(downwards.filter((text) => !text.endsWith('%'))).toEqual(NAMES);
    expect(downwards.filter((text) => text.endsWith('.0%'))).toEqual(range(7).map((i) => `${i}.0%`));
  });

  it('draws bars to scale on both sides of zero', () => {
    const chart = barChart({ categories: ['a', 'b', 'c'], series: [{ name: 'x', values: [10, -5, NaN] }] });
    expect(plain(chart, 22)).toBe(`
a  10      │██████████
b  -5 █████│
c NaN      │`);
  });
});

describe('heatmap', () => {
  it('puts each value in its row and column', async () => {
    const chart = heatmap({ rows: ['cat', 'dog'], columns: ['x', 'y', 'z'], values: [1, 0, 3, 40, 5, NaN] });
    expect(plain(chart, 40)).toMatchInlineSnapshot(`
      "
             x    y    z
      cat    1    ·    3
      dog   40    5  NaN"
    `);
    const svg = await chart.toSvg();
    const placeOf = (text) =>
      new RegExp(`translate\\(([\\d.]+),([\\d.]+)\\)[^>]*>${text}<`).exec(svg).slice(1).map(Number);
    expect(placeOf('40')[0]).toBe(placeOf('1')[0]);
    expect(placeOf('40')[1]).toBeGreaterThan(placeOf('1')[1]);
    expect(placeOf('3')[1]).toBe(placeOf('1')[1]);
  });

  it('numbers the columns in a terminal when their names do not fit', () => {
    const names = ['Abyssinian', 'Bengal', 'Birman'];
    expect(plain(heatmap({ rows: names, columns: names, values: [9, 1, 0, 0, 8, 2, 0, 0, 10] }), 30))
      .toMatchInlineSnapshot(`
      "
                    1  2  3
      1 Abyssinian  9  1  ·
      2 Bengal      ·  8  2
      3 Birman      ·  · 10"
    `);
  });

  it('keeps a lone mistake among 1,000 classes', async () => {
    const names = range(1000).map((i) => `class ${i}`);
    const values = new Int32Array(1e6).map((_, i) => (i % 1001 === 0 ? 50 : 0));
    values[17 * 1000 + 995] = 3;
    const options = { rows: names, columns: names, values };
    expect(pooled(matrixOf(options), 125, 125).values[2 * 125 + 124]).toBe(3);
    const svg = await heatmap(options).toSvg();
    expect(textsOf(svg)).toContain('Each cell shows the largest of 8 × 8 values.');
    expect(svg.length).toBeLessThan(100_000);
  });
});

describe('textTable', () => {
  const spans = [
    { text: 'a ' },
    { text: 'dull', weight: 1 },
    { text: ' film with ' },
    { text: 'fine', weight: -0.8 },
    { text: ' music' },
  ];
  const table = textTable({
    columns: ['text', 'said', 'loss'],
    rows: [
      [{ spans }, { spans: [{ text: 'no' }], tone: 'bad' }, '12.5'],
      ['ok', 'yes', '0.1'],
    ],
  });

  it('wraps, and shows weights and tones without colour', () => {
    expect(plain(table, 32)).toMatchInlineSnapshot(`
      "
      text                  said  loss
      ────────────────────  ────  ────
      a [dull]+ film with   ✗ no  12.5
      [fine]- music

      ok                    yes    0.1"
    `);
  });

  it('is a real table in HTML, also in a stack', async () => {
    const html = await stack([table, table]).toHtml();
    expect(html.match(/<table/g)).toHaveLength(2);
    expect(html).toMatch(/<span style="background:#\w{6}[^>]*>dull<\/span>/);
  });

  it('loses no column in a narrow terminal', () => {
    const columns = range(12).map((i) => `column_${i}`);
    const text = textTable({ columns, rows: [columns.map((name) => `${name}!`)] }).toText({ width: 40 });
    for (const name of columns) expect(text).toContain(`${name}!`);
  });

  it('cuts a huge cell where it is drawn, and says so with an ellipsis', async () => {
    const texts = textsOf(await textTable({ columns: ['text'], rows: [['word '.repeat(200_000)]] }).toSvg());
    expect(texts).toHaveLength(61);
    expect(texts.at(-1)).toMatch(/…$/);
  });
});
