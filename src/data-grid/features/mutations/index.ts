import { historyKey } from '../../../command/history.js';
import type { RecordWatch } from '../../../element/list/record-watch.js';
import type { Item } from '../../core/base.js';
import { feature } from '../../core/feature.js';
import { dataReplaced, input, isEditing } from '../../core/points.js';
import { attempt } from '../cells/attempt.js';
import { cells } from '../cells/index.js';
import { messageBar } from '../message-bar/index.js';
import { rowLocks } from '../row-locks/index.js';
import { Changes } from './changes.js';
import { watchData } from './data-watch.js';
import { Rules } from './rules.js';
import { Store } from './store.js';

export interface Mutations {
  readonly store: Store;
  readonly rules: Rules;
  readonly changes: Changes;
  /** Remembers the data, to tell the same records from others with the same keys. */
  readonly records: RecordWatch<Item>;
  /** Undoes or redoes a step, unless an edit is open. Returns whether it did. */
  step(direction: 'undo' | 'redo'): boolean;
}

/** What every way of changing the data goes through: the rules, writing, saving and undo. */
export const mutations = feature({
  name: 'mutations',
  requires: [cells, messageBar, rowLocks],
  setup(grid, { cells, messageBar, rowLocks }): Mutations {
    const store = new Store(grid);
    const rules = new Rules(grid, cells, rowLocks);
    const changes = new Changes(grid, cells, messageBar, store, rules);
    const step: Mutations['step'] = (direction) =>
      !isEditing(grid) && !!attempt(grid, () => changes.history[direction]());

    grid.provide(dataReplaced, () => changes.reset());
    grid.provide(input, {
      keydown(event) {
        const direction = historyKey(event);
        if (!direction) return false;
        // A field inside a cell has an undo of its own.
        const { row, column } = cells.cursor;
        const isOwn = event.composedPath()[0] === cells.cursorElement || (row >= 0 && column < 0);
        const isUsed = isOwn && (step(direction) || grid.props.editable);
        if (isUsed) event.preventDefault();
        return isUsed;
      },
    });
    return { store, rules, changes, step, records: watchData(grid, store, changes) };
  },
});
