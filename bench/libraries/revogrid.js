// This build needs @stencil/core, and unlike the default one loads nothing while it is timed.
import { defineCustomElement } from '@revolist/revogrid/standalone/revo-grid.js';
import { COLUMNS, ROW_HEIGHT } from '../page/data.js';
import { add } from '../page/dom.js';

defineCustomElement();

/** With a million rows it loses a turn of the wheel now and then. Milliseconds until another. */
export const repeatWheelAfter = 300;

export function mount(parent, source) {
  const grid = add(parent, 'revo-grid', {
    className: 'fill',
    rowSize: ROW_HEIGHT,
    readonly: true,
    filter: true,
    columns: COLUMNS.map(({ field, width }) => ({
      prop: field,
      name: field,
      size: width,
      sortable: true,
      filter: field === 'name',
    })),
    source,
  });
  return {
    cells: () => grid.querySelectorAll('revogr-data[type=rgRow] .rgCell[data-rgcol="0"]'),
    count: async () => (await grid.getVisibleSource()).length,
    scroller: () => grid.querySelector('revogr-viewport-scroll.rgCol .vertical-inner'),
    sort(prop, order) {
      // The default comparison, which has a fast path, is by code unit. It is kept for numbers.
      const compare = prop === 'name' && new Intl.Collator('en').compare;
      const cellCompare = compare ? (_, a, b) => compare(a.name, b.name) : undefined;
      return grid.updateColumnSorting({ prop, cellCompare }, order, false);
    },
    filter(field, value) {
      grid.filter = { multiFilterItems: { [field]: [{ id: 0, type: 'contains', value }] } };
    },
  };
}
