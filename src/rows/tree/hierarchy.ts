import { isOwnKey, sameKey, type Key } from '../../collection-view/keys.js';
import { MAX_DEPTH, MAX_ITEMS, MAX_PARENTS, tooMany } from '../../collection-view/limits.js';
import { describeKey } from '../../collection-view/store.js';
import { CHUNK, finish, type Work } from '../../collection-view/work.js';
import { lastAtMost } from './search.js';

/** The children of one node, or the top level. Leaves have no object of their own. */
export interface Branch<T> {
  /** The node that has these children; none at the top level. */
  readonly owner?: TreeNode<T>;
  readonly level: number;
  /** In data order. It is empty only at the top level, or while the children are not loaded. */
  readonly items: readonly T[];
  /** The branches of those children that have one, by index, once `subsOf` has looked. */
  subs?: ReadonlyMap<number, Branch<T>>;
}

/** An item and its place. It holds until the data changes. */
export interface TreeNode<T> {
  readonly key: Key;
  readonly item: T;
  readonly branch: Branch<T>;
  readonly index: number;
}

export interface TreeSource<T> {
  readonly roots: readonly T[];
  keyOf(item: T): Key;
  /** Nothing for a leaf, and an empty list for children that are not loaded. */
  childrenOf(item: T): readonly T[] | undefined;
  report(error: Error): void;
}

const ENDLESS = 'Check that the children end, or load them on demand with loadChildren';
const NO_SUBS = new Map<number, never>();
const REMEMBERED_NODES = 4096;
/** Searching costs no memory, so an index of all keys is built only for a caller that keeps asking. */
const SEARCHES_BEFORE_INDEX = 12;

/** The node's ancestors, nearest first. */
export function ancestorsOf<T>(node: TreeNode<T>): TreeNode<T>[] {
  const ancestors = [];
  for (let owner = node.branch.owner; owner; owner = owner.branch.owner) ancestors.push(owner);
  return ancestors;
}

export function cycleError(key: Key): Error {
  return new TypeError(
    `the item with key ${describeKey(key)} is its own ancestor. Break the cycle.`,
  );
}

/**
 * One version of a tree's data, explored only as far as it is asked about. Nothing recurses.
 * A node whose children would close a cycle or pass a limit is reported, and read as a leaf.
 */
export class Hierarchy<T> {
  readonly top: Branch<T>;
  /** The branches met so far, by their owner's key. */
  private readonly owned = new Map<Key, Branch<T>>();
  /** Breadth first; complete up to the children of the first `explored` branches. */
  private readonly list: Branch<T>[];
  private explored = 0;
  private readonly remembered = new Map<Key, TreeNode<T> | undefined>();
  private searches = 0;
  private size: number;
  private parents = 0;
  private isFull = false;
  private index?: { ordinals: Map<Key, number>; starts: number[] };

  constructor(readonly source: TreeSource<T>) {
    this.list = [(this.top = { level: 0, items: source.roots })];
    this.size = source.roots.length;
  }

  nodeAt(branch: Branch<T>, index: number): TreeNode<T> {
    const item = branch.items[index];
    return { key: this.source.keyOf(item), item, branch, index };
  }

  subsOf(branch: Branch<T>): ReadonlyMap<number, Branch<T>> {
    if (branch.subs) return branch.subs;
    let subs: Map<number, Branch<T>> | undefined;
    for (let index = 0; index < branch.items.length && !this.isFull; index++) {
      const items = this.source.childrenOf(branch.items[index]);
      if (!items || !this.admits(items, branch.level + 1)) continue;
      const owner = this.nodeAt(branch, index);
      const sub = { owner, level: branch.level + 1, items, subs: undefined };
      if (!this.owned.has(owner.key)) this.owned.set(owner.key, sub);
      else if (ancestorsOf(owner).some(({ key }) => sameKey(key, owner.key))) {
        this.source.report(cycleError(owner.key));
        continue;
      } else this.reportDuplicate(owner.key);
      (subs ??= new Map()).set(index, sub);
    }
    return (branch.subs = subs ?? NO_SUBS);
  }

