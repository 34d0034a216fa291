/** The kinds of value that a column may hold. */
export type ColumnType = 'number' | 'text' | 'boolean' | 'date';

/** A value of a table. A date is its milliseconds since 1970 in UTC, and `null` is a missing value. */
export type Cell = number | string | boolean | null;

/** How a column was read. It is plain JSON, so that a model can keep it and read later data the same way. */
export interface ColumnFormat {
  readonly type: ColumnType;
  /** Settles a number that could be read either way, such as 1,234. */
  readonly decimal?: '.' | ',';
  /** Settles a date that could be read either way, such as 03/04/2020. */
  readonly dateOrder?: 'dmy' | 'mdy';
  /** A boolean column's own words for false and true, where they are others, such as no and yes. */
  readonly spellings?: readonly [no: string, yes: string];
}

/** One named column of a table. */
export interface Column {
  readonly name: string;
  readonly format: ColumnFormat;
  /** The value in a row, counting from 0. It takes constant time. */
  cell(row: number): Cell;
}

/** Typed columns of one length, held compactly. */
export interface Table {
  /** Names the table in messages: its file, or "the rows". */
  readonly source: string;
  /** How many rows it has. */
  readonly length: number;
  readonly columns: readonly Column[];
  /** Whether a column has exactly this name. */
  has(name: string): boolean;
  /** Throws an error that suggests the nearest name, if there is no such column. */
  column(name: string): Column;
  /** A row as a plain object, with dates as `Date`s. */
  row(row: number): Record<string, number | string | boolean | Date | null>;
  /** Where a user finds a row, such as `line 12`, `row 7 of the sheet "Data"` or `index 3`. */
  locate(row: number): string;
}
