import { notify, quote } from '@onecycle/core';
import { parseCell } from '@onecycle/table';
import type { Intake } from '../model/intake.js';
import { isRecord } from '../support/json.js';

/** Speaks of the first new category in each column: often it is a known one, spelt otherwise. It takes rows that were answered. */
export function unseenWatcher(intake: Intake): (row: unknown, place: string) => void {
  const { columns = [], missing = [] } = intake.kind === 'row' ? intake : {};
  const watched = new Map(
    columns.flatMap((column) => (column.levels ? [[column, new Set(column.levels)] as const] : [])),
  );
  return (row, place) => {
    if (!isRecord(row)) return;
    for (const [column, levels] of watched) {
      const value = row[column.name];
      const cell = missing.includes(String(value).trim()) ? null : parseCell(value, column.format, column.name);
      if (cell === null || levels.has(cell)) continue;
      notify(
        `${place}: ${quote(column.name)} was never ${quote(cell)} in training. That, and any other new value there, counts as unknown.`,
      );
      watched.delete(column);
    }
  };
}
