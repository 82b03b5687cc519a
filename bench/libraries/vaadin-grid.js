import '@vaadin/grid';
import '@vaadin/grid/vaadin-grid-sort-column.js';
import { COLUMNS } from '../page/data.js';
import { add } from '../page/dom.js';

// With `items`, the grid copies, filters and sorts the whole array for each page, compares text by
// code unit, and waits 200 ms before filtering. A data provider that keeps its result avoids all that.
export function mount(parent, items) {
  let rows = items;
  let matches = items;
  let sortedBy;

  function dataProvider({ page, pageSize, sortOrders: [order] }, callback) {
    if (order && order.path !== sortedBy) {
      const { path, direction } = order;
      const compare = path === 'name' ? new Intl.Collator('en').compare : (a, b) => a - b;
      const sign = direction === 'desc' ? -1 : 1;
      rows = matches.toSorted((a, b) => sign * compare(a[path], b[path]));
      sortedBy = path;
    }
    callback(rows.slice(page * pageSize, (page + 1) * pageSize), rows.length);
  }

  const grid = Object.assign(document.createElement('vaadin-grid'), { className: 'fill' });
  for (const { field, width } of COLUMNS) {
    add(grid, 'vaadin-grid-sort-column', { path: field, width: `${width}px`, flexGrow: 0 });
  }
  grid.dataProvider = dataProvider;
  parent.append(grid);

  return {
    cells: () =>
      [...grid.shadowRoot.querySelectorAll('#items > tr > td:first-child > slot')].flatMap((slot) =>
        slot.assignedElements(),
      ),
    count: () => grid.shadowRoot.querySelector('#table').ariaRowCount - 1,
    scroller: () => grid.shadowRoot.querySelector('#table'),
    sort(field, direction) {
      [...grid.children].find(({ path }) => path === field).direction = direction;
    },
    filter(field, text) {
      rows = matches = items.filter((item) => item[field].toLowerCase().includes(text));
      sortedBy = undefined;
      grid.clearCache();
    },
  };
}
