import { define } from '../element/define.js';
import { XDataGrid } from './data-grid.js';

define('x-data-grid', XDataGrid);

declare global {
  interface HTMLElementTagNameMap {
    'x-data-grid': XDataGrid;
  }
}

export { XDataGrid };
export type { CsvReadOptions } from './csv/read.js';
export type { CsvWriteOptions } from './csv/write.js';
export type { RowChange, RowVerdict } from './editing/host.js';
export type { RowMove, XDataGridEventMap } from './events.js';
export type { ColumnFilter, ColumnFilters, FilterOperator } from './filters/operators.js';
export type { ColumnLayout, GridLayout } from './layout.js';
export type { CellContext, Column, ColumnOption, ColumnType } from './values/column.js';
