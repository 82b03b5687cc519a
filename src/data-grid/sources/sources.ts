import type { ReactiveController } from 'lit';
import type { Change } from '../../collection-view/changes.js';
import type { Key } from '../../collection-view/keys.js';
import type { XDataGrid } from '../data-grid.js';
import { ListSource } from './list-source.js';
import { RemoteSource } from './remote-source.js';
import type { RowSource } from './source.js';
import { TreeSource } from './tree-source.js';

/** Picks the source that the host's properties ask for, and keeps the columns in step with it. */
export class Sources<T> implements ReactiveController {
  private madeList?: ListSource<T>;
  private madeTree?: TreeSource<T>;
  private madeRemote?: RemoteSource<T>;
  private presented?: RowSource<T>;
  private needsSample = true;
  /** Set before the grid became a tree. */
  private earlyKeys: readonly Key[] = [];
  /** Whether the rows were presented anew outside an update, which has yet to hear of it. */
  private isNew = false;

  constructor(private readonly host: XDataGrid<T>) {
    host.addController(this);
    host.data.listeners.add((changes) => {
      this.needsSample ||= changes[0]?.type === 'reset';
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
    const sample = this.needsSample || current !== presented ? current.sample() : undefined;
    // Until the first rows come there is nothing to judge the columns by.
    if (sample) this.needsSample = !sample.length;
    host.columnSet.sync(host.columns ?? host.tables.columns, sample?.length ? sample : undefined);
    host.filters.sync();
    if (current.present() && current === presented) this.isNew = true;
  }

  /** Whether the sort, groups or filters are new since this was last asked. */
  takeNews(): boolean {
    const { isNew } = this;
    this.isNew = false;
    return isNew;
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
