import { isItemChange, type Change } from '../collection-view/changes.js';
import type { Key } from '../collection-view/keys.js';
import { sameOrdering, type Ordering } from '../collection-view/order-stage.js';
import type { LoadChildren } from '../rows/tree/child-loader.js';
import { TreeRows } from '../rows/tree/tree-rows.js';
import { CollectionView } from '../collection-view/view.js';
import { emitError } from '../element/events.js';
import { orderingOf } from '../element/list/ordering.js';
import { Reloader } from '../element/list/reloader.js';
import { RootedRows } from './rooted-rows.js';
import type { XTreeView } from './tree-view.js';

/** Keeps the tree's rows in step with the element's data and properties. */
export class TreeModel<T> {
  readonly tree: TreeRows<T>;
  readonly rows: RootedRows<T>;
  private readonly reloader: Reloader<LoadChildren<T>>;
  private ordering: Ordering<T> = { sort: [], groupBy: [], locale: undefined };

  constructor(private readonly host: XTreeView<T>) {
    this.tree = new TreeRows(new CollectionView<T>(), {
      onChange: () => host.requestUpdate(),
      onError: (error, inData) => this.report(error, inData),
    });
    this.rows = new RootedRows(this.tree);
    this.reloader = new Reloader(
      host,
      () => host.loadChildren,
      () => this.tree.lazy,
    );
    host.addController({
      hostUpdate: () => this.reloader.sync(),
      hostDisconnected: () => this.reloader.stop(),
    });
    host.data.listeners.add((changes) => this.follow(changes));
  }

  /** Catches up with the properties, so that a method works right after they were set. */
  sync(): TreeRows<T> {
    const { host, tree } = this;
    host.data.sync();
    const { problems } = host;
    const ordering = orderingOf(host, host.sort);
    if (!sameOrdering(ordering, this.ordering)) this.ordering = ordering;
    this.rows.hasRoot = !!host.rootLabel;
    tree.configure({
      ...this.ordering,
      itemChildren: problems.guardAccessor(host.itemChildren ?? undefined),
      itemParent: problems.guardAccessor(host.itemParent ?? undefined),
      hasChildren: problems.guardAccessor(host.hasChildren ?? undefined),
      itemKey: host.itemKey,
      loadChildren: this.reloader.load,
      dim: host.filterMode === 'dim',
      // Checks are the user's work, and would go with the nodes that hold them.
      unloadOnCollapse: host.unloadOnCollapse && ((key) => !host.selection.holdsChecks(key)),
      needsChildrenOf: (key) => host.selection.holdsChecks(key),
    });
    host.search.sync();
    return tree;
  }

  /** Whether the order of siblings is decided by a sort, and not by the data. */
  get isSorted(): boolean {
    return !!(this.ordering.sort.length || this.host.data.givenView?.sort.length);
  }

  /** Whether the item has children, or is the kind that could have. */
  isFolder(item: T): boolean {
    const { hierarchy, shape } = this.tree.data;
    const { problems } = this.host;
    if (hierarchy.source.childrenOf(item)) return true;
    if (shape.hasChildren && problems.guardReader(shape.hasChildren)(item)) return true;
    return (
      !shape.itemParent &&
      Array.isArray(problems.guardReader(shape.itemChildren || 'children')(item))
    );
  }

  private follow(changes: readonly Change<T>[]): void {
    const { host, tree } = this;
    if (changes.every(({ type }) => type === 'current')) return;
    const before = tree.data.lastHierarchy;
    tree.refresh(
      changes.some(({ type }) => type === 'reset'),
      host.data.all,
    );
    if (!before || !host.selection.model.size || host.itemParent) return;
    const gone: Key[] = changes.filter(isItemChange).flatMap(({ type, key, previous }) => {
      if (type === 'add' || type === 'move' || !before.source.childrenOf(previous)) return [];
      const [old, kept] = [before, tree.data.hierarchy].map(
        (hierarchy) => new Set(hierarchy.family(key).map((node) => node.key)),
      );
      return [...old].filter((each) => !kept.has(each));
    });
    host.selection.forget(gone);
  }

  private report(error: Error, inData: boolean): void {
    const { host } = this;
    if ([...this.tree.data.loader.errors.values()].includes(error)) {
      // The node's own row shows this one.
      emitError(host, error);
      host.live.announce(host.words.say('loadFailed', { reason: error.message }));
    } else if (!inData) host.problems.reportOnce(error);
    else if (!host.problems.message) {
      host.problems.check('items', error.message, () => this.tree.data.isFaulty);
    }
  }
}
