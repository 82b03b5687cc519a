import { css, html, nothing } from 'lit';
import { reader, type Accessor } from '../../../collection-view/accessor.js';
import { icon } from '../../../element/icons.js';
import { hasItem } from '../../../rows/rows.js';
import type { Item } from '../../core/base.js';
import { feature } from '../../core/feature.js';
import { gutterMark, row, type RowView } from '../../core/points.js';
import { lockWords } from './words.js';

const LOCK = 'M4 7.25h8v6H4Zm1.5 0V5a2.5 2.5 0 0 1 5 0v2.25';

export interface RowLocks {
  /** Whether `rowReadOnly` holds for an item. */
  isLocked(item: Item): boolean;
  /** Whether a test for read-only holds. One that throws does, so that nothing is written. */
  holds(test: Accessor<Item> | boolean | null | undefined, item: Item): boolean;
}

/** `rowReadOnly`: says which rows are locked, and marks them. */
export const rowLocks = feature({
  name: 'rowLocks',
  styles: [
    css`
      .locked {
        color: var(--_text-muted);
      }
    `,
  ],
  setup(grid): RowLocks {
    const words = grid.wordsWith(lockWords);
    const holds: RowLocks['holds'] = (test, item) =>
      typeof test === 'boolean' || !test ? !!test : !!grid.problems.guard(reader(test), true)(item);
    const isLocked = (item: Item): boolean => holds(grid.props.rowReadOnly, item);
    const showsLock = (view: RowView): boolean => hasItem(view.row) && isLocked(view.row.item);
    grid.provide(row, (view) => {
      if (!showsLock(view)) return;
      view.classes += ' locked';
      view.description ??= words.say('gridLocked');
    });
    grid.provide(gutterMark, {
      isShown: () => !!grid.props.rowReadOnly,
      render: (view) =>
        showsLock(view)
          ? html`<span part="lock" title=${words.say('gridLocked')}>${icon(LOCK)}</span>`
          : nothing,
    });
    return { isLocked, holds };
  },
});
