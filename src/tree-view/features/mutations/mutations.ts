import type { TreeNode } from '../../../rows/tree/hierarchy.js';
import { UndoHistory } from '../../../command/history.js';
import type { TreeChange } from '../../events.js';
import type { Item } from '../../core/base.js';
import type { TreeContext } from '../../core/context.js';

export function describeChange(
  type: 'update' | 'move',
  before: TreeNode<Item>,
  after: TreeNode<Item>,
): TreeChange<Item> {
  return {
    type,
    key: after.key,
    item: after.item,
    previous: before.item,
    index: after.index,
    from: before.index,
    parentKey: after.branch.owner?.key ?? null,
    previousParentKey: before.branch.owner?.key ?? null,
  };
}

/** Writes a user's renames and moves, and keeps them for undo. */
export class Mutations {
  readonly history = new UndoHistory();

  constructor(private readonly context: TreeContext) {}

  /** Runs a change and fires `x-items-change` with what it describes. Returns whether it did any. */
  write(change: () => TreeChange<Item>[]): boolean {
    const changes: TreeChange<Item>[] = [];
    try {
      this.context.data.edit(() => {
        for (const described of change()) changes.push(described);
      }, changes);
    } catch (error) {
      this.context.problems.report(error);
    }
    return changes.length > 0;
  }

  /**
   * Keeps a change that has been made. Each direction gives `undefined` when the data is no longer
   * as it left it; the step is then dropped, so that it neither harms nor blocks the older ones.
   */
  record(replay: (forward: boolean) => boolean | undefined): void {
    const run = (forward: boolean): boolean => {
      const done = replay(forward);
      if (done === undefined) this.history.forget(step);
      return !!done;
    };
    const step = { undo: () => run(false), redo: () => run(true) };
    this.history.record(step);
  }
}
