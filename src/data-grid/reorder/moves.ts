// Moves rows in the data, each move as one step that can be undone.
import type { ItemChange } from '../../collection-view/changes.js';
import { sameKey, type Key } from '../../collection-view/keys.js';
import { moveNodes, originsOf, placeOf, type TreePlace } from '../../rows/tree/edits.js';
import type { TreeRows } from '../../rows/tree/tree-rows.js';
import type { Step } from '../../command/history.js';
import type { XDataGrid } from '../data-grid.js';

type Places = [key: Key, place: TreePlace][];

/** Where rows are in the data, under no filter, the last row first. */
function placesOf<T>(grid: XDataGrid<T>, keys: readonly Key[]): Places {
  const tree = grid.sources.tree?.rows;
  const { all } = grid.data;
  const { root } = grid.editing.store;
  const inList = (key: Key): TreePlace => {
    const next = root.indexOf(root.keyOf(all.get(key) as T)) + 1;
    return { parentKey: null, beforeKey: next < root.count ? all.keyOf(root.at(next) as T) : null };
  };
  return [...keys]
    .reverse()
    .map((key) => [key, tree ? placeOf(tree, tree.find(key)!) : inList(key)]);
}

function put<T>(grid: XDataGrid<T>, keys: readonly Key[], place: TreePlace): void {
  const tree = grid.sources.tree?.rows;
  const { all } = grid.data;
  if (tree) moveNodes(tree, keys, place);
  else {
    // The row to go before may have been removed since the move was first made.
    let view: typeof all | undefined = all;
    while (view && view.indexOf(place.beforeKey) < 0) view = view.parentView;
    all.move(keys, view ? place.beforeKey : null);
  }
}

function allPresent<T>(grid: XDataGrid<T>, keys: readonly Key[]): boolean {
  return keys.every((key) => grid.itemOf(key) !== undefined);
}

/** Whether rows, given in the order of the data, are at a place already. */
export function areAt<T>(grid: XDataGrid<T>, keys: readonly Key[], place: TreePlace): boolean {
  const moving = new Set(keys);
  const [[, last], ...others] = placesOf(grid, keys);
  const areTogether = others.every(([, { beforeKey }]) => moving.has(beforeKey));
  const isThere = sameKey(last.beforeKey, place.beforeKey) || moving.has(place.beforeKey);
  return areTogether && isThere && sameKey(last.parentKey, place.parentKey);
}

/** The view knows nothing of nested rows, so a tree's moves are told by hand. */
function editTree<T>(
  grid: XDataGrid<T>,
  tree: TreeRows<T>,
  keys: readonly Key[],
  write: () => void,
): void {
  const told: ItemChange<T>[] = [];
  grid.data.edit(() => {
    const before = keys.map((key) => tree.find(key)!);
    write();
    for (const { key, item: previous, index: from } of before) {
      const { item, index } = tree.find(key)!;
      told.push({ type: 'move', key, item, previous, index, from });
    }
  }, told);
}

/** The step is recorded first, for a listener of the change that offers to undo it. */
function perform<T>({ editing: { history } }: XDataGrid<T>, step: Step): void {
  history.record(step);
  try {
    step.redo();
  } catch (error) {
    history.forget(step);
    throw error;
  }
}

/** Moves rows, given in the order of the data, within a grid. */
export function moveWithin<T>(grid: XDataGrid<T>, keys: readonly Key[], place: TreePlace): void {
  const tree = grid.sources.tree?.rows;
  const origins = tree ? originsOf(tree, keys) : placesOf(grid, keys);
  const step = (write: () => void) => (): void => {
    if (!allPresent(grid, keys)) return;
    if (tree) editTree(grid, tree, keys, write);
    else grid.data.edit(write);
  };
  const redo = step(() => put(grid, keys, place));
  const undo = step(() => origins.forEach(([key, origin]) => put(grid, [key], origin)));
  perform(grid, { undo, redo });
}

/** Moves rows from one flat grid to another. The step goes into the history of the one they reach. */
export function moveBetween<T>(
  from: XDataGrid<T>,
  to: XDataGrid<T>,
  keys: readonly Key[],
  place: TreePlace,
): Key[] {
  const origins = placesOf(from, keys);
  const newKeys = keys.map((key) => to.data.all.keyOf(from.itemOf(key) as T));
  const carry = (
    a: XDataGrid<T>,
    b: XDataGrid<T>,
    old: readonly Key[],
    arrange: () => void,
  ): void => {
    if (!allPresent(a, old)) return;
    const items = old.map((key) => a.itemOf(key) as T);
    if (items.some((item) => a.editing.isLocked(item))) return;
    if (items.some((item) => b.itemOf(b.data.all.keyOf(item)) !== undefined)) return;
    b.data.edit((all) => {
      for (const item of items) all.add(item);
      arrange();
    });
    a.data.edit((all) => old.forEach((key) => all.remove(key)));
  };
  const redo = (): void => carry(from, to, keys, () => put(to, newKeys, place));
  const undo = (): void =>
    carry(to, from, newKeys, () => origins.forEach(([key, origin]) => put(from, [key], origin)));
  perform(to, { undo, redo });
  return newKeys;
}
