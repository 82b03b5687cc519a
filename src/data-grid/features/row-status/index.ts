import { feature } from '../../core/feature.js';
import { cell, panel, row } from '../../core/points.js';
import { cells } from '../cells/index.js';
import { dataListener } from '../mutations/data-watch.js';
import { mutations } from '../mutations/index.js';
import { RowMarks } from './marks.js';
import { ReasonPopup } from './reason-popup.js';
import { rowStatusStyles } from './styles.js';

/** Marks the rows that are invalid, being saved or not saved, and says why on focus. */
export const rowStatus = feature({
  name: 'rowStatus',
  requires: [cells, mutations],
  styles: [rowStatusStyles],
  setup(grid, { cells, mutations }) {
    const marks = new RowMarks(grid, mutations);
    const popup = new ReasonPopup(grid, cells, marks);
    grid.provide(row, (view) => marks.markRow(view));
    grid.provide(cell, ({ values }) => marks.cellDecorator(values));
    grid.provide(panel, { place: 'below', render: () => popup.render() });
    grid.provide(dataListener, {
      changed(isReplaced) {
        if (isReplaced) marks.forgetFaults();
      },
    });
    return popup;
  },
});
