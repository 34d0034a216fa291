import type { Cell } from '../table.js';
import type { Raw } from '../values/raw.js';

const PAGE_BITS = 10;
const PAGE_ROWS = 1 << PAGE_BITS;
const IN_PAGE = PAGE_ROWS - 1;
const LARGEST_DICTIONARY = 4096;
const LONGEST_JOIN = 2 ** 27;

interface Entry {
  readonly value: Raw;
  readonly code: number;
  readonly firstRow: number;
  count: number;
}

interface Page {
  readonly length: number;
  at(index: number): Raw;
}

/** A copy, because V8's slice of a string keeps the whole of that string alive. */
const detached = (raw: Raw): Raw => (typeof raw === 'string' ? ` ${raw}`.slice(1) : raw);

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
      for (let index = 0; index < page.length; index++) if (!visit(page.at(index), 1, row++)) return;
    }
  }

  /** Cells that stay packed as text, and go through `read` when they are asked for. */
  asText(read: (raw: Raw) => Cell): (row: number) => Cell {
    const pages = this.valuePages;
    return lookUp(this.entries(read), this.codePages, (page, index) => read(pages[page].at(index)));
  }

  /** Cells that are converted now, to numbers or booleans. It uses the column up, to free the text page by page. */
  asValues(read: (raw: Raw) => Cell): (row: number) => Cell {
    const pages: (Float32Array | Float64Array)[] = [];
    const scratch = new Float64Array(this.valuePages.length > 0 ? PAGE_ROWS : 0);
    let booleans = false;
    for (let page = this.valuePages.shift(); page; page = this.valuePages.shift()) {
      for (let index = 0; index < page.length; index++) {
        const cell = read(page.at(index));
        booleans ||= typeof cell === 'boolean';
        scratch[index] = Number(cell ?? NaN);
      }
      pages.push(narrowed(scratch.subarray(0, page.length)));
    }
    return lookUp(this.entries(read), this.codePages, (page, index) => {
      const value = pages[page][index];
      if (Number.isNaN(value)) return null;
      return booleans ? value === 1 : value;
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

function narrowed(values: Float64Array): Float32Array | Float64Array {
  return values.every((value) => Object.is(Math.fround(value), value)) ? new Float32Array(values) : values.slice();
}

function pack(values: readonly Raw[]): Page {
  if (values.every((raw) => typeof raw === 'number' || raw === '')) {
    return pageOfNumbers(narrowed(new Float64Array(values.map((raw) => (raw === '' ? NaN : (raw as number))))));
  }
  if (values.every((raw) => typeof raw === 'string')) {
    let total = 0;
    const ends = values.map((text) => (total += text.length));
    if (total <= LONGEST_JOIN)
      return pageOfText(values.join(''), total < 2 ** 16 ? new Uint16Array(ends) : new Uint32Array(ends));
  }
  return pageOfAnything(values.map(detached));
}

function pageOfNumbers(numbers: Float32Array | Float64Array): Page {
  return { length: numbers.length, at: (index) => (Number.isNaN(numbers[index]) ? '' : numbers[index]) };
}

function pageOfText(joined: string, ends: Uint16Array | Uint32Array): Page {
  return { length: ends.length, at: (index) => joined.slice(index === 0 ? 0 : ends[index - 1], ends[index]) };
}

function pageOfAnything(values: readonly Raw[]): Page {
  return { length: values.length, at: (index) => values[index] };
}
