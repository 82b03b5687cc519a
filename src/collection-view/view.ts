import type { Accessor } from './accessor.js';
import { batch, ChangeFeed, countEdit, describeEdit, type ChangeListener } from './changes.js';
import type { Predicate } from './predicate.js';
import { findGroups } from './groups.js';
import { guardFor } from './guard.js';
import { KeyIndex } from './key-index.js';
import { guardKey, keyReader, patched, sameKey, type Key, type Patch } from './keys.js';
import { checkCount } from './limits.js';
import type { Group } from './group.js';
import { Pipeline, PLAIN, toGroupBy, toSort, type GroupBy, type Shape } from './shape.js';
import type { SortDescriptor } from './sort/sort.js';
import { outletOf, type Delta, type StageEdit } from './stage.js';
import { describeKey, ItemStore } from './store.js';
import { finishInSlices } from './work.js';

export interface CollectionViewOptions<T> {
  /** What identifies an item. By default the parent view's key; else `id`, `value` or the item. */
  key?: Accessor<T>;
  /** The language whose dictionary order sorts text. */
  locale?: string;
}

export type Source<T> = readonly T[] | CollectionView<T>;

/** Past this many edits in one batch, sorting once costs less than placing each. */
const EDITS_PER_REBUILD = 2048;

/** Shared by all copies of the library, which `instanceof` would tell apart. */
const BRAND = Symbol.for('x-controls.view');

export function isView<T>(value: Source<T> | null | undefined): value is CollectionView<T> {
  return BRAND in Object(value);
}

/**
 * A filtered, sorted and grouped view of an array or of another view. Changes made through any
 * view reach all views of the same data. The caller's array and items are never modified.
 */
export class CollectionView<T = unknown> implements Iterable<T> {
  /** @internal Changes whenever what the view shows may have changed. */
  version = 0;
  /** @internal Hears what accessors and filters throw, in this view and in those that it shows. */
  onError?: (error: unknown) => void;
  /** @internal Has an accessor read a blank where it throws, provided that an `onError` hears it. */
  readonly guard = guardFor((error) => this.fail(error));
  /** @internal Passes an error on, or throws it when nobody hears. */
  readonly fail = (error: unknown): void => {
    if (!this.notifyError(error)) throw error;
  };
  private parent?: CollectionView<T>;
  private ownStore?: ItemStore<T>;
  private ownKeys?: { store: ItemStore<T>; index: KeyIndex<T> };
  private pipeline!: Pipeline<T>;
  private cursor?: { key: Key };
  private foundGroups?: readonly Group<T>[];
  private reshapes = 0;
  private readonly feed = new ChangeFeed<T>();
  /** A view is kept alive by its parent only while somebody listens to it. */
  private readonly children = new Set<WeakRef<CollectionView<T>>>();
  private readonly heardChildren = new Set<CollectionView<T>>();
  private readonly self = new WeakRef(this);
  private readonly options: CollectionViewOptions<T>;

  constructor(source: Source<T> = [], options: CollectionViewOptions<T> = {}) {
    this.options = options;
    // Vue leaves such an object unwrapped; a deep proxy would slow every read.
    Object.defineProperties(this, { [BRAND]: { value: true }, __v_skip: { value: true } });
    this.attach(source, { ...(PLAIN as Shape<T>), locale: options.locale });
  }

  /** The parent view, or the array with every change made so far. */
  get source(): Source<T> {
    return this.parent ?? this.store.share();
  }

  set source(source: Source<T>) {
    this.attach(source, this.shape);
    this.reset();
  }

  /** The items as shown. Later changes leave this array as it is. */
  get items(): readonly T[] {
    const list = this.pipeline.output.list();
    return list === this.store.rows ? this.store.share() : list;
  }

  get count(): number {
    return this.pipeline.output.count;
  }

  /** The outermost groups; empty without `groupBy`. */
  get groups(): readonly Group<T>[] {
    return (this.foundGroups ??= findGroups(
      this.pipeline.output,
      this.shape.groupBy.map(this.guard),
    ));
  }

  /** Stable, in dictionary order, with blanks last. */
  get sort(): readonly SortDescriptor<T>[] {
    return this.shape.sort;
  }

  set sort(sort: readonly SortDescriptor<T>[] | null | undefined) {
    this.reshape({ sort: toSort(sort) });
  }

  /** Groups keep the order of the source, unless `sort` names the same accessor. */
  get groupBy(): readonly Accessor<T>[] {
    return this.shape.groupBy;
  }

  set groupBy(groupBy: GroupBy<T>) {
    this.reshape({ groupBy: toGroupBy(groupBy) });
  }

  /** The item under the cursor; undefined when there is none or a filter hides it. */
  get current(): T | undefined {
    return this.cursor && this.get(this.cursor.key);
  }

  /** Reads the key of an item. */
  get keyOf(): (item: T) => Key {
    return this.keys.keyOf;
  }

  at(index: number): T | undefined {
    return this.pipeline.output.at(index < 0 ? this.count + index : index);
  }

