/** One line of a text table. A negative width aligns its cell to the left. */
export function tableRow(cells: readonly string[], widths: readonly number[]): string {
  return cells
    .map((cell, column) => (widths[column] < 0 ? cell.padEnd(-widths[column]) : cell.padStart(widths[column])))
    .join('  ')
    .trimEnd();
}
