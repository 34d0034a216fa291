import { paragraph, FAINT, STRONG, type Terminal } from '../text/terminal.js';
import { asNumbers } from './as-numbers.js';
import { asShades } from './as-shades.js';
import type { Matrix } from './matrix.js';

export function heatmapText(matrix: Matrix, terminal: Terminal): string[] {
  const { title, rowLabel, columnLabel, values, notes } = matrix;
  const axes = [rowLabel && `↓ ${rowLabel}`, columnLabel && `→ ${columnLabel}`].filter(Boolean).join('   ');
  const body = values.length === 0 ? [...notes] : (asNumbers(matrix, terminal) ?? asShades(matrix, terminal));
  return [...paragraph(terminal, title, STRONG), ...paragraph(terminal, axes, FAINT), ...body];
}
