export { TableError, type TableErrorCode } from './errors.js';
export type { ReadTableOptions } from './options.js';
export { isTable, readTable, tableOf } from './read-table.js';
export type { Cell, Column, ColumnFormat, ColumnType, Table } from './table.js';
export { parseCell } from './values/parse-cell.js';

// For plugins
export { LABEL_TABLE_OPTIONS, type LabelTableOptions, readQuantities } from './label-table.js';
export { matchingName, nearestName } from './names.js';