  /** The shown item with this key. */
  get(key: Key): T | undefined {
    return this.pipeline.output.at(this.indexOf(key));
  }

  /** The index of the shown item with this key, or -1. */
  indexOf(key: Key): number {
    return this.pipeline.output.positionOf(this.keys.indexOf(key));
  }

  [Symbol.iterator](): Iterator<T> {
    return this.items[Symbol.iterator]();
  }

  /** Sets the filter of this name, or removes it with `null`. An item must pass them all. */
  setFilter(name: string, test: Predicate<T> | null): void {
    const filters = new Map(this.shape.filters);
    const narrows = !filters.has(name);
    if (typeof test === 'function') filters.set(name, test);
    else if (test as unknown) throw new TypeError(`Give the filter "${name}" a function or null.`);
    else if (!filters.delete(name)) return;
    this.reshape({ filters }, narrows);
  }

  /** Adds an item at the end of the data, or just before the item shown at `index`. */
  add(item: T, index = Infinity): void {
    const { store } = this;
    checkCount(store.count + 1, 'CollectionView add()');
    const isPlain = this.pipeline.output === store;
    const before = Math.max(0, index);
    const place = (): number => (isPlain ? before : this.require(this.keyOf(this.at(before) as T)));
    this.commit(store.insert(item, index < this.count ? place() : store.count));
  }

  /** Replaces an item by a patched copy, and returns the copy. */
  update(key: Key, patch: Patch<T>): T {
    const item = patched(this.store.rows[this.require(key)], patch);
    const index = this.require(key);
    if (item !== this.store.rows[index]) this.commit(this.store.replace(index, item));
    return item;
  }

  /** Removes an item from the data. Returns false when no item has the key. */
  remove(key: Key): boolean {
    if (this.keys.indexOf(key) < 0) return false;
    this.commit(this.store.move(this.require(key), -1));
    return true;
  }

  /** @internal Removes the item shown at an index, which tells equal values apart. */
  removeAt(index: number): void {
    if (this.pipeline.output === this.store) this.commit(this.store.move(index, -1));
    else this.remove(this.keyOf(this.at(index) as T));
  }

  /** Puts items, in the order given, just before another in the data; with `null`, at its end. */
  move(keys: readonly Key[], beforeKey: Key): void {
    const { store, keyOf } = this;
    if (!Array.isArray(keys)) throw new TypeError('Give move() a list of keys.');
    const moving = new Set<Key>(keys);
    for (const key of moving) this.require(key);
    let end = beforeKey == null ? store.count : this.require(beforeKey);
    while (end < store.count && moving.has(keyOf(store.rows[end]))) end++;
    batch(() => {
      for (const key of [...moving].reverse()) {
        const from = this.require(key);
        if (from < end) end--;
        if (from !== end) this.commit(store.move(from, end));
      }
    });
  }

  /** Runs the action and tells listeners of all its changes in one notice. */
  batch<R>(action: () => R): R {
    return batch(action);
  }

  /** Reads the data again, after the caller changed it in place or a filter's inputs changed. */
  refresh(): void {
    checkCount(this.store.count, 'CollectionView refresh()');
    this.commit(this.store.reset());
  }

  /** Moves the cursor, or clears it with `null`. Returns false, and stays, for a key not shown. */
  moveCurrentTo(key: Key): boolean {
    if (key != null && this.indexOf(key) < 0) return false;
    if (sameKey(key ?? undefined, this.cursor?.key)) return true;
    this.cursor = key == null ? undefined : { key };
    batch(() => {
      this.feed.push({ type: 'current' });
    });
    return true;
  }

  /** Calls the listener with the changes of each batch. Returns the function that ends this. */
  subscribe(listener: ChangeListener<T>): () => void {
    const own: ChangeListener<T> = (changes) => {
      listener(changes);
    };
    this.feed.listeners.add(own);
    this.retain();
    return () => {
      this.feed.listeners.delete(own);
      this.retain();
    };
  }

  /** @internal */
  get parentView(): CollectionView<T> | undefined {
    return this.parent;
  }

  /** @internal */
  get shape(): Shape<T> {
    return this.pipeline.shape;
  }

  /** @internal The item with this key, even if a filter hides it. */
  find(key: Key): T | undefined {
    return this.store.at(this.keys.indexOf(key));
  }

  /** @internal The key that follows in the data, as `move` takes it: `null` after the last. */
  keyAfter(key: Key): Key {
    const next = this.require(key) + 1;
    return next < this.store.count ? this.keyOf(this.store.rows[next]) : null;
  }

  /** @internal The items as shown, not to be kept: unlike `items`, it forces no later copy. */
  peek(): readonly T[] {
    return this.pipeline.output.list();
  }

  /** @internal Changes several aspects at once; see `Pipeline` for `narrows`. */
  reshape(changes: Partial<Shape<T>>, narrows = false): void {
    this.adopt(this.pipelineFor(changes, narrows));
  }

