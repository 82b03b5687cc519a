// Moves rows in the data, each move as one step that can be undone.
import { sameKey, type Key } from '../../collection-view/keys.js';
import { moveNodes, placeOf, type TreePlace } from '../../collection-view/tree/edits.js';
import type { XDataGrid } from '../data-grid.js';

type Places = [key: Key, place: TreePlace][];

/** Where rows are in the data, under no filter, the last row first. */
function placesOf<T>(grid: XDataGrid<T>, keys: readonly Key[]): Places {
  const tree = grid.sources.tree?.rows;
  const { all } = grid.data;
  let root = all;
  while (root.parentView) root = root.parentView;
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
    const whole = [all, all.parentView].some((view) => view && view.indexOf(place.beforeKey) >= 0);
    all.move(keys, whole ? place.beforeKey : null);
  }
}

function allPresent<T>(grid: XDataGrid<T>, keys: readonly Key[]): boolean {
  return keys.every((key) => grid.itemOf(key) !== undefined);
}

/** Moves rows, given in the order of the data, within a grid. Returns whether anything moved. */
export function moveWithin<T>(grid: XDataGrid<T>, keys: readonly Key[], place: TreePlace): boolean {
  const origins = placesOf(grid, keys);
  const step = (write: () => void) => (): void => {
    if (allPresent(grid, keys)) grid.data.edit(write);
  };
  const redo = step(() => put(grid, keys, place));
  const undo = step(() => origins.forEach(([key, origin]) => put(grid, [key], origin)));
  redo();
  const moved = placesOf(grid, keys).some(
    ([, { parentKey, beforeKey }], at) =>
      !sameKey(parentKey, origins[at][1].parentKey) ||
      !sameKey(beforeKey, origins[at][1].beforeKey),
  );
  if (moved) grid.editing.history.record({ undo, redo });
  return moved;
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
  redo();
  to.editing.history.record({ undo, redo });
  return newKeys;
}
