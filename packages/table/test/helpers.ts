import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect } from 'vitest';
import { readTable } from '../src/index.js';

export const CLEAN = `name,age,price,day,ok,zip
Zoë,31,1234.5,2020-03-14,true,01234
"Ray, Bob",45,0.25,2020-11-02,false,99999
Al €,,-17.75,2021-01-25,true,12345
`;

export const PEOPLE = [
  { name: 'Zoë', age: 31, price: 1234.5, day: new Date('2020-03-14'), ok: true, zip: '01234' },
  { name: 'Ray, Bob', age: 45, price: 0.25, day: new Date('2020-11-02'), ok: false, zip: '99999' },
  { name: 'Al €', age: null, price: -17.75, day: new Date('2021-01-25'), ok: true, zip: '12345' },
];

export const folder = mkdtempSync(join(tmpdir(), 'onecycle-table-'));
afterAll(() => rmSync(folder, { recursive: true }));

export const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
export const rowsOf = (table) => Array.from({ length: table.length }, (_, row) => table.row(row));

export function fileWith(content, name = 'data.csv') {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export async function open(source, options = {}) {
  const notices = [];
  const table = await readTable(source, { onNotice: (notice) => notices.push(notice), ...options });
  return { table, rows: rowsOf(table), notices };
}

export const read = (content, options = {}) => open(fileWith(content), options);

/** Reads values as the column x of a file. */
export async function readColumn(values, { delimiter = ',', ...options } = {}) {
  const lines = values.map((value, index) => `${index}${delimiter}"${value}"`);
  const { table, rows, notices } = await read([`n${delimiter}x`, ...lines].join('\n'), options);
  return { format: table.column('x').format, cells: rows.map(({ x }) => x), notices };
}

export const failure = (code, message) => ({ name: 'TableError', code, message: expect.stringMatching(message) });
