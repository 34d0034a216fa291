import { TableError } from '../errors.js';
import { isRecord } from '../is-record.js';
import type { Field, TableBuilder } from './table-builder.js';

/** Fills a table from objects, which may each have their own keys. */
export class RecordReader {
  private readonly fields = new Map<string, Field | undefined>();

  constructor(private readonly builder: TableBuilder) {}

  add(record: unknown, place: number): void {
    const { builder, fields } = this;
    if (!isRecord(record)) throw notARow(builder.where(place));
    builder.startRow(place);
    for (const key of Object.keys(record)) {
      if (!fields.has(key)) fields.set(key, builder.openField(key));
      const field = fields.get(key);
      if (field) builder.add(field, builder.length - 1, record[key]);
    }
  }
}

export function notARow(where: string): TableError {
  return new TableError(
    'BAD_ROW',
    `${where}: a row must be an object of values by column name, such as { "age": 31 }.`,
  );
}
