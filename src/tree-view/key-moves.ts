import { spotAfterStep, type Spot, type Step } from '../element/drag/spots.js';
import type { XTreeView } from './tree-view.js';

const STEPS: Record<string, Step> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowRight: 'in',
  ArrowLeft: 'out',
};

/** Alt with an arrow: past a sibling, out to follow the parent, or into the sibling above. */
export function nudge<T>(host: XTreeView<T>, index: number, arrow: string): void {
  const { rows, mover } = host;
  const keys = mover.keysAt(index);
  const indices = keys.map((key) => rows.indexOf(key));
  const spot = spotAfterStep(rows, indices, STEPS[arrow]);
  const takes = ([at, where]: Spot): boolean => {
    const row = rows.at(at);
    return row.kind === 'node' && (where !== 'into' || mover.takesChildren(row.item));
  };
  if (spot && takes(spot)) void mover.move(keys, mover.placeAt(...spot));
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
