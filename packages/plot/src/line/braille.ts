import { clamp } from '../numbers.js';
import type { Terminal } from '../text/terminal.js';
import type { Point } from './trace.js';

/** The bit of each dot of a braille character, by row and column. */
const BITS = [
  [0x01, 0x08],
  [0x02, 0x10],
  [0x04, 0x20],
  [0x40, 0x80],
];

interface Cell {
  dots: number;
  codes: string;
  /** Stands in place of the dots. */
  glyph?: string;
  /** No other glyph may replace this one. */
  pinned?: boolean;
}

/** The unit square as a grid of characters, each 2 dots wide and 4 high. */
export class BrailleCanvas {
  private readonly cells: Cell[][];

  constructor(
    private readonly columns: number,
    private readonly rows: number,
  ) {
    this.cells = Array.from({ length: rows }, () => Array.from({ length: columns }, () => ({ dots: 0, codes: '' })));
  }

  columnOf(x: number): number {
    return this.dotX(x) >> 1;
  }

  rowOf(y: number): number {
    return this.dotY(y) >> 2;
  }

  /** Draws a line, and gives a point of it in each character that it crosses. */
  line(points: readonly Point[], codes: string): Point[] {
    const crossed = new Map<Cell, Point>();
    for (let i = 1; i < points.length; i++) {
      const [from, to] = [points[i - 1], points[i]];
      const steps = Math.max(
        1,
        Math.abs(this.dotX(to.x) - this.dotX(from.x)),
        Math.abs(this.dotY(to.y) - this.dotY(from.y)),
      );
      for (let step = 0; step <= steps; step++) {
        const point = { x: from.x + ((to.x - from.x) * step) / steps, y: from.y + ((to.y - from.y) * step) / steps };
        const [x, y] = [this.dotX(point.x), this.dotY(point.y)];
        const cell = this.cells[y >> 2][x >> 1];
        cell.dots |= BITS[y & 3][x & 1];
        if (!cell.glyph) cell.codes = codes;
        crossed.set(cell, point);
      }
    }
    return [...crossed.values()];
  }

  stamp({ x, y }: Point, glyph: string, codes: string): void {
    Object.assign(this.cells[this.rowOf(y)][this.columnOf(x)], { glyph, codes });
  }

  /** Stamps a glyph that must be seen: if another such has its place, it takes the nearest row that is free. */
  pin({ x, y }: Point, glyph: string, codes: string): void {
    const [row, column] = [this.rowOf(y), this.columnOf(x)];
    const byDistance = [...this.cells.keys()].sort((a, b) => Math.abs(a - row) - Math.abs(b - row));
    const free = byDistance.find((each) => !this.cells[each][column].pinned) ?? row;
    Object.assign(this.cells[free][column], { glyph, codes, pinned: true });
  }

  lines({ paint }: Terminal): string[] {
    return this.cells.map((row) => {
      const runs: { text: string; codes: string }[] = [];
      for (const { dots, codes, glyph } of row) {
        if (runs.at(-1)?.codes !== codes) runs.push({ text: '', codes });
        runs[runs.length - 1].text += glyph ?? (dots ? String.fromCharCode(0x2800 + dots) : ' ');
      }
      return runs.map(({ text, codes }) => paint(text, codes)).join('');
    });
  }

  private dotX(x: number): number {
    return Math.round(clamp(x, 0, 1) * (this.columns * 2 - 1));
  }

  private dotY(y: number): number {
    return Math.round((1 - clamp(y, 0, 1)) * (this.rows * 4 - 1));
  }
}
