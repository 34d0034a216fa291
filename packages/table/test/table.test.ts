import { expect, test, vi } from 'vitest';
import { isTable, matchingName, nearestName, readTable, tableOf } from '../src/index.js';
import { CLEAN, failure, PEOPLE, read, rowsOf } from './helpers.js';

test('objects make a table, which is then taken as it is', async () => {
  const table = tableOf(PEOPLE);
  expect(rowsOf(table)).toEqual(PEOPLE);
  expect(table.columns.map(({ format }) => format.type)).toEqual([
    'text',
    'number',
    'number',
    'date',
    'boolean',
    'text',
  ]);
  expect(table.column('day').cell(0)).toBe(Date.UTC(2020, 2, 14));
  expect([table.source, table.locate(2), table.has('age'), table.has('Age')]).toEqual([
    'the rows',
    'index 2',
    true,
    false,
  ]);
  expect(await readTable(table)).toBe(table);
  expect([table, PEOPLE, null].map(isTable)).toEqual([true, false, false]);
  expect(() => table.column('prise')).toThrow(/no column "prise" in the rows\. Did you mean "price"\?/);
  expect(() => table.row(3)).toThrow(RangeError);
});

test('keys may come and go, and may be any name', () => {
  const rows = rowsOf(tableOf([{ a: 1 }, JSON.parse('{"__proto__":2}')]));
  expect(JSON.stringify(rows)).toBe('[{"a":1,"__proto__":null},{"a":null,"__proto__":2}]');
});

test('columns are matched by name, in any order or case, and the rest are not judged', async () => {
  const options = { columns: ['b', 'a', 'y'], types: { y: 'number' }, optional: ['y'] };
  const { rows } = await read('A,when,b,when\n1,03/04/2020,2,x', options);
  expect(Object.entries(rows[0])).toEqual([
    ['b', 2],
    ['a', 1],
  ]);
  expect((await read('A,a\n1,2', { columns: ['a'] })).rows).toEqual([{ a: 2 }]);
});

test('types: "text" takes everything as written', async () => {
  expect((await read('a,b,c\n1.50,null,', { types: 'text' })).rows).toEqual([{ a: '1.50', b: 'null', c: null }]);
});

test('notices go to standard error by default', () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  tableOf([{ country: 'NA' }]);
  expect(printed).toHaveBeenCalledOnce();
  printed.mockRestore();
});

test.each([
  [{ columns: ['aeg'] }, 'MISSING_COLUMN', /"aeg".*Did you mean "age"/],
  [{ types: { salary: 'number' } }, 'MISSING_COLUMN', /It has "name", "age"/],
  [{ types: { age: 'int' } }, 'BAD_OPTION', /types\["age"\] must be "number" or/],
  [{ delimeter: ';' }, 'BAD_OPTION', /Did you mean "delimiter"/],
  [{ dateOrder: 'ymd' }, 'BAD_OPTION', /"dmy" or "mdy", not "ymd"/],
  [{ encoding: 'klingon' }, 'BAD_OPTION', /encoding/],
])('%j is explained', (options, code, message) =>
  expect(read(CLEAN, options)).rejects.toMatchObject(failure(code, message)),
);

test.each([
  [[], /empty/],
  [{ a: 1 }, /array of objects/],
  [[{ a: 1 }, null], /index 1: a row must be an object/],
  [[{ a: new Date(NaN) }], /index 0: column "a".*invalid Date/],
])('the rows %j are explained', (rows, message) => expect(() => tableOf(rows)).toThrow(message));

test('matchingName prefers the exact name, and forgives only case and spaces', () => {
  const found = ['Age', ' AGE', 'ages'].map((name) => matchingName(name, ['age', 'Age']));
  expect(found).toEqual(['Age', 'age', undefined]);
});

test('nearestName suggests only what is close', () => {
  const names = ['age', 'education-num', 'x'];
  const suggestions = ['AGE', 'education_num', 'salary', 'y'].map((name) => nearestName(name, names));
  expect(suggestions).toEqual(['age', 'education-num', undefined, undefined]);
});
