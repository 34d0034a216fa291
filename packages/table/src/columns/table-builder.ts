import { quote, TableError } from '../errors.js';
import { LIMITS, pastLimit } from '../limits.js';
import { foldName, missingColumn } from '../names.js';
import { checkOptions, declaredFormats, noticeHandler, type ReadTableOptions } from '../options.js';
import type { Cell, ColumnFormat, Table } from '../table.js';
import { readCell } from '../values/parse-cell.js';
import { composed, type Raw, toRaw } from '../values/raw.js';
import { assembleColumn, assembleTable } from './assemble.js';
import { chooseFormats } from './choose-formats.js';
import type { Draft } from './choose-type.js';
import { RawColumn } from './raw-column.js';
import { asIndex, RowPlaces } from './row-places.js';
import { findValue } from './survey.js';

/** A column as its source has it. */
export interface Field {
  readonly name: string;
  readonly unnamed: boolean;
  readonly values: RawColumn;
  hasNesting?: true;
}

/** What the reader of every format fills: it opens fields, and then starts each row and adds its values. */
export class TableBuilder {
  /** Words for a row's place, which is a line or a position. */
  describePlace = asIndex;
  /** That of a CSV file, which hints at its decimal mark. */
  delimiter: string | undefined;
  readonly notify: (message: string) => void;

  private readonly places = new RowPlaces();
  private readonly names: string[] = [];
  private readonly fields = new Map<string, Field>();
  private readonly wanted: ReadonlySet<string> | undefined;
  private readonly missing: ReadonlySet<string> | undefined;

  constructor(
    readonly source: string,
    readonly options: ReadTableOptions,
  ) {
    checkOptions(options);
    this.notify = noticeHandler(options);
    this.wanted = options.columns && new Set(options.columns.map(foldName));
    this.missing = options.missing && new Set(options.missing.map((spelling) => spelling.trim()));
  }

  get length(): number {
    return this.places.length;
  }

  /** Starts a message about a place. */
  where(place: number): string {
    return `${this.source}, ${this.describePlace(place)}`;
  }

  /** Gives `undefined` for a column that is not to be read. */
  openField(written: string): Field | undefined {
    if (this.names.length === LIMITS.columns)
      throw pastLimit(this.source, 'columns', 'Check that each row is one item.');
    const unnamed = written.trim() === '';
    const name = unnamed ? `(column ${this.names.length + 1})` : composed(written.trim());
    this.names.push(name);
    if (this.wanted && !this.wanted.has(foldName(name))) return undefined;
    if (this.fields.has(name)) {
      throw new TableError('DUPLICATE_COLUMN', `${this.source}: two columns are named ${quote(name)}. Rename one.`);
    }
    const field = { name, unnamed, values: new RawColumn() };
    this.fields.set(name, field);
    return field;
  }

  checkSize(rows: number): void {
    if (rows * (this.fields.size || 1) > LIMITS.cells)
      throw pastLimit(this.source, 'cells', 'Read fewer columns, or split it.');
  }

  startRow(place: number): void {
    this.places.push(place);
    this.checkSize(this.length);
  }

  /** Sets a field's value in a row. Rows that it has passed over are blank. */
  add(field: Field, row: number, value: unknown): void {
    const raw = toRaw(value) ?? this.nestedAsText(field, row, value);
    if (typeof raw === 'string' && raw.length > LIMITS['characters in a value']) {
      throw pastLimit(this.whereIs(field.name, row), 'characters in a value', 'Shorten it, or leave the column out.');
    }
    while (field.values.length < row) field.values.push('');
    field.values.push(this.missing?.has(String(raw)) ? '' : raw);
  }

