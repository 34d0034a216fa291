// How the label columns of a file become a target.
import { colReader, OnecycleError, quote, quoteSome, type TargetBlock } from '@onecycle/core';
import { parseCell } from '@onecycle/table';

/** One row of a label file, by column name. */
export type LabelRow = Readonly<Record<string, string>>;

export const isQuantity = (yBlock: TargetBlock | undefined): boolean => yBlock?.kind === 'regression';

/** One column is a label, or a list of them. Several are a quantity each, or each a label that is there or not. */
export function labelReader(
  columns: readonly string[],
  { yBlock, labelDelim }: { readonly yBlock?: TargetBlock | undefined; readonly labelDelim?: string | undefined },
): (row: LabelRow) => unknown {
  if (columns.length === 1) return colReader(columns[0], { labelDelim });
  const refuse = (problem: string): never => {
    throw new OnecycleError('BAD_OPTION', `labelCol lists ${quoteSome(columns) || 'nothing'}, ${problem}`);
  };
  if (columns.length === 0) refuse('so there is no target. Name a column.');
  if (labelDelim !== undefined)
    refuse(`but labelDelim ${quote(labelDelim)} is for one column. Leave one of the two out.`);
  if (!yBlock) {
    refuse(
      'which could be quantities, or labels marked with 1 and 0. To choose, pass { yBlock: regressionBlock() } or ' +
        '{ yBlock: multiCategoryBlock() }.',
    );
  }
  if (yBlock?.kind !== 'multiCategory') return colReader(columns);
  return (row) => columns.filter((column) => parseCell(row[column], { type: 'boolean' }, column) === true);
}
