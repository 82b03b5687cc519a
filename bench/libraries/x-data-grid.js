import '../../src/data-grid/index.ts';
import { COLUMNS } from '../page/data.js';
import { add } from '../page/dom.js';

export function mount(parent, items) {
  const grid = add(parent, 'x-data-grid', {
    className: 'fill',
    label: 'Places',
    columns: COLUMNS,
    items,
  });
  const find = (selector) => grid.shadowRoot.querySelector(selector);
  return {
    cells: () => grid.shadowRoot.querySelectorAll('[role=gridcell][aria-colindex="1"]'),
    count: () => find('[aria-rowcount]').ariaRowCount - 1,
    scroller: () => find('[aria-rowcount]'),
    sort: (by, direction) => (grid.sort = [{ by, direction }]),
    filter: (field, value) => (grid.columnFilters = { [field]: { operator: 'contains', value } }),
  };
}