  /** The node's children; nothing for a leaf. */
  branchOf(node: TreeNode<T>): Branch<T> | undefined {
    return this.subsOf(node.branch).get(node.index);
  }

  /** Every branch, each after its parent. */
  *branches(): Work<readonly Branch<T>[]> {
    for (let done = 0; this.explored < this.list.length;) {
      done += this.exploreNext();
      if (done < CHUNK) continue;
      done = 0;
      yield;
    }
    return this.list;
  }

  /** A node and all that is loaded below it, level by level. Empty if no node has the key. */
  family(key: Key): TreeNode<T>[] {
    const top = this.find(key);
    const nodes = top ? [top] : [];
    for (const node of nodes) {
      const branch = this.branchOf(node);
      branch?.items.forEach((_, index) => nodes.push(this.nodeAt(branch, index)));
    }
    return nodes;
  }

  /** Notes a node that is in use, so that `find` has it at hand. */
  remember(node: TreeNode<T>): void {
    const known = this.remembered.get(node.key);
    if (known && (known.branch !== node.branch || known.index !== node.index)) {
      if (!isOwnKey(node.item, node.key)) this.reportDuplicate(node.key);
    } else if (!known) {
      if (this.remembered.size > REMEMBERED_NODES) this.remembered.clear();
      this.remembered.set(node.key, node);
    }
  }

  find(key: Key): TreeNode<T> | undefined {
    if (key == null) return undefined;
    if (this.remembered.has(key)) return this.remembered.get(key);
    const owner = this.owned.get(key)?.owner;
    if (owner || ++this.searches > SEARCHES_BEFORE_INDEX) return owner ?? this.lookUp(key);
    const node = this.search(key);
    if (node) this.remember(node);
    else this.remembered.set(key, undefined);
    return node;
  }

  private admits({ length }: readonly T[], level: number): boolean {
    if (this.isPast(level + 1, MAX_DEPTH, 'levels')) return false;
    this.isFull =
      this.isPast((this.size += length), MAX_ITEMS, 'nodes') ||
      this.isPast((this.parents += length && 1), MAX_PARENTS, 'nodes with children');
    return !this.isFull;
  }

  private isPast(count: number, limit: number, things: string): boolean {
    if (count > limit) this.source.report(new RangeError(tooMany(limit, things, ENDLESS)));
    return count > limit;
  }

  private exploreNext(): number {
    const branch = this.list[this.explored];
    for (const sub of this.subsOf(branch).values()) this.list.push(sub);
    this.explored++;
    return branch.items.length;
  }

  private search(key: Key): TreeNode<T> | undefined {
    for (let next = 0; next < this.list.length; next++) {
      const branch = this.list[next];
      const index = branch.items.findIndex((item) => sameKey(this.source.keyOf(item), key));
      if (index >= 0) return this.nodeAt(branch, index);
      if (next === this.explored) this.exploreNext();
    }
    return undefined;
  }

  private lookUp(key: Key): TreeNode<T> | undefined {
    if (!this.index) {
      const ordinals = new Map<Key, number>();
      let count = 0;
      const starts = finish(this.branches()).map(({ items }) => {
        for (const item of items) ordinals.set(this.source.keyOf(item), count++);
        return count - items.length;
      });
      this.index = { ordinals, starts };
    }
    const ordinal = this.index.ordinals.get(key);
    if (ordinal === undefined) return undefined;
    const place = lastAtMost(this.index.starts, ordinal);
    return this.nodeAt(this.list[place], ordinal - this.index.starts[place]);
  }

  private reportDuplicate(key: Key): void {
    this.source.report(
      new TypeError(
        `two items have the key ${describeKey(key)}. Set itemKey to a value that is unique in the whole tree.`,
      ),
    );
  }
}