  finish(): Table {
    const { source, length, options } = this;
    if (length === 0) {
      const problem =
        this.names.length > 0 ? 'there is a header, but no row under it' : 'there is nothing to read; it is empty';
      throw new TableError('EMPTY', `${source}: ${problem}. A table needs column names and at least one row.`);
    }
    for (const { values } of this.fields.values()) {
      while (values.length < length) values.push('');
      values.close();
    }
    const locate = locator(this.places, this.describePlace);
    const drafts = this.drafts();
    const verbatim = options.types === 'text';
    const formats: ColumnFormat[] = verbatim
      ? drafts.map(() => ({ type: 'text' }))
      : chooseFormats(drafts, { ...options, delimiter: this.delimiter, locate });
    const columns = drafts.map(({ name, values }, index) => {
      const format = formats[index];
      const read = verbatim ? asWritten : readerOf(format);
      return assembleColumn(
        name,
        format,
        length,
        format.type === 'text' ? values.asText(read) : values.asValues(read, format.type),
      );
    });
    return assembleTable(source, length, columns, locate);
  }

  /** The columns that the options ask for, under the names that they use. */
  private drafts(): Draft[] {
    const { columns, optional = [] } = this.options;
    const declared = declaredFormats(this.options);
    const askedAs = new Map<Field, string>();
    const asked = new Set([...(columns ?? []), ...declared.keys()]);
    for (const name of asked) {
      const field = this.fields.get(name) ?? this.inAnotherCase(name, asked);
      if (field) askedAs.set(field, name);
      else if (!optional.includes(name) && !(this.names.includes(name) && !columns?.includes(name))) {
        throw missingColumn(this.source, name, this.names);
      }
    }
    const fields = columns
      ? [...askedAs].filter(([, name]) => columns.includes(name)).map(([field]) => field)
      : this.usedFields();
    return fields.map((field): Draft => {
      const name = askedAs.get(field) ?? field.name;
      return {
        name,
        values: field.values,
        declared: declared.get(name),
        holds: ({ raw, row }) => `${this.whereIs(name, row)} holds ${quote(raw)}`,
        notify: this.notify,
      };
    });
  }

  private inAnotherCase(name: string, asked: ReadonlySet<string>): Field | undefined {
    const folded = foldName(name);
    const matches = [...this.fields.values()].filter(
      (field) => !asked.has(field.name) && foldName(field.name) === folded,
    );
    return matches.length === 1 ? matches[0] : undefined;
  }

  /** All but those with neither a name nor a value, as a delimiter at the end of each line makes. */
  private usedFields(): Field[] {
    return [...this.fields.values()].filter(({ name, unnamed, values }) => {
      if (!unnamed) return true;
      if (!findValue(values, (raw) => raw !== '')) return false;
      this.notify(`${this.source}: a column has no name, and is called ${quote(name)}.`);
      return true;
    });
  }

  private whereIs(name: string, row: number): string {
    return `${this.where(this.places.at(row))}: column ${quote(name)}`;
  }

  private nestedAsText(field: Field, row: number, value: unknown): string {
    const json = typeof value === 'object' && !(value instanceof Date) ? toJson(value) : undefined;
    if (json === undefined) {
      const problem = `${this.whereIs(field.name, row)} holds what a table cannot, such as an invalid Date or a function.`;
      throw new TableError('BAD_VALUE', `${problem} Give text, a number, a boolean, a Date or null.`);
    }
    if (!field.hasNesting) {
      this.notify(
        `${this.whereIs(field.name, row)} holds a list or an object, which is read as JSON text. Flatten it to use its parts.`,
      );
    }
    field.hasNesting = true;
    return json;
  }
}

function toJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? toRaw(part) : part));
  } catch {
    return undefined;
  }
}

// These are made out here so that a table does not keep its builder alive.
const asWritten = (raw: Raw): Cell => (raw === '' ? null : String(raw));
const readerOf = (format: ColumnFormat) => (raw: Raw) => readCell(raw, format) ?? null;
const locator = (places: RowPlaces, describe: (place: number) => string) => (row: number) => describe(places.at(row));
