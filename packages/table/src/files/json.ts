import { notARow, RecordReader } from '../columns/record-reader.js';
import { asLine } from '../columns/row-places.js';
import type { TableBuilder } from '../columns/table-builder.js';
import { messageOf, TableError } from '../errors.js';
import { isRecord } from '../is-record.js';
import { JsonSplitter, type ObjectText } from './json-splitter.js';

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*|NaN|-?Infinity/gi;

/** Reads an array of objects, objects one after another, or one object that wraps such an array. */
export async function readJson(text: AsyncIterable<string>, builder: TableBuilder): Promise<void> {
  const splitter = new JsonSplitter(builder.source);
  const reader = new RecordReader(builder);
  // The first object is a row only if another follows it, or if it wraps nothing.
  let first: { record: Record<string, unknown>; line: number } | undefined;
  const addFirst = (): void => {
    builder.describePlace = asLine;
    if (first) reader.add(first.record, first.line);
    first = undefined;
  };

  for await (const chunk of text) {
    for (const object of splitter.split(chunk)) {
      const record = parse(object, builder.source);
      if (splitter.inArray) reader.add(record, builder.length);
      else if (builder.length === 0 && !first) first = { record, line: object.line };
      else {
        addFirst();
        reader.add(record, object.line);
      }
    }
  }
  splitter.end();
  const wrapped = first && wrappedRows(first.record, builder.source);
  if (wrapped) for (const [index, row] of wrapped.entries()) reader.add(row, index);
  else if (first) addFirst();
}

function wrappedRows(record: Record<string, unknown>, source: string): unknown[] | undefined {
  const values = Object.values(record);
  const lists = values.filter((value): value is unknown[] => Array.isArray(value) && isRecord(value[0]));
  if (lists.length === 1) return lists[0];
  if (lists.length > 1 || values.every((value) => Array.isArray(value) || isRecord(value))) throw notARow(source);
  return undefined;
}

/** Quotes the numbers that JSON.parse would round, and those that Python writes and JSON lacks. */
function protectNumbers(json: string): string {
  if (!/[:,[]\s*-?(?:\d{16}|NaN|Infinity)/.test(json)) return json;
  return json.replace(STRING_OR_NUMBER, (token) => {
    const isExact = /^-?\d+$/.test(token) ? Number.isSafeInteger(Number(token)) : /["\d]$/.test(token);
    return isExact ? token : `"${token}"`;
  });
}

function parse({ json, line, keys }: ObjectText, source: string): Record<string, unknown> {
  let record: Record<string, unknown>;
  try {
    record = JSON.parse(protectNumbers(json)) as Record<string, unknown>;
  } catch (cause) {
    throw new TableError(
      'BAD_ROW',
      `${source}, line ${line}: the object that starts here is not valid JSON (${messageOf(cause)}).`,
      { cause },
    );
  }
  if (Object.keys(record).length < keys) {
    throw new TableError('DUPLICATE_COLUMN', `${source}, line ${line}: an object has the same key twice. Rename one.`);
  }
  return record;
}
