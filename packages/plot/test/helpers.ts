import { decode } from 'fast-png';
import { barChart, heatmap, lineChart, textTable } from '../src/index.js';

export const range = (count) => [...Array(count).keys()];

export const curve = (y, name = 'loss') => ({ name, x: range(y.length), y });

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

/** The content of each of an SVG's text elements. */
export const textsOf = (svg) =>
  [...svg.matchAll(/<text[^>]*>([^<]*)<\/text>/g)].map(([, text]) =>
    text.replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => ENTITIES[name]),
  );

export function readPng(bytes) {
  const { width, height, channels, data } = decode(bytes);
  const at = (x, y) => [...data.subarray((y * width + x) * channels, (y * width + x + 1) * channels)];
  return { width, height, channels, data, at };
}

export const bytesOf = (uri) => Buffer.from(uri.split(',')[1], 'base64');

/** One of each picture that has a text form, with `label` in every place that takes text. */
export const labelledWith = (label) => [
  lineChart({
    series: [curve([3, 1, 2], label), curve([1, 2], label)],
    title: label,
    xLabel: label,
    yLabel: label,
    marks: [{ label, x: 1, y: 1 }],
  }),
  barChart({
    categories: [label, label],
    series: [label, label].map((name) => ({ name, values: [1, -2] })),
    title: label,
    valueLabel: label,
  }),
  heatmap({ rows: [label, 'b'], columns: [label], values: [1, 2], title: label, rowLabel: label, columnLabel: label }),
  textTable({
    columns: [label, label],
    rows: [[label, { spans: [{ text: label, weight: 1 }], tone: 'bad' }]],
    title: label,
  }),
];
