// Moves rows in the data, each move as one step that can be undone.
import { sameKey, type Key } from '../../../collection-view/keys.js';
import type { Step } from '../../../command/history.js';
import type { TreePlace } from '../../../rows/tree/edits.js';
import type { Places } from '../../../rows/write/row-writer.js';
import type { GridContext } from '../../core/context.js';
import type { Mutations } from '../mutations/index.js';

/** What a move needs of a grid. */
export interface MovableRows extends Pick<Mutations, 'store' | 'rules' | 'changes'> {
  readonly data: GridContext['data'];
}

function allPresent({ store }: MovableRows, keys: readonly Key[]): boolean {
  return keys.every((key) => store.get(key) !== undefined);
}

function putBack({ store }: MovableRows, places: Places): void {
  for (const [key, place] of places) store.writer.put([key], place);
}

/** Whether rows, given in the order of the data, are at a place already. */
export function areAt({ store }: MovableRows, keys: readonly Key[], place: TreePlace): boolean {
  const moving = new Set(keys);
  const [[, last], ...others] = store.writer.placesOf(keys);
  const areTogether = others.every(([, { beforeKey }]) => moving.has(beforeKey));
  const isThere = sameKey(last.beforeKey, place.beforeKey) || moving.has(place.beforeKey);
  return areTogether && isThere && sameKey(last.parentKey, place.parentKey);
}

/** The step is recorded first, for a listener of the change that offers to undo it. */
function perform({ changes: { history } }: MovableRows, step: Step): void {
  history.record(step);
  try {
    step.redo();
  } catch (error) {
    history.forget(step);
    throw error;
  }
}

/** Moves rows, given in the order of the data, within a grid. */
export function moveWithin(rows: MovableRows, keys: readonly Key[], place: TreePlace): void {
  const { store } = rows;
  const origins = store.writer.originsOf(keys);
  const move = (write: () => void): void => {
    if (allPresent(rows, keys)) store.writer.move(keys, write);
  };
  perform(rows, {
    redo: () => move(() => store.writer.put(keys, place)),
    undo: () => move(() => putBack(rows, origins)),
  });
}

function transfer(
  from: MovableRows,
  to: MovableRows,
  keys: readonly Key[],
  arrange: () => void,
): void {
  if (!allPresent(from, keys)) return;
  const items = keys.map((key) => from.store.get(key));
  if (items.some((item) => from.rules.isLocked(item) || to.store.current(item) !== undefined))
    return;
  to.data.edit((all) => {
    for (const item of items) all.add(item);
    arrange();
  });
  from.data.edit((all) => keys.forEach((key) => all.remove(key)));
}

/** Moves rows from one flat grid to another. The step goes into the history of the one they reach. */
export function moveBetween(
  from: MovableRows,
  to: MovableRows,
  keys: readonly Key[],
  place: TreePlace,
): Key[] {
  const origins = from.store.writer.placesOf(keys);
  const newKeys = keys.map((key) => to.store.keyOf(from.store.get(key)));
  perform(to, {
    redo: () => transfer(from, to, keys, () => to.store.writer.put(newKeys, place)),
    undo: () => transfer(to, from, newKeys, () => putBack(from, origins)),
  });
  return newKeys;
}
