import type { ReactiveController, ReactiveElement } from 'lit';
import type { Accessor } from '../../collection-view/accessor.js';
import { isItemChange, type Change, type ItemChange } from '../../collection-view/changes.js';
import { keyReader, numericKey, sameKey, type Key } from '../../collection-view/keys.js';
import { isTooLong, tooManyItems } from '../../collection-view/limits.js';
import { describeKey, repeatedKey } from '../../collection-view/store.js';
import { CollectionView, isView, type Source } from '../../collection-view/view.js';
import { Presenter } from '../../rows/list/presenter.js';
import type { Query } from '../../rows/query.js';
import { emit, emitError } from '../events.js';
import { windowOf } from '../window.js';
import type { Words } from '../strings/words.js';
import { MarkupWatcher } from './markup-watcher.js';
import type { Problems } from './problems.js';
import { readJsonItems, UrlLoader, type ResponseReader } from './url-loader.js';

/** Fired when a user has changed the data. `items` is all of it, before any sort or filter. */
export type XItemsChangeEvent<T> = CustomEvent<{
  items: readonly T[];
  changes: readonly ItemChange<T>[];
}>;

export interface ItemsHost<T> extends ReactiveElement {
  readonly src?: string;
  readonly itemKey?: Accessor<T>;
  readonly problems: Problems;
  readonly words: Words<'loadFailed'>;
  refresh(): void;
}

export interface ItemsOptions<T> {
  /** Makes items from the host's children; `undefined` when they hold none. */
  readMarkup?(): readonly T[] | undefined;
  /** Reads what `src` answered; JSON by default. */
  readResponse?: ResponseReader<T>;
  /** The key of an array's items when `itemKey` is not set. */
  defaultKey?: Accessor<T>;
  /** Hears the changes of `view`, its sort and filter included. */
  onChange?(changes: readonly Change<T>[]): void;
}

const NO_ITEMS: readonly never[] = Object.freeze([]);

/** Binds a control to its data: `items`, else `src`, else its markup. */
export class Items<T> implements ReactiveController {
  /** Hears the changes of `all`, new data as a reset, and moves of the given view's cursor. */
  readonly listeners = new Set<(changes: readonly Change<T>[]) => void>();
  /** Whether the data changed from outside since the last update. */
  changedOutside = false;
  private given?: Source<T> | null;
  private loaded?: readonly T[];
  private markup?: readonly T[];
  private loadedUrl?: string;
  private bound?: { source: unknown; key?: Accessor<T> };
  private base = new CollectionView<T>();
  private readonly own = new CollectionView(this.base);
  private readonly presenter: Presenter<T>;
  private readonly loader: UrlLoader<T>;
  private watcher?: MarkupWatcher;
  private subscriptions: (() => void)[] = [];
  private editing = false;
  private checked = true;
  /** Whether the last `items` were too many, and so the earlier ones stay. */
  private refused = false;

  constructor(
    private readonly host: ItemsHost<T>,
    private readonly options: ItemsOptions<T> = {},
  ) {
    this.own.onError = (error) => host.problems.reportOnce(error);
    this.presenter = new Presenter(host, this.own);
    this.loader = new UrlLoader<T>(options.readResponse ?? readJsonItems);
    host.addController(this);
  }

  /** Everything the control was given, unaffected by its own sort and filter. Write through it. */
  get all(): CollectionView<T> {
    this.sync();
    return this.base;
  }

  /** The control's private view of `all`. It is always the same object. Never subscribe to it. */
  get view(): CollectionView<T> {
    this.sync();
    return this.own;
  }

  /** What `items` reads as. */
  get source(): Source<T> {
    return this.givenView ?? this.all.source;
  }

  set source(source: Source<T> | null | undefined) {
    this.refused = isTooLong(source);
    if (this.refused) return;
    // The array that an edit reported, handed back, is no new data. The array behind a view is.
    const { bound } = this;
    if (bound && !isView(bound.source as Source<T>) && source === this.base.source) {
      bound.source = source;
    } else if (!isView(source)) this.bound = undefined;
    this.given = source;
  }

  get givenView(): CollectionView<T> | undefined {
    return isView(this.given) ? this.given : undefined;
  }

  /** Whether `src` is being loaded. */
  get loading(): boolean {
    return this.loader.loading;
  }

  /** Whether a long sort or filter is under way. The rows are the earlier ones until it ends. */
  get busy(): boolean {
    return this.presenter.busy;
  }

  /** Shapes `view`. Call it on every update. Returns whether the query is a new one. */
  present(query: Query<T>): boolean {
    return this.presenter.present(query, this.all.count);
  }

  /** The key as the data spells it: an attribute's text finds a numeric key. */
  resolveKey(key: Key): Key {
    const number = numericKey(key);
    if (number === undefined || this.all.indexOf(key) >= 0) return key;
    return this.all.indexOf(number) >= 0 ? number : key;
  }

  /**
   * Makes a user's changes in one batch, fires one `x-items-change`, and returns the changes.
   * Changes that the view cannot see, as deep in a tree, are put into `reported` by `write` instead.
   */
  edit(write: (all: CollectionView<T>) => void, reported?: ItemChange<T>[]): ItemChange<T>[] {
    const { all } = this;
    let root = all;
    while (root.parentView) root = root.parentView;
    const changes = reported ?? [];
    const { version } = root;
    const stop = root.subscribe((notice) => {
      for (const change of notice) if (!reported && isItemChange(change)) changes.push(change);
    });
    this.editing = true;
    try {
      all.batch(() => {
        write(all);
      });
    } finally {
      this.editing = false;
      stop();
      if (changes.length || root.version !== version) {
        emit(this.host, 'x-items-change', { items: root.source, changes });
      }
    }
    return changes;
  }

