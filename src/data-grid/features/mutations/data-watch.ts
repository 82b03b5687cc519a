import type { Change } from '../../../collection-view/changes.js';
import { phase } from '../../../element/features/phases.js';
import { point } from '../../../element/features/point.js';
import { RecordWatch } from '../../../element/list/record-watch.js';
import type { Item } from '../../core/base.js';
import type { GridContext } from '../../core/context.js';
import type { Changes } from './changes.js';
import type { Store } from './store.js';

export interface DataListener {
  /** Runs while `records` still remembers the data as it was. `isReplaced` tells of new `items`. */
  changed(isReplaced: boolean): void;
  /** Whether it has a write under way, which other data must cancel. */
  isWriting?(): boolean;
}

export const dataListener = point<DataListener>('dataListener');

/** Keeps undo steps and late answers from reaching other records with the same keys. */
export function watchData(grid: GridContext, store: Store, changes: Changes): RecordWatch<Item> {
  const records = new RecordWatch<Item>({
    first: (count) => (grid.source.paging?.pages.items ?? store.writer.root.peek()).slice(0, count),
    keyOf: (item) => store.keyOf(item),
    get: (key) => store.get(key),
    labelOf: (item) => grid.labelOf(item),
  });

  const check = (isReplaced: boolean): void => {
    const listeners = grid.read(dataListener);
    const { canUndo, canRedo } = changes.history;
    for (const listener of listeners) listener.changed(isReplaced);
    const isAtRisk = canUndo || canRedo || listeners.some((each) => each.isWriting?.());
    if (isReplaced && isAtRisk && !records.isSameData()) changes.reset();
    records.note();
  };

  // A change of single items names its records for certain.
  const onItems = (made: readonly Change<Item>[]): void =>
    check(made[0]?.type === 'reset' && store.ownsRows);

  let source: unknown;
  const follow = (): void => {
    const isFirst = !source;
    if (source !== grid.source) {
      source = grid.source;
      // A source listens too, and must have taken in a change before it is judged.
      grid.data.listeners.delete(onItems);
      grid.data.listeners.add(onItems);
    }
    // A server's rows are replaced page by page, with no notice.
    if (isFirst || !store.ownsRows) check(false);
  };
  grid.provide(phase.query, follow, 'high');
  if (grid.dom.hasUpdated) follow();
  return records;
}
