import {
  categoryBlock,
  countOf,
  type HostArray,
  notify,
  OnecycleError,
  quote,
  Random,
  regressionBlock,
  type TargetBlock,
} from '@onecycle/core';
import type { Cell, ColumnFormat, Table } from '@onecycle/table';
import { hasMoreValuesThan, holdsAmounts, isFraction, MAX_CARD, someCell } from '../columns/survey.js';
import { cellsAs } from '../features/encoder.js';

/** The target columns, with their formats. */
export type TargetFormats = ReadonlyMap<string, ColumnFormat>;

/** A row's target: the cell of one column, or an array for several. */
export function targetReader(table: Table, formats: TargetFormats): (row: number) => Cell | Cell[] {
  const readers = [...formats].map(([name, format]) => {
    const [cellAt, { spellings }] = [cellsAs(table, name, format), format];
    // A target of yes and no is predicted as yes or no.
    return (row: number): Cell => {
      const cell = cellAt(row);
      return spellings && typeof cell === 'boolean' ? spellings[Number(cell)] : cell;
    };
  });
  return readers.length === 1 ? readers[0] : (row) => readers.map((read) => read(row));
}

const isGap = (target: Cell | Cell[]): boolean => (Array.isArray(target) ? target.includes(null) : target === null);

/** The rows that have a target. Unless `whenSome` allows others, they are an error. */
export function labelledRows(
  table: Table,
  formats: TargetFormats,
  whenSome: { leaveOut: boolean; fix: string },
): number[] {
  const targetAt = targetReader(table, formats);
  const [labelled, unlabelled] = [[], []] as number[][];
  for (let row = 0; row < table.length; row++) (isGap(targetAt(row)) ? unlabelled : labelled).push(row);
  if (unlabelled.length === 0) return labelled;
  const found = `${table.source} has ${countOf(unlabelled.length, 'row')} without a target in ${[...formats.keys()].map(quote).join(', ')}, first at ${table.locate(unlabelled[0])}.`;
  if (!whenSome.leaveOut || labelled.length === 0) throw new OnecycleError('BAD_LABEL', `${found} ${whenSome.fix}`);
  notify(`${found} They are left out.`);
  return labelled;
}

export function checkTargetBlock(block: TargetBlock): TargetBlock {
  if ((block as Partial<TargetBlock>).decode) return block;
  throw new OnecycleError('BAD_OPTION', 'yBlock is made by a call: categoryBlock() or regressionBlock().');
}

/** Text and booleans are classes, and fractions a quantity. Whole numbers could be either, so a notice says which. */
export function guessTarget(table: Table, yNames: readonly string[]): TargetBlock {
  const columns = yNames.map((name) => table.column(name));
  const unfit = columns.find(({ format: { type } }) => type === 'date' || (type !== 'number' && columns.length > 1));
  if (unfit) {
    const rule = 'A target is one column of classes, or one or more of numbers.';
    throw new OnecycleError('BAD_LABEL', `${quote(unfit.name)} holds ${unfit.format.type} values. ${rule}`);
  }
  const [column] = columns;
  if (holdsAmounts(column, table.length)) {
    const fix = 'Take the unit out of its values; if they are classes, pass { yBlock: categoryBlock() }.';
    throw new OnecycleError(
      'BAD_LABEL',
      `The target ${quote(column.name)} holds amounts with a unit, which are read as text. ${fix}`,
    );
  }
  if (column.format.type !== 'number') return categoryBlock();
  if (columns.length > 1 || someCell(column, table.length, isFraction)) return regressionBlock();
  // In a short table, classes that hardly ever repeat could not be learnt.
  const mostClasses = Math.max(2, Math.min(MAX_CARD, Math.floor(table.length / 2)));
  const many = hasMoreValuesThan(mostClasses, column, table.length);
  notify(
    `The target ${quote(column.name)} holds whole numbers with ${many ? 'more than' : 'at most'} ${mostClasses} different values, so it is taken as ` +
      `${many ? 'a quantity' : 'classes'}. To choose, pass { yBlock: categoryBlock() } or { yBlock: regressionBlock() }.`,
  );
  return many ? regressionBlock() : categoryBlock();
}

/** The targets of these rows as numbers, along the first axis. */
export function encodeTargets(table: Table, formats: TargetFormats, block: TargetBlock, rows: Int32Array): HostArray {
  const targetAt = targetReader(table, formats);
  const context = { training: false, random: new Random(0) };
  let all: HostArray = { data: new Float32Array(), shape: [0] };
  rows.forEach((row, index) => {
    try {
      const { data, shape } = block.toArray(block.encode(targetAt(row), context)) as HostArray;
      if (index === 0)
        all = {
          data: new (data instanceof Int32Array ? Int32Array : Float32Array)(rows.length * data.length),
          shape: [rows.length, ...shape],
        };
      all.data.set(data, index * data.length);
    } catch (error) {
      throw new OnecycleError('BAD_LABEL', `${table.source}, ${table.locate(row)}: ${(error as Error).message}`, {
        cause: error,
      });
    }
  });
  return all;
}