  /** @internal As `reshape`, in slices. The view stays as it is until then; a later call wins. */
  async reshapeInSlices(changes: Partial<Shape<T>>, narrows = false): Promise<void> {
    const pipeline = this.pipelineFor(changes, narrows);
    const { version, reshapes } = this;
    const wanted = (): boolean => version === this.version && reshapes === this.reshapes;
    await finishInSlices(pipeline.build(), wanted);
    if (wanted()) this.adopt(pipeline);
    // The data changed meanwhile. Starting over could starve under a live feed.
    else if (reshapes === this.reshapes) this.reshape(changes);
  }

  private get store(): ItemStore<T> {
    return this.ownStore ?? (this.parent as CollectionView<T>).store;
  }

  private get keys(): KeyIndex<T> {
    const { store, parent, options } = this;
    if (!parent) return store.keys;
    if (!options.key) return parent.keys;
    if (this.ownKeys?.store !== store) {
      this.ownKeys = {
        store,
        index: new KeyIndex(store, guardKey(keyReader(options.key), this.fail)),
      };
    }
    return this.ownKeys.index;
  }

  private pipelineFor(changes: Partial<Shape<T>>, narrows: boolean): Pipeline<T> {
    this.reshapes++;
    const shape = { ...this.shape, ...changes };
    return new Pipeline(this.pipeline.input, shape, this, this.pipeline, narrows);
  }

  private adopt(pipeline: Pipeline<T>): void {
    const changed = pipeline.output !== this.pipeline.output;
    this.pipeline = pipeline;
    if (changed) this.reset();
  }

  private attach(source: Source<T>, shape: Shape<T>): void {
    const parent = isView(source) ? source : undefined;
    if (!parent && !Array.isArray(source)) {
      throw new TypeError('The source of a CollectionView is an array or another CollectionView.');
    }
    if (!parent) checkCount((source as readonly T[]).length, 'CollectionView source');
    for (let view = parent; view; view = view.parent) {
      if (view === this) throw new TypeError('A CollectionView cannot be its own source.');
    }
    this.parent?.children.delete(this.self);
    this.parent?.heardChildren.delete(this);
    this.parent?.retain();
    this.parent = parent;
    this.ownStore = parent
      ? undefined
      : new ItemStore(source as readonly T[], this.options.key, this.fail);
    const input = parent ? outletOf(() => parent.pipeline.output) : this.store;
    this.pipeline = new Pipeline(input, shape, this);
    parent?.children.add(this.self);
    this.retain();
  }

  private notifyError(error: unknown): boolean {
    this.onError?.(error);
    const heard = [...this.children].map((child) => child.deref()?.notifyError(error));
    return !!this.onError || heard.includes(true);
  }

  private retain(): void {
    const heard = this.feed.listeners.size + this.heardChildren.size > 0;
    this.parent?.heardChildren[heard ? 'add' : 'delete'](this);
    this.parent?.retain();
  }

  /** The store's index of the one item with this key. */
  private require(key: Key): number {
    const index = this.keys.indexOf(key);
    if (index < 0) throw new Error(`No item has the key ${describeKey(key)}.`);
    if (!this.keys.isAmbiguous(key)) return index;
    throw new Error(`Several items have the key ${describeKey(key)}. Keys must be unique.`);
  }

  private commit(delta: Delta<T>): void {
    if (this.parent) this.parent.commit(delta);
    else {
      batch(() => {
        this.follow(delta, countEdit() % EDITS_PER_REBUILD === 0);
      });
    }
  }

  private reset(): void {
    batch(() => {
      this.publish('reset', false);
    });
  }

  private follow(delta: Delta<T>, rebuild: boolean): void {
    this.version++;
    const own = this.pipeline.follow(delta, rebuild);
    if (typeof delta === 'object') this.keepCursor(delta, own);
    if (own) this.publish(own, rebuild);
  }

  private publish(delta: NonNullable<Delta<T>>, rebuild: boolean): void {
    this.version++;
    this.foundGroups = undefined;
    if (delta === 'reset') this.feed.push({ type: 'reset' });
    else if (delta.from !== delta.to || delta.item !== delta.previous) {
      this.feed.push(describeEdit(delta, this.keyOf));
    }
    for (const reference of this.children) {
      const child = reference.deref();
      if (child) child.follow(delta, rebuild);
      else this.children.delete(reference);
    }
  }

  /** The cursor follows a changed key, and steps to a neighbour when its item leaves the source. */
  private keepCursor({ from, to, item, previous }: StageEdit<T>, own: Delta<T>): void {
    if (!this.cursor || from < 0 || !sameKey(this.keyOf(previous), this.cursor.key)) return;
    if (to >= 0) {
      this.cursor = { key: this.keyOf(item) };
      return;
    }
    const next = typeof own === 'object' ? (this.at(own.from) ?? this.at(-1)) : undefined;
    this.cursor = next === undefined ? undefined : { key: this.keyOf(next) };
    this.feed.push({ type: 'current' });
  }
}
