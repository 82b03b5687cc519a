import type { Key } from '../../../collection-view/keys.js';
import type { Item } from '../../core/base.js';
import type { GridContext } from '../../core/context.js';
import type { GridEdit } from '../mutations/changes.js';
import type { Mutations } from '../mutations/index.js';
import type { Store } from '../mutations/store.js';

/** The edits that lead from one list of items to another. */
function difference(store: Store, before: readonly Item[], after: readonly Item[]): GridEdit[] {
  if (before === after) return [];
  const keyOf = (item: Item): Key => store.keyOf(item);
  let [start, tail] = [0, 0];
  const shorter = Math.min(before.length, after.length);
  while (start < shorter && before[start] === after[start]) start++;
  while (start + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const middle = (items: readonly Item[]): Item[] => items.slice(start, items.length - tail);
  const kept = new Map<Key, Item>(middle(after).map((row) => [keyOf(row), row]));
  const edits = middle(before).flatMap((row, offset): GridEdit | [] => {
    const now = kept.get(keyOf(row));
    kept.delete(keyOf(row));
    const next = before.at(start + offset + 1);
    const place = { parentKey: null, beforeKey: next === undefined ? null : keyOf(next) };
    return now === row ? [] : { before: row, after: now, place };
  });
  return edits.concat([...kept.values()].map((row) => ({ after: row })));
}

/** Runs a command. What it does to the data at once is an undo step, as is a later removal of its row. */
export async function runRecorded(
  grid: GridContext,
  { store, changes }: Mutations,
  execute: () => Promise<unknown>,
  item: Item,
): Promise<unknown> {
  if (!store.ownsRows) return execute();
  const items = (): Item[] => store.writer.root.source as Item[];
  /** Notes the data. The result records what has changed since, unless the grid itself wrote. */
  const watch = (): ((keep: (edit: GridEdit) => boolean) => void) => {
    const [before, version] = [items(), changes.version];
    return (keep) => {
      if (changes.version !== version) return;
      const edits = difference(store, before, items()).filter(keep);
      if (edits.length) changes.record(edits);
    };
  };
  const key = store.keyOf(item);
  const recordAtOnce = watch();
  const result = execute();
  recordAtOnce(() => true);
  const recordLater = grid.data.all.find(key) === undefined ? undefined : watch();
  const value = await result;
  if (store.get(key) === undefined)
    recordLater?.(({ before, after }) => after === undefined && store.keyOf(before) === key);
  return value;
}
