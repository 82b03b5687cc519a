import type { TreePlace } from '../collection-view/tree/edits.js';
import type { XTreeView } from './tree-view.js';

/** Alt with an arrow: past a sibling, out to follow the parent, or into the sibling above. */
export function nudge<T>(host: XTreeView<T>, index: number, arrow: string): void {
  const { rows, mover } = host;
  const keys = mover.keysAt(index);
  const moving = new Set(keys);
  const siblings = rows.siblingsOf(index).filter((at) => !moving.has(rows.at(at).key));
  const above = siblings.findLast((at) => at < index);
  const below = siblings.find((at) => at > index);
  const parent = rows.parentOf(index);
  const takesChildren = (at: number): boolean => {
    const row = rows.at(at);
    return row.kind === 'node' && mover.takesChildren(row.item);
  };
  let place: TreePlace | undefined;
  if (arrow === 'ArrowUp' && above !== undefined) place = mover.placeAt(above, 'before');
  else if (arrow === 'ArrowDown' && below !== undefined) place = mover.placeAt(below, 'after');
  else if (arrow === 'ArrowRight' && above !== undefined && takesChildren(above)) {
    place = mover.placeAt(above, 'into');
  } else if (arrow === 'ArrowLeft' && parent >= 0 && rows.at(parent).kind === 'node') {
    place = mover.placeAt(parent, 'after');
  }
  if (place) void mover.move(keys, place);
  else host.live.announce(host.words.say('treeNotMoved'));
}

/** Marks nodes for `paste`. Returns whether there were any. */
export function cut<T>({ mover, live, words }: XTreeView<T>, index: number): boolean {
  const keys = mover.keysAt(index);
  mover.lift(keys);
  if (keys.length) live.announce(words.say('treeCut', { name: mover.nameOf(keys) }));
  return keys.length > 0;
}

/** Returns whether anything had been cut. */
export function uncut<T>({ mover }: XTreeView<T>): boolean {
  const { size } = mover.lifted;
  mover.lift([]);
  return size > 0;
}

/** Moves what was cut into a folder, or to just after any other node. A refusal leaves it cut. */
export function paste<T>({ mover, rows }: XTreeView<T>, index: number): boolean {
  const keys = [...mover.lifted];
  if (!keys.length) return false;
  const row = rows.at(index);
  const place = mover.placeAt(
    index,
    row.kind === 'node' && !mover.takesChildren(row.item) ? 'after' : 'into',
  );
  if (mover.allows(keys, place)) mover.lift([]);
  void mover.move(keys, place);
  return true;
}
