import type { Field, TableBuilder } from '../columns/table-builder.js';
import { quote, TableError } from '../errors.js';
import { readNumber } from '../values/number.js';
import type { Raw } from '../values/raw.js';

/** The header is looked for among this many rows. */
const OPENING_ROWS = 50;

interface Row {
  readonly cells: readonly Raw[];
  readonly place: number;
}

const isFilled = (cell: Raw): boolean => typeof cell === 'number' || cell.trim() !== '';
const isNumeric = (cell: Raw): boolean => !Number.isNaN(readNumber(String(cell).trim(), '.'));
const filledOf = ({ cells }: Row): Raw[] => cells.filter(isFilled);

/** Fills a table from rows of cells: it finds the header, passes over blank rows, and refuses ragged ones. */
export class GridReader {
  private opening: Row[] | undefined = [];
  private fields: (Field | undefined)[] = [];
  private namedWidth = 0;
  private firstRowWidth: number | undefined;
  private last: Row | undefined;

  /** In a `sheet`, unlike in `lines`, a row ends at its last value, and so cannot be ragged. */
  constructor(
    private readonly builder: TableBuilder,
    private readonly layout: 'lines' | 'sheet',
  ) {}

  add(cells: readonly Raw[], place: number): void {
    if (!cells.some(isFilled)) return;
    if (!this.opening) this.addRow({ cells, place });
    else if (this.opening.push({ cells, place }) === OPENING_ROWS) this.readOpening(this.opening);
  }

  end(): void {
    if (this.opening?.length) this.readOpening(this.opening);
    if (this.last && /^\s*(?:grand )?totals?:?\s*$/i.test(String(filledOf(this.last)[0]))) {
      this.builder.notify(
        `${this.builder.where(this.last.place)} looks like totals, and is read as a row. If it is, delete it.`,
      );
    }
  }

  private readOpening(rows: readonly Row[]): void {
    const { builder } = this;
    this.opening = undefined;
    const at = findHeader(rows);
    const header = rows[at];
    if (at > 0) {
      const title = quote(filledOf(rows[0]).join(' '));
      builder.notify(
        `${builder.where(header.place)} is read as the header. What is above it, from ${title}, is passed over.`,
      );
    }
    if (filledOf(header).filter(isNumeric).length * 2 > header.cells.length) {
      builder.notify(
        `${builder.where(header.place)} is read as the header, but is mostly numbers. If it is data, add a row of names.`,
      );
    }
    this.fields = header.cells.map((name) => builder.openField(String(name)));
    this.namedWidth = header.cells.findLastIndex(isFilled) + 1;
    for (const row of rows.slice(at + 1)) this.addRow(row);
  }

  private addRow(row: Row): void {
    const { builder, fields } = this;
    const { cells, place } = row;
    if (this.layout === 'sheet') while (fields.length < cells.length) fields.push(builder.openField(''));
    else this.checkWidth(row);
    const index = builder.length;
    builder.startRow(place);
    for (let column = 0; column < cells.length && column < fields.length; column++) {
      const field = fields[column];
      if (field) builder.add(field, index, cells[column]);
    }
    this.last = row;
  }

  /** Blank cells past the header are fine only as a habit of the file: in one row, they mean that values have shifted. */
  private checkWidth({ cells, place }: Row): void {
    const { length } = cells;
    this.firstRowWidth ??= length;
    if (length >= this.namedWidth && length <= this.fields.length) return;
    const tooFew = length < this.namedWidth;
    if (!tooFew && length === this.firstRowWidth && !cells.slice(this.fields.length).some(isFilled)) return;
    const found = `${length} ${length === 1 ? 'value' : 'values'} for ${this.namedWidth} columns, starting with ${quote(cells[0])}`;
    const fix = tooFew
      ? 'Add the rest, even if blank, or delete the row'
      : 'Put quotes around a value that holds the delimiter';
    throw new TableError(
      'BAD_ROW',
      `${this.builder.where(place)}: ${found}. ${fix}; or pass delimiter if it is not ${quote(this.builder.delimiter ?? '')}.`,
    );
  }
}

/** The first row that spans the table, if it reads like names. Titles and notes above it fill only a few cells. */
function findHeader(rows: readonly Row[]): number {
  const counts = rows.map((row) => filledOf(row).length);
  const usualWidth = rows.map(({ cells }) => cells.length).sort((a, b) => a - b)[rows.length >> 1];
  const width = Math.min(usualWidth, Math.max(...counts));
  const spansTable = ({ cells, place }: Row, index: number): boolean => {
    if (counts[index] >= width) return true;
    const next = rows.at(index + 1);
    if (String(cells[0]).startsWith('#') || (next && next.place > place + 1 && counts[index + 1] > counts[index] + 1))
      return false;
    // pandas leaves the name of its index blank.
    const blankCorner = cells.length === width && !isFilled(cells[0]) ? 1 : 0;
    return (counts[index] + blankCorner) * 2 > width;
  };
  const spanning = rows.findIndex(spansTable);
  if (spanning < rows.length - 1 && !filledOf(rows[spanning]).some(isNumeric)) return spanning;
  const belowTitles = counts.findIndex((count) => count > 1);
  return spanning > 0 && !filledOf(rows[belowTitles]).every(isNumeric) ? belowTitles : 0;
}
