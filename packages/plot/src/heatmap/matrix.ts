import { exponential, extent, fixed } from '../numbers.js';
import type { HeatmapOptions } from './heatmap.js';

export interface Matrix extends Omit<HeatmapOptions, 'values' | 'digits'> {
  readonly values: Float64Array;
  readonly format: (value: number) => string;
  /** From -1 to 1. A square root, so that a few mistakes still show beside a full diagonal. */
  readonly levelOf: (value: number) => number;
  /** The largest finite magnitude. */
  readonly size: number;
  /** Whether the values are counts. */
  readonly whole: boolean;
  readonly notes: readonly string[];
}

export function matrixOf({ digits, ...options }: HeatmapOptions): Matrix {
  const values = Float64Array.from(options.values);
  const [low, high] = extent(values);
  const size = low > high ? 0 : Math.max(-low, high);
  const whole = values.every((value) => Number.isInteger(value) || !Number.isFinite(value));
  const decimals = digits ?? (whole ? 0 : 2);
  const tiny = digits === undefined && size < 0.05;
  return {
    ...options,
    rows: [...options.rows],
    columns: [...options.columns],
    values,
    format: (value) => {
      if (value === 0) return '0';
      if (!Number.isFinite(value)) return String(value).replace('Infinity', '∞');
      return tiny || Math.abs(value) >= 1e9 ? exponential(value, 2) : fixed(value, decimals);
    },
    levelOf: (value) => (value ? Math.sign(value) * Math.sqrt(Math.min(1, Math.abs(value) / size)) : 0),
    size,
    whole,
    notes: values.length === 0 ? ['No values to show.'] : [],
  };
}

/** At most so many rows and columns. Each block of cells keeps its largest value, and the names of its first. */
export function pooled(matrix: Matrix, mostRows: number, mostColumns: number): Matrix {
  const [down, across] = [Math.ceil(matrix.rows.length / mostRows), Math.ceil(matrix.columns.length / mostColumns)];
  if (down * across <= 1) return matrix;
  const rows = matrix.rows.filter((_, i) => i % down === 0);
  const columns = matrix.columns.filter((_, i) => i % across === 0);
  const values = new Float64Array(rows.length * columns.length).fill(NaN);
  const stride = matrix.columns.length;
  matrix.values.forEach((value, i) => {
    const block = Math.floor(i / stride / down) * columns.length + Math.floor((i % stride) / across);
    if (Number.isNaN(values[block]) || Math.abs(value) > Math.abs(values[block])) values[block] = value;
  });
  return { ...matrix, rows, columns, values, notes: [`Each cell shows the largest of ${down} × ${across} values.`] };
}
