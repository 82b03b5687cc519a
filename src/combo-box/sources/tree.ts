import type { Key } from '../../collection-view/keys.js';
import { memo } from '../../collection-view/memo.js';
import type { Ordering } from '../../collection-view/order-stage.js';
import type { LoadChildren } from '../../rows/tree/child-loader.js';
import { openAncestors } from '../../rows/tree/expansion.js';
import { TreeRows } from '../../rows/tree/tree-rows.js';
import { finish } from '../../collection-view/work.js';
import { emitError } from '../../element/events.js';
import { orderingOf } from '../../element/list/ordering.js';
import type { Criterion } from '../../element/list/presenter.js';
import { Reloader } from '../../element/list/reloader.js';
import type { XComboBox } from '../combo-box.js';
import type { Source } from './source.js';

/** Nested or lazily loaded items, on the tree view's row model. */
export class TreeSource<T> implements Source<T> {
  private readonly tree: TreeRows<T>;
  private readonly reloader: Reloader<LoadChildren<T>>;
  private isOpen = false;
  private changes = 0;
  private search?: Criterion<T>;
  private readonly read = memo<void>();
  private readonly ordering = memo<Ordering<T>>();
  private readonly found = memo<readonly T[]>();

  constructor(private readonly host: XComboBox<T>) {
    this.reloader = new Reloader(
      host,
      () => host.loadChildren,
      () => this.tree.lazy,
    );
    this.tree = new TreeRows(host.data.all, {
      onChange: () => {
        this.changes++;
        host.requestUpdate();
      },
      // A failed load shows in its row.
      onError: (error, inData) =>
        inData
          ? host.problems.check('items', error.message, () => this.tree.data.isFaulty)
          : emitError(host, error),
    });
  }

  /** In step with the host, since its value is read before any update. */
  get rows(): TreeRows<T> {
    const { host } = this;
    const { data, itemKey, sort, words, problems } = host;
    const { all } = data;
    this.tree.configure({
      ...this.ordering([sort, words.lang], () => orderingOf(host, sort)),
      itemChildren: problems.guardAccessor(host.itemChildren),
      hasChildren: problems.guardAccessor(host.hasChildren),
      itemKey,
      loadChildren: this.reloader.load,
    });
    this.read([all, all.version], () => this.tree.refresh(true, all));
    return this.tree;
  }

  get version(): number {
    return this.rows && this.changes;
  }

  get pending(): boolean {
    return this.tree.busy || this.host.data.loading;
  }

  get complete(): boolean {
    return !this.host.loadChildren && !this.host.data.loading;
  }

  get matchCount(): number {
    return this.search ? this.tree.matchCount : this.tree.count;
  }

  find(key: Key): T | undefined {
    return this.tree.find(key)?.item;
  }

  isBranch(item: T): boolean {
    return !!this.tree.data.hierarchy.source.childrenOf(item);
  }

  /** Opens the way to a node. */
  reveal(key: Key): void {
    const node = this.rows.find(key);
    if (node) openAncestors(this.tree, [node]);
  }

  setExpanded(key: Key, expanded: boolean): void {
    if (expanded) this.tree.lazy.dropStale([key]);
    this.tree.setExpanded([key], expanded);
  }

  present(search?: Criterion<T>): void {
    this.search = search;
    const { rows } = this;
    // What another function gave while the list was last open must not be picked.
    if (!this.isOpen) rows.lazy.dropAllIfStale();
    this.isOpen = true;
    rows.setFilter(search?.test);
    this.reloader.sync();
  }

  matches(): readonly T[] {
    const { search } = this;
    const { hierarchy } = this.tree.data;
    return this.found([hierarchy, search], () =>
      finish(hierarchy.branches()).flatMap(({ items }) =>
        search ? items.filter(search.test) : items,
      ),
    );
  }

  stop(): void {
    this.isOpen = false;
    this.reloader.stop();
    this.tree.stop();
  }
}
