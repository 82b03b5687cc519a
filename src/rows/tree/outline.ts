import { CHUNK, finish, type Work } from '../../collection-view/work.js';
import type { Branch, Hierarchy, TreeNode } from './hierarchy.js';
import type { Matches } from './matches.js';
import { lastAtMost } from './search.js';
import type { Order, SiblingSorter } from './sibling-order.js';

/** An open branch, as it is shown. */
export interface Section<T> {
  readonly branch: Branch<T>;
  /** The row of the branch's owner, or -1. */
  readonly ownerRow: number;
  readonly count: number;
  /** The children that the filter keeps; all when absent. */
  readonly kept?: readonly number[];
  /** Its stretches of adjacent rows: where each starts among the siblings, and among all rows. */
  readonly positions: number[];
  readonly rows: number[];
  order?: Order;
  /** The row after its last descendant. */
  end: number;
}

export interface OutlineRules<T> {
  readonly sorter?: SiblingSorter<T>;
  readonly matches?: Matches<T>;
  /** Whether nodes that neither match nor lead to a match are left out. */
  readonly hides: boolean;
  /** Absent when nothing is open, which spares looking at the top level's children. */
  readonly isOpen?: (branch: Branch<T>) => boolean;
}

/**
 * The shown rows of a hierarchy, as stretches of adjacent siblings. Its size and the time to build
 * it follow the number of open branches, not of rows. Once built it never changes.
 */
export class Outline<T> {
  count = 0;
  readonly sections = new Map<Branch<T>, Section<T>>();
  private readonly starts: number[] = [];
  private readonly stretches: Section<T>[] = [];

  constructor(
    readonly hierarchy: Hierarchy<T>,
    readonly rules: OutlineRules<T>,
  ) {}

  *build(): Work<this> {
    const { hierarchy, rules } = this;
    const stack = [{ section: this.open(hierarchy.top), position: 0 }];
    for (let done = 0; stack.length;) {
      const frame = stack[stack.length - 1];
      const { section, position: first } = frame;
      const subs = rules.isOpen && hierarchy.subsOf(section.branch);
      // A short list of leaves is sorted when one of them is first drawn.
      if (!first && rules.sorter && (subs?.size || section.count > CHUNK)) {
        section.order = yield* rules.sorter.orderOf(section.branch.items, section.kept);
      }
      const order = section.order ?? section.kept;
      let position = subs?.size ? first : section.count;
      let next: Branch<T> | undefined;
      while (position < section.count && !next) {
        const sub = subs!.get(order ? order[position] : position);
        if (sub && rules.isOpen!(sub)) next = sub;
        position++;
      }
      if (position > first) {
        this.starts.push(this.count);
        this.stretches.push(section);
        section.rows.push(this.count);
        section.positions.push(first);
        this.count += position - first;
      }
      frame.position = position;
      section.end = this.count;
      if (next) stack.push({ section: this.open(next), position: 0 });
      else stack.pop();
      if ((done += subs?.size ? position - first : 4) < CHUNK) continue;
      done = 0;
      yield;
    }
    return this;
  }

  sectionAt(row: number): Section<T> {
    return this.stretches[lastAtMost(this.starts, row)];
  }

  /** The row's zero-based place among its shown siblings. */
  positionAt(row: number, section: Section<T>): number {
    const stretch = lastAtMost(section.rows, row);
    return section.positions[stretch] + row - section.rows[stretch];
  }

  nodeAt(row: number, section = this.sectionAt(row)): TreeNode<T> {
    const position = this.positionAt(row, section);
    return this.hierarchy.nodeAt(section.branch, this.orderOf(section)?.[position] ?? position);
  }

  /** The node's row, or -1 when it is not shown. */
  rowOf(node: TreeNode<T>): number {
    const section = this.sections.get(node.branch);
    const position = section ? (this.orderOf(section)?.indexOf(node.index) ?? node.index) : -1;
    if (!section || position < 0) return -1;
    const stretch = lastAtMost(section.positions, position);
    return section.rows[stretch] + position - section.positions[stretch];
  }

  private orderOf(section: Section<T>): Order | undefined {
    const { sorter } = this.rules;
    return (section.order ??= sorter
      ? finish(sorter.orderOf(section.branch.items, section.kept))
      : section.kept);
  }

  private open(branch: Branch<T>): Section<T> {
    const { matches, hides } = this.rules;
    // A branch with no match below it is reached only through a match, and then shows everything.
    const kept = hides ? (matches?.kept.get(branch) ?? (branch.owner ? undefined : [])) : undefined;
    const section = {
      branch,
      ownerRow: this.count - 1,
      count: (kept ?? branch.items).length,
      kept,
      positions: [],
      rows: [],
      order: undefined,
      end: this.count,
    };
    this.sections.set(branch, section);
    return section;
  }
}
