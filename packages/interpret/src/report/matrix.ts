import { countOf } from '@onecycle/core';
import type { Confusion } from '../classes/confusion.js';
import type { Findings } from '../items/findings.js';
import { exhibitAt } from '../pictures/item-exhibit.js';
import { percent, range, sum } from '../support/numbers.js';
import { clipped, shortSource } from '../support/text.js';
import { cards } from './cards.js';
import { type Html, markup, type Section } from './html.js';

/** A cell of the matrix that has items. */
interface Cell {
  readonly row: number;
  readonly column: number;
  readonly count: number;
  /** Its items of the largest loss. */
  readonly places: number[];
  /** How many of those are shown. */
  shown: number;
}

const MOST_CLASSES = 50;
const MOST_IN_A_CELL = 24;
const SHADES = 9;

const idOf = ({ row, column }: Pick<Cell, 'row' | 'column'>): string => `cell-${row}-${column}`;

/** The confusion matrix. Each cell is a button for a popover of its items, so the page needs no script. */
export async function matrixSection(findings: Findings, confusion: Confusion, maxItems: number): Promise<Section> {
  const { vocab } = confusion;
  const matrix = confusion.matrix();
  const classes = mostMistaken(matrix);
  const cells = cellsOf(findings, confusion, matrix, new Set(classes));
  shareOut([...cells.values()], maxItems);

  const cellAt = (row: number, column: number, total: number): Html => {
    const cell = cells.get(idOf({ row, column }));
    if (!cell) return markup`<td></td>`;
    // The root keeps a few mistakes visible beside a full diagonal.
    const shade = Math.ceil(Math.sqrt(cell.count / total) * SHADES);
    const name = `${countOf(cell.count, 'item')}: ${headingOf(cell, vocab)}`;
    return markup`<td><button class="${row === column ? 'for' : 'against'} m${shade}" popovertarget="${idOf(cell)}"
      title="${name}" aria-label="${name}">${cell.count}<small>${percent(cell.count / total)}</small></button></td>`;
  };
  const heading = (scope: string, label: number): Html =>
    markup`<th scope="${scope}"><bdi title="${clipped(vocab[label])}">${clipped(vocab[label])}</bdi></th>`;
  const rows = classes.map((row) => {
    const total = sum(matrix[row]);
    return markup`<tr>${heading('row', row)}${classes.map((column) => cellAt(row, column, total))}</tr>`;
  });
  const popovers = [];
  for (const cell of cells.values()) popovers.push(await popoverOf(findings, cell, vocab));

  const density = classes.length > 12 ? 'dense' : classes.length > 4 ? 'medium' : 'roomy';
  const hasLongNames = density !== 'roomy' && classes.some((label) => vocab[label].length > 3);
  const cut =
    classes.length < vocab.length ? ` These are the ${classes.length} most confused of ${vocab.length} classes.` : '';
  return {
    id: 'confusion',
    title: 'Confusion matrix',
    note: `Choose a cell to see its items. Blue is right and orange wrong.${cut}`,
    body: markup`<a class="skip" href="#classes">Skip the matrix</a>
      <div class="panel scroll"><table class="matrix ${density} ${hasLongNames && 'turned'}">
        <thead><tr><td class="corner">Predicted →<br>Actual ↓</td>${classes.map((label) => heading('col', label))}</tr></thead>
        <tbody>${rows}</tbody>
      </table></div>${popovers}`,
  };
}

function headingOf({ row, column }: Cell, vocab: readonly string[]): string {
  return `${clipped(vocab[row], 60)}, ${row === column ? 'predicted right' : `taken for ${clipped(vocab[column], 60)}`}`;
}

/** All classes; or, of very many, those that take part in the most mistakes. */
function mostMistaken(matrix: readonly number[][]): number[] {
  const mistakes = matrix.map(
    (counts, label) => sum(counts) + sum(matrix.map((each) => each[label])) - 2 * counts[label],
  );
  const worst = range(matrix.length).sort((a, b) => mistakes[b] - mistakes[a]);
  return worst.slice(0, MOST_CLASSES).sort((a, b) => a - b);
}

function cellsOf(
  findings: Findings,
  confusion: Confusion,
  matrix: number[][],
  classes: Set<number>,
): Map<string, Cell> {
  const cells = new Map<string, Cell>();
  for (const place of findings.byLoss()) {
    const [row, column] = [confusion.actual[place], confusion.predicted[place]];
    if (!classes.has(row) || !classes.has(column)) continue;
    const id = idOf({ row, column });
    const cell = cells.get(id) ?? { row, column, count: matrix[row][column], places: [], shown: 0 };
    if (cell.places.length < MOST_IN_A_CELL) cell.places.push(place);
    cells.set(id, cell);
  }
  return cells;
}

/** Deals out the items that the page has room for, round by round. Mistakes get three times the turns. */
function shareOut(cells: readonly Cell[], room: number): void {
  const turns = cells.flatMap((cell) =>
    cell.places.map((_, nth) => ({ cell, round: cell.row === cell.column ? 3 * nth : nth })),
  );
  turns.sort((a, b) => a.round - b.round || b.cell.count - a.cell.count);
  for (const { cell } of turns.slice(0, room)) cell.shown++;
}

async function popoverOf(findings: Findings, cell: Cell, vocab: readonly string[]): Promise<Html> {
  const { count, places, shown } = cell;
  const exhibits = await Promise.all(places.slice(0, shown).map((place) => exhibitAt(findings, place)));
  const all = countOf(count, 'item');
  const worst = clipped(shortSource(findings.itemAt(places[0]).source));
  const note =
    shown === count
      ? all
      : shown > 0
        ? `${shown} of ${all}, by largest loss`
        : `${all}, with no room left to show them. The worst is ${worst}`;
  const [id, heading] = [idOf(cell), headingOf(cell, vocab)];
  return markup`<div id="${id}" popover role="dialog" aria-label="${heading}">
    <header><div><h3>${heading}</h3><p class="note">${note}</p></div>
    <button popovertarget="${id}" popovertargetaction="hide" autofocus>Close</button></header>
    ${await cards(exhibits, 'cell')}
  </div>`;
}
