import { textOf } from '../../collection-view/accessor.js';
import type { Key } from '../../collection-view/keys.js';
import type { NodeRow, RowModel } from '../rows.js';
import type { SortDescriptor } from '../../collection-view/sort/sort.js';
import type { CollectionView } from '../../collection-view/view.js';
import { finishInSlices, type Work } from '../../collection-view/work.js';
import { Hierarchy, type Branch, type TreeNode } from './hierarchy.js';
import { findMatches, isMatch, type Matches, type TreeFilter } from './matches.js';
import { Outline } from './outline.js';
import type { TreeShape } from './shape.js';
import { SiblingSorter } from './sibling-order.js';
import { TreeData } from './tree-data.js';

export interface TreeOptions<T> extends TreeShape<T> {
  sort?: readonly SortDescriptor<T>[] | null;
  locale?: string;
  /** Keeps the nodes that do not match the filter among the rows. */
  dim?: boolean;
  /** Whether to free a node's loaded children when it closes. */
  unloadOnCollapse?: boolean | ((key: Key) => boolean);
  /** Whether a node's loaded children must stay although they may be out of date. */
  needsChildrenOf?: (key: Key) => boolean;
}

export interface TreeListener {
  /** The rows may differ. Never called while they are being read. */
  onChange(): void;
  /** `inData` is true for a cycle, a missing parent, a duplicate key or a size past a limit. */
  onError(error: Error, inData: boolean): void;
}

const SHAPE = ['itemChildren', 'itemParent', 'hasChildren', 'itemKey'] as const;
/** Work with more pauses than this goes on in slices, while the earlier rows stay. */
const PAUSES_AT_ONCE = 32;
/** While more replies are due they are shown together, and the more are due, the more seldom. */
const REPLY_INTERVAL_MS = { least: 40, most: 500 };

/**
 * The rows of a tree over a view's items: nested, flat or lazy, sorted and filtered at every level.
 * Changes cost nothing until the rows are read. It does not watch the view: call `refresh`.
 */
