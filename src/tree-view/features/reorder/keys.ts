import { matchesShortcut } from '../../../command/shortcut.js';
import { spotAfterStep, type Spot, type Step } from '../../../element/drag/spots.js';
import type { TreeContext } from '../../core/context.js';
import type { KeyPress } from '../../core/points.js';
import type { Mover } from './mover.js';

const STEPS: Record<string, Step> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowRight: 'in',
  ArrowLeft: 'out',
};

/** The keys that move nodes. */
export class MoveKeys {
  constructor(
    private readonly context: TreeContext,
    private readonly mover: Mover,
  ) {}

  /** Returns whether it took the key. */
  handle({ event, key, index }: KeyPress): boolean {
    if (key === 'Escape') return this.cancelCut();
    if (matchesShortcut(event, 'Mod+X')) return this.cut(index);
    if (matchesShortcut(event, 'Mod+V')) return this.paste(index);
    if (!event.altKey || !key.startsWith('Arrow')) return false;
    this.step(index, STEPS[key]);
    return true;
  }

  /** Moves past a sibling, out to follow the parent, or into the sibling above. */
  private step(index: number, step: Step): void {
    const { mover } = this;
    const { rows, live } = this.context;
    const keys = mover.keysAt(index);
    const indices = keys.map((key) => rows.indexOf(key));
    const spot = spotAfterStep(rows, indices, step);
    const accepts = ([at, where]: Spot): boolean => {
      const row = rows.at(at);
      return row.kind === 'node' && (where !== 'into' || mover.takesChildren(row.item));
    };
    if (spot && accepts(spot)) void mover.move(keys, mover.placeAt(...spot));
    else live.announce(mover.words.say('treeNotMoved'));
  }

  private cut(index: number): boolean {
    const { mover } = this;
    const keys = mover.keysAt(index);
    mover.markMoving(keys);
    if (!keys.length) return false;
    this.context.live.announce(mover.words.say('treeCut', { name: mover.nameOf(keys) }));
    return true;
  }

  private cancelCut(): boolean {
    const { size } = this.mover.moving;
    this.mover.markMoving([]);
    return size > 0;
  }

  /** Moves what was cut into a folder, or to just after any other node. A refusal leaves it cut. */
  private paste(index: number): boolean {
    const { mover } = this;
    const keys = [...mover.moving];
    if (!keys.length) return false;
    const row = this.context.rows.at(index);
    const isLeaf = row.kind === 'node' && !mover.takesChildren(row.item);
    const place = mover.placeAt(index, isLeaf ? 'after' : 'into');
    if (mover.allows(keys, place)) mover.markMoving([]);
    void mover.move(keys, place);
    return true;
  }
}
