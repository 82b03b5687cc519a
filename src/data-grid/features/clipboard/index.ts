import { feature } from '../../core/feature.js';
import { cells } from '../cells/index.js';
import { messageBar } from '../message-bar/index.js';
import { range } from '../range/index.js';
import { GridClipboard } from './clipboard.js';

/** Copies cells as a spreadsheet does. With `editing`, it also cuts and pastes. */
export const clipboard = feature({
  name: 'clipboard',
  requires: [cells, messageBar, range],
  setup(grid, { cells, messageBar, range }) {
    grid.dom.addController(new GridClipboard(grid, cells, messageBar, range));
  },
});
