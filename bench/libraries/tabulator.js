import { FilterModule, SortModule, Tabulator } from 'tabulator-tables';
import 'tabulator-tables/dist/css/tabulator.css';
import { COLUMNS, ROW_HEIGHT } from '../page/data.js';
import { add } from '../page/dom.js';

Tabulator.registerModule([FilterModule, SortModule]);

export function mount(parent, data) {
  const box = add(parent, 'div', { className: 'fill' });
  let compare;
  // The built-in sorters convert both values on every comparison.
  const sorters = { name: (a, b) => compare(a, b), population: (a, b) => a - b };
  const table = new Tabulator(box, {
    data,
    height: 640,
    rowHeight: ROW_HEIGHT,
    nestedFieldSeparator: false,
    columns: COLUMNS.map(({ field, width }) => ({
      field,
      title: field,
      width,
      sorter: sorters[field],
    })),
  });
  return {
    cells: () => box.querySelectorAll('.tabulator-cell[tabulator-field=name]'),
    count: () => table.getDataCount('active'),
    scroller: () => box.querySelector('.tabulator-tableholder'),
    sort(field, direction) {
      if (field === 'name') ({ compare } = new Intl.Collator('en'));
      table.setSort(field, direction);
    },
    filter: (field, text) => table.setFilter(field, 'like', text),
  };
}
