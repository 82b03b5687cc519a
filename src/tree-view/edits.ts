import type { TreeNode } from '../rows/tree/hierarchy.js';
import { UndoHistory } from '../command/history.js';
import type { TreeChange } from './events.js';
import type { XTreeView } from './tree-view.js';

export function describeChange<T>(
  type: 'update' | 'move',
  before: TreeNode<T>,
  after: TreeNode<T>,
): TreeChange<T> {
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
export class Edits<T> {
  readonly history = new UndoHistory();

  constructor(private readonly host: XTreeView<T>) {}

  /** Runs a change and fires `x-items-change` with what it describes. Returns whether it did any. */
  write(change: () => TreeChange<T>[]): boolean {
    const changes: TreeChange<T>[] = [];
    try {
      this.host.data.edit(() => {
        for (const described of change()) changes.push(described);
      }, changes);
    } catch (error) {
      this.host.problems.report(error);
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
