import {
  ClientSideRowModelModule,
  ColumnApiModule,
  createGrid,
  ModuleRegistry,
  RowApiModule,
  TextFilterModule,
} from 'ag-grid-community';
import { COLUMNS, ROW_HEIGHT } from '../page/data.js';
import { add } from '../page/dom.js';

ModuleRegistry.registerModules([
  ClientSideRowModelModule,
  ColumnApiModule,
  RowApiModule,
  TextFilterModule,
]);

export function mount(parent, rowData) {
  const box = add(parent, 'div', { className: 'fill' });
  let compare;
  const api = createGrid(box, {
    rowData,
    rowHeight: ROW_HEIGHT,
    headerHeight: ROW_HEIGHT,
    animateRows: false,
    defaultColDef: { cellDataType: false },
    columnDefs: COLUMNS.map(({ field, width }) => ({
      field,
      width,
      // The default comparison is by code unit.
      ...(field === 'name' && { filter: true, comparator: (a, b) => compare(a, b) }),
    })),
  });
  return {
    cells: () => box.querySelectorAll('.ag-cell[col-id=name]'),
    count: () => api.getDisplayedRowCount(),
    scroller: () => box.querySelector('.ag-grid-viewport, .ag-body-viewport'),
    sort(colId, sort) {
      if (colId === 'name') ({ compare } = new Intl.Collator('en'));
      api.applyColumnState({ state: [{ colId, sort }], defaultState: { sort: null } });
    },
    filter: (field, filter) =>
      api.setFilterModel({ [field]: { filterType: 'text', type: 'contains', filter } }),
  };
}
