import type { ReactiveController } from 'lit';
import { isItemChange, type Change } from '../../collection-view/changes.js';
import type { Key } from '../../collection-view/keys.js';
import { finish } from '../../collection-view/work.js';
import { StaleNames } from '../columns/stale-names.js';
import type { XDataGrid } from '../data-grid.js';
import { ListSource } from './list-source.js';
import { RemoteSource } from './remote-source.js';
import type { RowSource } from './source.js';
import { TreeSource } from './tree-source.js';

/** While the data has fewer items, as when a feed starts, new ones may change a column's type. */
const ENOUGH = 20;

/** Picks the source that the host's properties ask for, and keeps the columns in step with it. */
export class Sources<T> implements ReactiveController {
  readonly staleNames: StaleNames<T>;
  private madeList?: ListSource<T>;
  private madeTree?: TreeSource<T>;
  private madeRemote?: RemoteSource<T>;
  private presented?: RowSource<T>;
  /** How many items of the present data the columns were judged by. */
  private sampled = 0;
  /** How many branches of a tree had been loaded when the columns were last judged. */
  private branchesSeen = 0;
  /** Set before the grid became a tree. */
  private earlyKeys: readonly Key[] = [];

  constructor(private readonly host: XDataGrid<T>) {
    this.staleNames = new StaleNames(host);
    host.addController(this);
    host.data.listeners.add((changes) => {
      if (changes[0]?.type === 'reset') this.sampled = 0;
      else if (host.data.changedOutside) {
        host.columnSet.learnFrom(() => [changes.filter(isItemChange).map(({ item }) => item)]);
      }
    });
  }

  get current(): RowSource<T> {
    return this.remote ?? this.tree ?? this.list;
  }

  get list(): ListSource<T> {
    return (this.madeList ??= new ListSource(this.host));
  }

  get tree(): TreeSource<T> | undefined {
    const { host } = this;
    const isTree = !host.dataSource && (host.itemChildren || host.itemParent || host.loadChildren);
    if (isTree && !this.madeTree) {
      this.madeTree = new TreeSource(host);
      this.madeTree.rows.expandedKeys = this.earlyKeys;
    }
    return isTree ? this.madeTree : undefined;
  }

  get expandedKeys(): readonly Key[] {
    return this.madeTree?.rows.expandedKeys ?? this.earlyKeys;
  }

  set expandedKeys(keys: readonly Key[]) {
    if (this.madeTree) this.madeTree.rows.expandedKeys = keys;
    else this.earlyKeys = keys;
  }

  get remote(): RemoteSource<T> | undefined {
    return this.host.dataSource ? (this.madeRemote ??= new RemoteSource(this.host)) : undefined;
  }

  /** Every item at hand, in no order and without a copy. */
  lists(): (readonly T[])[] {
    const { remote, tree, host } = this;
    if (tree) return finish(tree.rows.data.hierarchy.branches()).map(({ items }) => items);
    return [remote ? remote.list() : host.data.all.peek()];
  }

  /** Hears the changes of the host's view. */
  follow(changes: readonly Change<T>[]): void {
    this.madeTree?.rows.refresh(changes[0]?.type === 'reset');
  }

  /** Brings columns and rows up to date. */
  sync(): void {
    const { host, current, presented } = this;
    host.data.sync();
    if (current !== presented) presented?.stop?.();
    this.presented = current;
    if (current !== presented) this.sampled = 0;
    const sample = this.sampled < ENOUGH ? current.sample() : [];
    const isLarger = sample.length > this.sampled;
    if (isLarger) this.sampled = sample.length;
    host.columnSet.sync(host.columns ?? host.tables.columns, isLarger ? sample : undefined);
    const branches = this.tree?.rows.data.loader.loaded.size ?? 0;
    if (isLarger || this.remote || branches !== this.branchesSeen) {
      host.columnSet.learnFrom(() => this.lists());
    }
    this.branchesSeen = branches;
    if (this.sampled || this.remote) this.staleNames.sweep();
    host.filters.sync();
    current.present();
  }

  async setAllExpanded(expanded: boolean): Promise<void> {
    this.sync();
    this.host.requestUpdate();
    await this.current.setAllExpanded?.(expanded);
    this.host.saved.changed(false);
  }

  reveal(key: Key): void {
    this.sync();
    this.host.requestUpdate();
    this.current.reveal?.(this.host.data.resolveKey(key));
  }

  hostDisconnected(): void {
    this.presented?.stop?.();
  }
}
