// What both entries export.
import { XDataGrid } from './data-grid.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-data-grid': XDataGrid;
  }
}

export { XDataGrid };
export type { ColumnFilter, ColumnFilters, FilterOperator } from './core/column-filter.js';
export type { ColumnLayout } from './core/columns/column-set.js';
export type { RowChange, RowVerdict } from './core/row-change.js';
export type { XDataGridEventMap } from './events.js';
export type { CsvReadOptions } from './features/csv/read.js';
export type { CsvWriteOptions } from './features/csv/write.js';
export type { GridLayout } from './features/layout/layout.js';
export type { RowMove } from './features/reorder/mover.js';
export type { CellContext, Column, ColumnOption, ColumnType } from './values/column.js';
