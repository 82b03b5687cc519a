import { contentOf } from '../content-of.js';
import type { Key } from '../../collection-view/keys.js';
import type { Reloadable } from '../reloadable.js';
import type { CollectionView } from '../../collection-view/view.js';
import type { ChildLoader, LoadChildren } from './child-loader.js';
import { ChildReload } from './child-reload.js';
import type { TreeDataListener } from './data-listener.js';
import type { Hierarchy } from './hierarchy.js';
import type { TreeShape } from './shape.js';

interface LazyData<T> {
  readonly view: CollectionView<T>;
  readonly shape: TreeShape<T>;
  readonly loader: ChildLoader<T>;
  read(loaded: ReadonlyMap<Key, readonly T[]>): Hierarchy<T>;
  unload(keys: Iterable<Key>): void;
}

/**
 * Keeps the loaded children of a tree to those of one `loadChildren`. When another replaces it, the
 * open nodes are asked about at once, and the closed ones when they open.
 */
export class LazyChildren<T> implements Reloadable {
  /** Resolves when the reload that is under way has ended, however it did. */
  reloading?: Promise<void>;
  private source?: LoadChildren<T>;
  private job?: ChildReload<T>;
  /** The nodes whose children an earlier function gave. */
  private readonly stale = new Set<Key>();
  /** Each node's children as they arrived, before any edit. */
  private readonly replies = new Map<Key, readonly T[]>();

  constructor(
    private readonly data: LazyData<T>,
    private readonly listener: TreeDataListener,
  ) {}

  get isCurrent(): boolean {
    return !this.source || this.source === this.data.shape.loadChildren;
  }

  get loading(): boolean {
    return !!this.job || this.data.loader.pending.size > 0;
  }

  get answer(): unknown {
    const fresh = [...this.replies].filter(([key]) => !this.stale.has(key));
    return [fresh.map(([, children]) => children), this.data.loader.errors.size];
  }

  /** Whether a node's children are to be asked for again as they show. */
  isDue(key: Key): boolean {
    return !this.job && this.stale.has(key);
  }

  load(key: Key, item: T): Promise<void> | undefined {
    const { loader, shape } = this.data;
    if (!shape.loadChildren) return undefined;
    if (!this.isCurrent && !this.job && !loader.pending.has(key)) this.adopt();
    return loader.load(key, item, this.held((this.source ??= shape.loadChildren)));
  }

  reload(): void {
    this.data.loader.errors.clear();
    this.adopt();
    this.listener.changed();
  }

  /** Drops the children of closed nodes that an earlier function gave, so that they never show. */
  dropStale(keys: readonly Key[]): void {
    const { loaded } = this.data.loader;
    const dropped = keys.filter(
      (key) =>
        loaded.has(key) &&
        (this.stale.has(key) || !this.isCurrent) &&
        loaded.get(key) === this.replies.get(key) &&
        !this.listener.showsChildrenOf(key) &&
        !this.listener.needsChildrenOf(key),
    );
    if (dropped.length) this.data.unload(dropped);
  }

  /** Drops all that was loaded, unless the newest function has given it all. */
  dropAllIfStale(): void {
    if (this.isCurrent && !this.stale.size) return;
    this.stop();
    this.source = undefined;
    for (const key of this.data.loader.keys()) this.data.loader.forget(key);
    this.data.unload([]);
  }

  /** Hears that a node's own request has ended. */
  settled(key: Key, error?: Error): void {
    const { loaded } = this.data.loader;
    if (this.stale.delete(key) && error) loaded.delete(key);
  }

  /** Forgets the nodes whose children are no longer loaded. */
  prune(): void {
    const { loaded } = this.data.loader;
    for (const key of this.stale) if (!loaded.has(key)) this.stale.delete(key);
    for (const key of this.replies.keys()) if (!loaded.has(key)) this.replies.delete(key);
  }

  stop(): void {
    this.job?.abort();
    this.job = this.reloading = undefined;
  }

  /** The function, with replies that wait until the children of the earlier one are gone. */
  private held(source: LoadChildren<T>): LoadChildren<T> {
    return async (item, options) => {
      const key = this.data.view.keyOf(item);
      const reply = await source(item, options);
      if (this.reloading) await this.reloading;
      return options.signal.aborted ? reply : this.accept(key, reply);
    };
  }

  /** A new function that gives the same children leaves them as they are, with their edits. */
  private accept(key: Key, reply: readonly T[]): readonly T[] {
    const shown = this.stale.has(key) ? this.data.loader.loaded.get(key) : undefined;
    const content = shown && contentOf(reply);
    if (shown && content && content === contentOf(this.replies.get(key))) return shown;
    this.replies.set(key, reply);
    return reply;
  }

  private adopt(): void {
    const { data, listener, stale } = this;
    const source = (this.source = data.shape.loadChildren ?? undefined);
    this.stop();
    if (!source) return;
    for (const key of data.loader.loaded.keys()) stale.add(key);
    data.loader.restart(this.held(source));
    const job = (this.job = new ChildReload<T>());
    const wanted = (): Key[] => [...stale].filter((key) => listener.showsChildrenOf(key));
    this.reloading = job
      .run(source, wanted, (loaded) => data.read(loaded))
      .then(() => {
        if (this.job === job) this.commit(job);
      });
  }

  private commit({ loader: arrived }: ChildReload<T>): void {
    const { data, listener, stale } = this;
    const { loaded, errors } = data.loader;
    this.job = this.reloading = undefined;
    let differs = false;
    for (const [key, reply] of arrived.loaded) {
      const children = this.accept(key, reply);
      differs ||= children !== loaded.get(key);
      loaded.set(key, children);
      stale.delete(key);
    }
    for (const [key, error] of arrived.errors) errors.set(key, error);
    // Where the open nodes show other data, the closed ones must not be found by a filter either.
    const dropped = [...stale].filter(
      (key) => !loaded.get(key)?.length || (differs && !listener.needsChildrenOf(key)),
    );
    data.unload([...arrived.errors.keys(), ...dropped]);
    for (const error of arrived.errors.values()) listener.failed(error, false);
  }
}