export class TreeRows<T> implements RowModel<T> {
  readonly data: TreeData<T>;
  /** The open nodes, apart from any filter. Keys that the data lacks stay, as it may come later. */
  private expanded = new Set<Key>();
  /** What was opened or closed under the current filter. */
  private readonly overrides = new Map<Key, boolean>();
  private options: TreeOptions<T> = {};
  private sorter?: SiblingSorter<T>;
  private filter?: TreeFilter<T>;
  private matches?: Matches<T>;
  /** The signature of the last result, and whether the filter has been replaced since. */
  private signature?: number;
  private filterIsNew = false;
  private shown: Outline<T>;
  private work?: Work<Outline<T>>;
  private slices?: Promise<void>;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    view: CollectionView<T>,
    private readonly listener: TreeListener,
  ) {
    this.data = new TreeData(view, {
      changed: (arrived) => this.dataChanged(arrived),
      failed: (error, inData) => queueMicrotask(() => listener.onError(error, inData)),
      showsChildrenOf: (key) => {
        const index = this.indexOf(key);
        return index >= 0 && (this.expanded.has(key) || this.at(index).expanded);
      },
      needsChildrenOf: (key) => !!this.options.needsChildrenOf?.(key),
    });
    const none = (): undefined => undefined;
    const empty = new Hierarchy<T>({ roots: [], keyOf: none, childrenOf: none, report: none });
    this.shown = new Outline(empty, { hides: false });
    this.work = this.layOut();
  }

  /** Takes all options at once. It is cheap when none has changed. */
  configure(options: TreeOptions<T>): void {
    const old = this.options;
    this.options = this.data.shape = options;
    if (options.sort !== old.sort || options.locale !== old.locale) this.resort();
    if (options.dim !== old.dim) this.invalidate();
    if (!options.loadChildren !== !old.loadChildren || SHAPE.some((n) => options[n] !== old[n])) {
      this.data.refresh();
    }
  }

  /**
   * Call after the view has changed, or with another view. `isReset` also forgets orders and
   * matches, for items that may have been changed in place.
   */
  refresh(isReset = false, view: CollectionView<T> = this.data.view): void {
    this.data.view = view;
    if (isReset) this.resort();
    if (isReset && this.filter) this.filter = { test: this.filter.test, hits: new WeakMap() };
    this.data.refresh();
  }

  /** `narrows` promises that the test passes nothing that the last one failed. */
  setFilter(test?: ((item: T) => boolean) | null, narrows = false): void {
    if ((test ?? undefined) === this.filter?.test) return;
    const wider = narrows ? this.filter?.hits : undefined;
    this.filter = test ? { test, hits: new WeakMap(), wider } : undefined;
    this.filterIsNew = true;
    if (!test) this.overrides.clear();
    this.matches = undefined;
    this.invalidate();
  }

  get filtered(): boolean {
    return !!this.filter;
  }

  /** How many loaded nodes match the filter. */
  get matchCount(): number {
    return this.outline.rules.matches?.count ?? 0;
  }

  /** Whether long work is under way. The rows are then those from before it. */
  get busy(): boolean {
    return !!this.outline && !!this.work;
  }

  get count(): number {
    return this.outline.count;
  }

  at(index: number): NodeRow<T> {
    const { outline } = this;
    const { hierarchy, rules, sections } = outline;
    const section = outline.sectionAt(index);
    const node = outline.nodeAt(index, section);
    const { key, item, branch } = node;
    const sub = branch.subs?.get(node.index);
    hierarchy.remember(node);
    return {
      kind: 'node',
      key,
      item,
      level: branch.level,
      expandable: !!(branch.subs ? sub : hierarchy.source.childrenOf(item)),
      expanded: !!sub && sections.has(sub),
      loading: this.data.loader.pending.has(key),
      error: this.data.loader.errors.get(key),
      matches: !rules.matches || isMatch(rules.matches, node),
      position: outline.positionAt(index, section) + 1,
      siblingCount: section.count,
    };
  }

  indexOf(key: Key): number {
    const { outline } = this;
    const node = outline.hierarchy.find(key);
    return node ? outline.rowOf(node) : -1;
  }

  parentOf(index: number): number {
    return this.outline.sectionAt(index)?.ownerRow ?? -1;
  }

  /** The index after the last shown descendant of a row. */
  endOf(index: number): number {
    const next = this.outline.sectionAt(index + 1);
    return next?.ownerRow === index ? next.end : index + 1;
  }

  /** Any loaded node, shown or not. `ancestorsOf` gives its path. */
  find(key: Key): TreeNode<T> | undefined {
    return this.data.hierarchy.find(key);
  }

  /** The layout to save. A filter never changes it. */
  get expandedKeys(): Key[] {
    return [...this.expanded];
  }

  /** Lazy nodes among them load as they come to be shown. */
  set expandedKeys(keys: Iterable<Key>) {
    const old = this.expanded;
    this.expanded = new Set(keys);
    this.unloadClosed([...old].filter((key) => !this.expanded.has(key)));
    this.invalidate();
  }

  isExpanded(key: Key): boolean {
    const node = this.find(key);
    const branch = node && this.data.hierarchy.branchOf(node);
    if (this.filter) this.settle();
    return !!branch && this.isOpen(branch);
  }

  /** Opens or closes nodes. Opening one whose load failed tries again. */
  setExpanded(keys: readonly Key[], open: boolean): void {
    if (this.filter && this.filterIsNew) this.settle();
    for (const key of keys) {
      if (this.filter) this.overrides.set(key, open);
      else this.expanded[open ? 'add' : 'delete'](key);
      if (open) this.data.loader.errors.delete(key);
    }
    if (!open && !this.filter) this.unloadClosed(keys);
    this.invalidate();
  }

  /** Opens a node and resolves once its children are there, or have failed to load. */
  async expand(key: Key): Promise<void> {
    this.data.lazy?.dropStale([key]);
    const node = this.find(key);
    const branch = node && this.data.hierarchy.branchOf(node);
    if (!branch) return;
    const failed = this.data.loader.errors.has(key);
    this.setExpanded([key], true);
    if (failed || !branch.items.length) await this.data.load(node);
  }

  collapse(key: Key): void {
    this.setExpanded([key], false);
  }

  /** Opens again what was closed under the filter, so that every match has a row. */
  showMatches(): void {
    for (const [key, open] of this.overrides) {
      if (!open && this.overrides.delete(key)) this.invalidate();
    }
    this.settle();
  }

  /** Ends long work at once, for a caller that needs the new rows now. */
  settle(): void {
    this.advance(Infinity);
  }

  /** Resolves when no long work is under way. */
  async built(): Promise<void> {
    while (this.busy) await this.slices;
  }

  /** Resolves when the rows are current and no shown node is loading. */
  async settled(): Promise<void> {
    const { pending } = this.data.loader;
    while (this.busy || this.data.lazy?.loading) {
      const loads = [...pending.values()].map(({ done }) => done);
      await Promise.all([this.slices, this.data.lazy?.reloading, ...loads]);
    }
  }

  /** Aborts all loads and long work. They start again when the rows are next read. */
  stop(): void {
    this.data.lazy?.stop();
    for (const key of this.data.loader.keys()) this.data.loader.abort(key);
    clearTimeout(this.timer);
    this.timer = this.slices = undefined;
    this.work = this.layOut();
  }

  private get outline(): Outline<T> {
    const { work } = this;
    if (work && !this.slices && !this.advance(PAUSES_AT_ONCE)) {
      // The first slice waits, so that one reader never sees two versions of the rows.
      this.slices = Promise.resolve().then(async () => {
        const outline = await finishInSlices(work, () => this.work === work);
        if (!outline || this.work !== work) return;
        this.show(outline);
        this.listener.onChange();
      });
    }
    return this.shown;
  }

  /** Returns whether the work is done. */
  private advance(pauses: number): boolean {
    while (this.work && pauses-- > 0) {
      const step = this.work.next();
      if (!step.done) continue;
      if (this.slices) queueMicrotask(() => this.listener.onChange());
      this.show(step.value);
    }
    return !this.work;
  }

  private show(outline: Outline<T>): void {
    this.shown = outline;
    this.work = this.slices = undefined;
  }

  private *layOut(): Work<Outline<T>> {
    try {
      const { hierarchy } = this.data;
      if (this.filter) {
        this.matches ??= yield* findMatches(hierarchy, this.filter);
        // A new filter with the same result, such as a predicate made anew, leaves things open.
        const { signature } = this.matches;
        if (this.filterIsNew && signature !== this.signature) this.overrides.clear();
        this.signature = signature;
        this.filterIsNew = false;
      }
      const { matches, sorter } = this;
      const hides = !!matches && !this.options.dim;
      const isOpen = matches || this.expanded.size ? this.enter : undefined;
      return yield* new Outline(hierarchy, { sorter, matches, hides, isOpen }).build();
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(textOf(thrown));
      queueMicrotask(() => this.listener.onError(error, false));
      return this.shown;
    }
  }

  private isOpen(branch: Branch<T>): boolean {
    const { key } = branch.owner!;
    if (!branch.items.length && this.data.loader.errors.has(key)) return false;
    if (!this.matches) return this.expanded.has(key);
    return (
      this.overrides.get(key) ??
      (this.matches.kept.has(branch) ||
        (!!this.options.dim && branch.items.length > 0 && this.expanded.has(key)))
    );
  }

  /** Whether a branch that is about to be shown is open; if so, its children are needed. */
  private readonly enter = (branch: Branch<T>): boolean => {
    const open = this.isOpen(branch);
    const isDue = !branch.items.length || this.data.lazy?.isDue(branch.owner!.key);
    if (open && isDue) void this.data.load(branch.owner!);
    return open;
  };

  private resort(): void {
    const { sort, locale } = this.options;
    this.sorter = sort?.length ? new SiblingSorter(sort, locale) : undefined;
    this.invalidate();
  }

  private unloadClosed(keys: readonly Key[]): void {
    const { unloadOnCollapse: unloads } = this.options;
    const { loaded } = this.data.loader;
    const freed = keys.filter(
      (key) => unloads && loaded.has(key) && (unloads === true || unloads(key)),
    );
    if (freed.length) this.data.unload(freed);
  }

  private dataChanged(arrived?: Key): void {
    this.matches = undefined;
    if (arrived !== undefined && !this.filter && !this.expanded.has(arrived)) {
      this.unloadClosed([arrived]);
    }
    this.invalidate(arrived !== undefined && this.data.loader.pending.size > 0);
  }

  private invalidate(later = false): void {
    this.work = this.layOut();
    this.slices = undefined;
    if (!later) return this.listener.onChange();
    const { least, most } = REPLY_INTERVAL_MS;
    this.timer ??= setTimeout(
      () => {
        this.timer = undefined;
        this.listener.onChange();
      },
      Math.min(most, least + this.data.loader.pending.size),
    );
  }
}
