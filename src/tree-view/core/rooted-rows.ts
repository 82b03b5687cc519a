import type { Key } from '../../collection-view/keys.js';
import type { GroupRow, NodeRow, RowModel } from '../../rows/rows.js';
import type { TreeRows } from '../../rows/tree/tree-rows.js';

/** A node, or the root that `rootLabel` adds. */
export type TreeRow<T> = NodeRow<T> | GroupRow<T>;

export const ROOT = Symbol('root');

const NO_GROUP = { value: null, id: '', level: 0, start: 0, count: 0, groups: [], items: [] };

export function isExpandable<T>(row: TreeRow<T>): boolean {
  return row.kind === 'group' || row.expandable;
}

/** The rows of a tree, beneath a root that is no part of the data if one is wanted. */
export class RootedRows<T> implements RowModel<T> {
  hasRoot = false;
  rootOpen = true;

  constructor(private readonly tree: TreeRows<T>) {}

  private get offset(): number {
    return Number(this.hasRoot);
  }

  private get isClosed(): boolean {
    return this.hasRoot && !this.rootOpen && !this.tree.filtered;
  }

  get count(): number {
    const { count, filtered } = this.tree;
    return this.isClosed ? 1 : filtered && !count ? 0 : count + this.offset;
  }

  at(index: number): TreeRow<T> {
    if (!this.hasRoot) return this.tree.at(index);
    if (!index)
      return { kind: 'group', key: ROOT, level: 0, group: NO_GROUP, expanded: !this.isClosed };
    const row = this.tree.at(index - 1);
    return { ...row, level: row.level + 1 };
  }

  indexOf(key: Key): number {
    if (key === ROOT) return this.count ? this.offset - 1 : -1;
    const index = this.isClosed ? -1 : this.tree.indexOf(key);
    return index < 0 ? -1 : index + this.offset;
  }

  parentOf(index: number): number {
    return index < this.offset ? -1 : this.tree.parentOf(index - this.offset) + this.offset;
  }

  /** The index after the last shown descendant of a row. */
  endOf(index: number): number {
    return index < this.offset ? this.count : this.tree.endOf(index - this.offset) + this.offset;
  }

  /** The indices of the shown rows with the same parent, the row's own included. */
  siblingsOf(index: number): number[] {
    const parent = this.parentOf(index);
    const end = parent < 0 ? this.count : this.endOf(parent);
    const siblings = [];
    for (let next = parent + 1; next < end; next = this.endOf(next)) siblings.push(next);
    return siblings;
  }
}
