import { feature } from '../../core/feature.js';
import { input } from '../../core/points.js';
import { messageBar } from '../message-bar/index.js';
import { Cells } from './cells.js';
import { cellStyles } from './styles.js';

/** What ranges, the clipboard and editing share: cells by row and column, and presses on them. */
export const cells = feature({
  name: 'cells',
  requires: [messageBar],
  styles: [cellStyles],
  setup(grid, { messageBar: bar }) {
    const sheet = new Cells(grid, bar);
    grid.provide(input, {
      cellKey({ key }, { position }) {
        if (key !== 'Escape' || !position?.column || !(sheet.range ?? bar.message)) return false;
        sheet.focus(sheet.cursor);
        bar.clear();
        return true;
      },
    });
    return sheet;
  },
});
