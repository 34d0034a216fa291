import type { Cell, ColumnType } from '../table.js';
import type { Raw } from '../values/raw.js';
import { detached, pack, type Page } from './pages.js';

const PAGE_BITS = 10;
const PAGE_ROWS = 1 << PAGE_BITS;
const IN_PAGE = PAGE_ROWS - 1;
const LARGEST_DICTIONARY = 4096;

interface Entry {
  readonly value: Raw;
  readonly code: number;
  readonly firstRow: number;
  count: number;
}

/**
 * A column's values as they were written, since its type is known only after the last row. Rows start as one or two
 * bytes that index a dictionary. Once values stop repeating, the rest are packed side by side, a page at a time.
 */
export class RawColumn {
  length = 0;
  private readonly dictionary = new Map<Raw, Entry>();
  private readonly codePages: (Uint8Array | Uint16Array)[] = [];
  private readonly valuePages: Page[] = [];
  private readonly openCodes: number[] = [];
  private openValues: Raw[] = [];
  private repeats = true;

  push(raw: Raw): void {
    if (this.repeats) this.openCodes[this.length & IN_PAGE] = this.encode(raw);
    else this.openValues.push(raw);
    if ((++this.length & IN_PAGE) === 0) this.closePage(PAGE_ROWS);
  }

  /** Call it after the last row, and before reading. */
  close(): void {
    if (this.length & IN_PAGE) this.closePage(this.length & IN_PAGE);
  }

  /** Visits the values in order of first appearance, most repeats only once, until `visit` returns false. */
  scan(visit: (raw: Raw, count: number, row: number) => boolean): void {
    for (const { value, count, firstRow } of this.dictionary.values()) if (!visit(value, count, firstRow)) return;
    let row = this.codePages.length * PAGE_ROWS;
    for (const page of this.valuePages) {
      for (let index = 0; index < page.length; index++) if (!visit(page.meant(index), 1, row++)) return;
    }
  }

  /** Cells that stay packed as text, and go through `read` when they are asked for. */
  asText(read: (raw: Raw) => Cell): (row: number) => Cell {
    const pages = this.valuePages;
    return lookUp(this.entries(read), this.codePages, (page, index) => read(pages[page].written(index)));
  }

  /** Cells of any other type. Text is parsed now, and freed page by page. */
  asValues(read: (raw: Raw) => Cell, type: ColumnType): (row: number) => Cell {
    const pages = this.valuePages;
    for (const [at, page] of pages.entries()) {
      if (page.isNumeric) continue;
      const cells = Array.from({ length: page.length }, (_, index) => read(page.meant(index)));
      pages[at] = pack(cells.map((cell) => (cell === null ? '' : Number(cell))));
    }
    return lookUp(this.entries(read), this.codePages, (page, index) => {
      const raw = pages[page].meant(index);
      if (raw === '') return null;
      return type === 'boolean' ? Number(raw) === 1 : Number(raw);
    });
  }

  private entries(read: (raw: Raw) => Cell): Cell[] {
    return Array.from(this.dictionary.keys(), read);
  }

  private encode(raw: Raw): number {
    let entry = this.dictionary.get(raw);
    if (!entry) {
      entry = { value: detached(raw), code: this.dictionary.size, firstRow: this.length, count: 0 };
      this.dictionary.set(entry.value, entry);
    }
    entry.count++;
    return entry.code;
  }

  private closePage(rows: number): void {
    if (this.repeats) {
      const { size } = this.dictionary;
      this.openCodes.length = rows;
      this.codePages.push(size <= 256 ? new Uint8Array(this.openCodes) : new Uint16Array(this.openCodes));
      this.repeats = size <= Math.min(LARGEST_DICTIONARY, 0.9 * this.length);
    } else {
      this.valuePages.push(pack(this.openValues));
      this.openValues = [];
    }
  }
}

function lookUp(
  entries: readonly Cell[],
  codePages: readonly (Uint8Array | Uint16Array)[],
  fromValuePage: (page: number, index: number) => Cell,
): (row: number) => Cell {
  return (row) => {
    const page = row >>> PAGE_BITS;
    return page < codePages.length
      ? entries[codePages[page][row & IN_PAGE]]
      : fromValuePage(page - codePages.length, row & IN_PAGE);
  };
}
