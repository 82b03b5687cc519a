import type { Key } from '../../collection-view/keys.js';
import { finish } from '../../collection-view/work.js';
import type { Branch, Hierarchy } from './hierarchy.js';
import type { TreeRows } from './tree-rows.js';

export type CheckState = boolean | 'mixed';

/**
 * Tri-state checks. Only leaves, and nodes whose children are not loaded, hold a check. A check on
 * any other node sinks to its children, and that node's state follows from theirs. So children
 * that load later inherit a check, while a node added to a checked folder does not.
 */
export class TreeChecks<T> {
  /** Also holds keys that the data lacks, as they may come later. */
  private marks = new Set<Key>();
  /** Nodes that were unchecked before their children came. */
  private cleared = new Set<Key>();
  private states = new Map<Key, CheckState>();
  /** Nodes known to be partly checked, until their children are loaded. */
  private mixed = new Set<Key>();
  private derivedFor?: Hierarchy<T>;
  private isCurrent = false;

  constructor(
    private readonly rows: TreeRows<T>,
    private readonly isDisabled: (item: T) => boolean,
  ) {}

  stateOf(key: Key): CheckState {
    this.derive();
    return this.states.get(key) ?? this.marks.has(key);
  }

  /** The keys of all checked nodes, parents included. */
  get keys(): Key[] {
    this.derive();
    return [...this.keysIn(true), ...this.marks];
  }

  /** The nodes that are partly checked. */
  get mixedKeys(): Key[] {
    this.derive();
    return [...new Set([...this.keysIn('mixed'), ...this.mixed])];
  }

  /** The partly checked nodes whose children must be loaded to tell which of them are checked. */
  get unexplained(): Key[] {
    this.derive();
    return [...this.mixed].filter((key) => this.states.has(key));
  }

  /** The fewest keys from which `replace` makes the same checks. */
  get topmostKeys(): Key[] {
    const keys = new Set(this.keys);
    const { hierarchy } = this.rows.data;
    for (const { owner, items } of keys.size ? finish(hierarchy.branches()) : []) {
      if (!owner || this.states.get(owner.key) !== true) continue;
      for (const item of items)
        if (!this.isDisabled(item)) keys.delete(hierarchy.source.keyOf(item));
    }
    return [...keys];
  }

  /** Checks exactly these nodes. `mixed` names lazy nodes that hold some of them. */
  replace(keys: Iterable<Key>, mixed: readonly Key[] = []): void {
    this.marks = new Set(keys);
    this.cleared = new Set();
    this.mixed = new Set(mixed);
    this.states = new Map();
    this.isCurrent = false;
  }

  /** Checks or clears nodes and all below them, but for disabled ones. Returns whether any changed. */
  set(keys: readonly Key[], checked: boolean): boolean {
    this.derive();
    const { hierarchy } = this.rows.data;
    const { size } = this.marks;
    let settled = false;
    const branches: Branch<T>[] = [];
    const visit = (branch: Branch<T>, index: number): void => {
      const item = branch.items[index];
      if (this.isDisabled(item)) return;
      const sub = hierarchy.subsOf(branch).get(index);
      if (sub?.items.length) return void branches.push(sub);
      const key = hierarchy.source.keyOf(item);
      this.marks[checked ? 'add' : 'delete'](key);
      if (!sub) return;
      this.cleared[checked ? 'delete' : 'add'](key);
      this.states.delete(key);
      settled = this.mixed.delete(key) || settled;
    };
    for (const key of keys) {
      const node = hierarchy.find(key);
      if (node) visit(node.branch, node.index);
    }
    for (const branch of branches) branch.items.forEach((_, index) => visit(branch, index));
    this.isCurrent = false;
    return settled || size !== this.marks.size;
  }

  /** Drops the checks of nodes that have been removed. */
  forget(keys: Iterable<Key>): void {
    for (const key of keys) this.marks.delete(key);
    this.isCurrent = false;
  }

  private keysIn(state: CheckState): Key[] {
    return [...this.states.keys()].filter((key) => this.states.get(key) === state).reverse();
  }

  private derive(): void {
    const { hierarchy } = this.rows.data;
    const { marks, cleared, mixed, states: before, derivedFor: earlier } = this;
    if (this.isCurrent && earlier === hierarchy) return;
    this.isCurrent = true;
    this.derivedFor = hierarchy;
    if (!marks.size && !cleared.size && !mixed.size && !before.size) return;
    const { source } = hierarchy;
    const branches = finish(hierarchy.branches());

    for (const { owner, items, subs } of branches) {
      if (!owner) continue;
      if (items.length) mixed.delete(owner.key);
      if (!items.length) {
        // Its children may just have been dropped. It takes over their checks, or notes that it has some.
        const state = marks.has(owner.key) ? undefined : before.get(owner.key);
        if (!state) continue;
        for (const { key } of earlier!.family(owner.key)) {
          if (state === true) marks.delete(key);
          else if (before.has(key)) mixed.add(key);
        }
        if (state === true) marks.add(owner.key);
      } else if (marks.delete(owner.key)) {
        for (const item of items) if (!this.isDisabled(item)) marks.add(source.keyOf(item));
      } else if (cleared.delete(owner.key)) {
        for (const item of items) if (!this.isDisabled(item)) marks.delete(source.keyOf(item));
        for (const sub of subs!.values()) cleared.add(sub.owner!.key);
      }
    }

    const states = (this.states = new Map<Key, CheckState>());
    for (let place = branches.length - 1; place > 0; place--) {
      const { owner, items } = branches[place];
      const { key } = owner!;
      let state: CheckState | undefined;
      for (let index = 0; index < items.length && state !== 'mixed'; index++) {
        const child = source.keyOf(items[index]);
        const own = states.get(child) ?? marks.has(child);
        state = (state ?? own) === own ? own : 'mixed';
      }
      if (!items.length && !marks.has(key) && mixed.has(key)) state = 'mixed';
      if (state) states.set(key, state);
    }
  }
}
