import type { TableBuilder } from '../../columns/table-builder.js';
import { quote, quoteAll, TableError } from '../../errors.js';
import { DEFAULT_UNPACKED_BYTES, LIMITS, pastLimit } from '../../limits.js';
import { foldName, suggest } from '../../names.js';
import type { Raw } from '../../values/raw.js';
import { GridReader } from '../grid-reader.js';
import { Archive, type Attributes } from './archive.js';
import { CellText, readWorkbook, type Sheet, type Workbook, WORKBOOK_PART } from './workbook.js';

export async function readXlsx(path: string, builder: TableBuilder): Promise<void> {
  const archive = await Archive.open(path, builder.options.maxUnpackedBytes ?? DEFAULT_UNPACKED_BYTES);
  if (!archive.has(WORKBOOK_PART)) {
    throw new TableError('BAD_FILE', `${path} is a zip archive, but no xlsx workbook. Unpack it, or save it as xlsx.`);
  }
  const workbook = await readWorkbook(archive);
  const sheet = chooseSheet(workbook.sheets, builder);
  builder.describePlace = asRowOf(sheet.name);
  await readSheet(archive, workbook, sheet, builder);
}

const asRowOf = (sheet: string) => (row: number) => `row ${row} of the sheet ${quote(sheet)}`;

function chooseSheet(sheets: readonly Sheet[], { source, options, notify }: TableBuilder): Sheet {
  const visible = sheets.filter(({ hidden }) => !hidden);
  const { sheet: wanted = visible.at(0)?.name ?? 0 } = options;
  const sheet =
    typeof wanted === 'number' ? sheets.at(wanted) : sheets.find(({ name }) => foldName(name) === foldName(wanted));
  if (!sheet) {
    const names = sheets.map(({ name }) => name);
    throw new TableError('BAD_OPTION', `${source} has no sheet ${quote(wanted)}. ${suggest(String(wanted), names)}`);
  }
  if (options.sheet === undefined && visible.length > 1) {
    const others = quoteAll(visible.slice(1).map(({ name }) => name));
    notify(`${source}: the sheet ${quote(sheet.name)} is read. For another (${others}), pass sheet.`);
  }
  return sheet;
}

async function readSheet(archive: Archive, workbook: Workbook, sheet: Sheet, builder: TableBuilder): Promise<void> {
  const grid = new GridReader(builder, 'sheet');
  const content = new CellText();
  let cells: Raw[] = [];
  let cell: Attributes = {};
  let [row, column, hasFormula] = [0, 0, false];

  function closeCell(): void {
    const text = content.take();
    if (text === '' && hasFormula && cell.t !== 'str') {
      const problem = `${builder.where(row)}: a formula has no saved result.`;
      throw new TableError('BAD_VALUE', `${problem} Open the workbook in a spreadsheet program, and save it.`);
    }
    if (text === '') return;
    if (column > LIMITS.columns) throw pastLimit(builder.where(row), 'columns', 'Check that each row is one item.');
    while (cells.length < column) cells.push('');
    cells[column - 1] = valueOf(text, cell, workbook);
  }

  await archive.visit(sheet.part, {
    open(tag, attributes) {
      content.open(tag);
      if (tag === 'row') [cells, row, column] = [[], rowNumber(attributes().r) ?? row + 1, 0];
      else if (tag === 'f') hasFormula = true;
      else if (tag === 'c') {
        cell = attributes();
        column = cell.r === undefined ? column + 1 : columnNumber(cell.r);
        hasFormula = false;
      }
    },
    text: (text) => content.text(text),
    close(tag) {
      content.close(tag);
      if (tag === 'c') closeCell();
      else if (tag === 'row') grid.add(cells, row);
    },
  });
  grid.end();
}

/** 1 for A7, 28 for AB7. */
function columnNumber(reference: string): number {
  let number = 0;
  for (let at = 0; reference.charCodeAt(at) > 64; at++) number = number * 26 + (reference.charCodeAt(at) & 31);
  return number;
}

function valueOf(text: string, { t: kind = 'n', s: style = '0' }: Attributes, { strings, styles }: Workbook): Raw {
  if (kind === 'b') return String(text === '1' || text === 'true');
  if (kind === 's') {
    const shared = strings.at(Number(text));
    if (shared === undefined) throw new Error(`it lacks shared string ${text}`);
    return shared;
  }
  const value = Number(text);
  if (kind !== 'n' || Number.isNaN(value)) return text;
  return styles.at(Number(style))?.(value) ?? value;
}

/** It only names the row in messages, so a damaged one counts as absent. */
function rowNumber(written: string | undefined): number | undefined {
  return /^\d{1,7}$/.test(written ?? '') ? Number(written) : undefined;
}
