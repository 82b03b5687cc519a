import type { Key } from '../../collection-view/keys.js';
import type { CollectionView } from '../../collection-view/view.js';
import { ChildLoader } from './child-loader.js';
import type { TreeDataListener } from './data-listener.js';
import { groupByParent, type Families } from './flat.js';
import { Hierarchy, type TreeNode, type TreeSource } from './hierarchy.js';
import type { LazyChildren } from './lazy-children.js';
import { childrenReader, type TreeShape } from './shape.js';

/** A view's items and the children loaded for them, read as one hierarchy. */
export class TreeData<T> {
  shape: TreeShape<T> = {};
  readonly loader = new ChildLoader<T>((key, error) => {
    this.lazy?.settled(key, error);
    this.cached = undefined;
    this.listener.changed(key);
    if (error) this.listener.failed(error, false);
  });
  /** Set by `addLazyLoading`. Without it, no children are loaded. */
  lazy?: LazyChildren<T>;
  /** The hierarchy that was read last, even if the data has changed since. */
  lastHierarchy?: Hierarchy<T>;
  /** Whether a fault has been found in the data as it now is. */
  isFaulty = false;
  private cached?: Hierarchy<T>;
  private roots?: readonly T[];
  private families?: Families<T>;
  private pruneIsDue = false;

  constructor(
    public view: CollectionView<T>,
    readonly listener: TreeDataListener,
  ) {}

  get hierarchy(): Hierarchy<T> {
    return (this.lastHierarchy = this.cached ??= this.read());
  }

  /** Reads the view again, and gives up the loads of nodes that are gone. */
  refresh(): void {
    this.roots = undefined;
    this.isFaulty = false;
    if (this.loader.pending.size) return this.prune();
    this.cached = undefined;
    this.listener.changed();
    // With no request to abort, one later check for removed nodes serves a run of changes.
    if (this.pruneIsDue || !(this.loader.loaded.size + this.loader.errors.size)) return;
    this.pruneIsDue = true;
    queueMicrotask(() => {
      this.pruneIsDue = false;
      this.forgetGone();
    });
  }

  /** Resolves when the node's children have arrived or failed to. Loaded ones are asked for again. */
  load({ key, item }: TreeNode<T>): Promise<void> | undefined {
    return this.lazy?.load(key, item);
  }

  /** Frees the loaded children of these nodes and of all below them. */
  unload(keys: Iterable<Key>): void {
    for (const key of keys) this.loader.loaded.delete(key);
    this.prune();
  }

  private prune(): void {
    this.cached = undefined;
    this.forgetGone();
    this.listener.changed();
  }

  private forgetGone(): void {
    const gone = this.loader.keys().filter((key) => !this.hierarchy.find(key));
    for (const key of gone) this.loader.forget(key);
    this.lazy?.prune();
  }

  /** Only the first fault is reported, since one usually brings many. */
  readonly report = (error: Error): void => {
    if (this.isFaulty) return;
    this.isFaulty = true;
    this.listener.failed(error, true);
  };

  /** The tree as it is with these loaded children. */
  read(loaded: ReadonlyMap<Key, readonly T[]> = this.loader.loaded): Hierarchy<T> {
    const { view, shape, report } = this;
    const keyOf = (item: T): Key => view.keyOf(item);
    if (!this.roots) {
      this.families = shape.itemParent
        ? groupByParent(view.items, keyOf, view.guard(shape.itemParent), report, this.families)
        : undefined;
      this.roots = this.families?.get(undefined) ?? view.items;
    }
    const childrenOf = view.guard(
      childrenReader(shape, keyOf, loaded, this.families),
    ) as TreeSource<T>['childrenOf'];
    return new Hierarchy({ roots: this.roots, keyOf, childrenOf, report });
  }
}