  /** Reads the data again: the array or view, the markup, or `src`. */
  refresh(): void {
    this.host.problems.clear();
    if (this.given == null) this.loadedUrl = undefined;
    // An array may have grown in place.
    this.refused = isTooLong(this.given);
    if (!this.refused) this.all.refresh();
  }

  /** Makes the next `sync` read the markup, as when its reader has only now arrived. */
  rereadMarkup(): void {
    this.watcher?.markChanged();
  }

  hostConnected(): void {
    this.subscribe();
    // Changes made while the host was away went unheard.
    this.notify([{ type: 'reset' }]);
    this.options.onChange?.([{ type: 'reset' }]);
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.unsubscribe();
    if (this.loading) this.loadedUrl = undefined;
    this.loader.abort();
  }

  /** Misuse is looked for only now, when properties set in any order have all arrived. */
  hostUpdate(): void {
    const { all, given } = this;
    const { problems } = this.host;
    if (this.refused) problems.check('items', tooManyItems(), () => this.refused);
    if (this.checked) return;
    this.checked = true;
    // Other `items` clear every problem.
    const isList = given == null || isView(given) || Array.isArray(given);
    problems.check('items', 'give an array or a CollectionView.', () => !isList);
    const repeated = (): Key[] => repeatedKey(all.peek(), all.keyOf);
    for (const key of repeated()) {
      const hint = `two have the key ${describeKey(key)}. Set item-key to a field that is unique.`;
      problems.check('items', hint, () => repeated().length);
    }
  }

  hostUpdated(): void {
    this.changedOutside = false;
  }

  /** Catches up with the host's properties and markup. */
  sync(): void {
    const { host, options } = this;
    this.syncUrl();
    if (typeof MutationObserver === 'function') {
      this.watcher ??= new MarkupWatcher(host, () => {
        host.requestUpdate();
      });
      if (this.watcher.takeChange()) this.markup = options.readMarkup?.();
    }
    const source = this.given ?? (host.src ? this.loaded : this.markup) ?? NO_ITEMS;
    const key = host.itemKey || undefined;
    if (this.bound?.source === source && this.givesSameKeys(this.bound.key, key)) {
      this.bound.key = key;
      return;
    }
    // A new key must not drop the edits made so far.
    const data = this.bound?.source === source && !isView(source) ? this.base.source : source;
    this.bound = { source, key };
    this.bind(data, this.bound);
  }

  /** A framework passes a newly made key function with every render, which is no new data. */
  private givesSameKeys(a?: Accessor<T>, b?: Accessor<T>): boolean {
    if (a === b || typeof a !== 'function' || typeof b !== 'function') return a === b;
    const { keyOf } = this.base;
    const read = keyReader(this.host.problems.guard(b, undefined));
    return this.base.peek().every((item) => sameKey(keyOf(item), read(item)));
  }

  /** A key function is read from `bound` for each item, since an equivalent one may replace it. */
  private bind(source: Source<T>, bound: { key?: Accessor<T> }): void {
    const { problems } = this.host;
    problems.clear();
    const newest = (item: T): unknown => (bound.key as (item: T) => unknown)(item);
    const key =
      typeof bound.key === 'function' ? keyReader(problems.guard(newest, undefined)) : bound.key;
    if (isView(source)) this.base = key ? new CollectionView(source, { key }) : source;
    else {
      this.refused ||= isTooLong(source);
      const items = Array.isArray(source) && !isTooLong(source) ? source : [];
      this.base = new CollectionView<T>(items, { key: key ?? this.options.defaultKey });
    }
    this.checked = false;
    if (this.subscriptions.length) this.subscribe();
    this.own.source = this.base;
    this.notify([{ type: 'reset' }]);
  }

  private syncUrl(): void {
    const { host } = this;
    const url = this.given == null && host.src ? host.src : undefined;
    if (url === this.loadedUrl || !host.isConnected) return;
    this.loadedUrl = url;
    if (url) void this.load(url);
    else this.loader.abort();
  }

  private async load(url: string): Promise<void> {
    const { host } = this;
    try {
      this.loaded = (await this.loader.load(url, windowOf(host))) ?? this.loaded;
    } catch (thrown) {
      const reason = emitError(host, thrown).message;
      host.problems.show(host.words.say('loadFailed', { reason }), () => {
        host.refresh();
      });
    }
    host.requestUpdate();
  }

  private subscribe(): void {
    this.unsubscribe();
    const { base, givenView, host } = this;
    this.subscriptions = [
      base.subscribe((changes) => {
        this.changedOutside ||= !this.editing;
        this.notify(changes);
        host.requestUpdate();
      }),
      this.own.subscribe((changes) => {
        this.options.onChange?.(changes);
        host.requestUpdate();
      }),
    ];
    if (!givenView || givenView === base) return;
    this.subscriptions.push(
      givenView.subscribe((changes) => {
        const moves = changes.filter(({ type }) => type === 'current');
        if (moves.length) this.notify(moves);
      }),
    );
  }

  private unsubscribe(): void {
    for (const end of this.subscriptions.splice(0)) end();
  }

  private notify(changes: readonly Change<T>[]): void {
    for (const listener of this.listeners) listener(changes);
  }
}
