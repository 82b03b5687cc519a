import type { Key } from '../collection-view/keys.js';
import type { Selection } from '../rows/selection.js';
import { TreeChecks, type CheckState } from '../rows/tree/checks.js';
import { openAncestors } from '../rows/tree/expansion.js';
import type { Hierarchy } from '../rows/tree/hierarchy.js';
import { RowSelection, type Modifiers } from '../element/list/row-selection.js';
import type { TreeRow } from './rooted-rows.js';
import type { XTreeView } from './tree-view.js';

/** The selection of a tree, where a check also reaches the nodes above and below. */
export class TreeSelection<T> extends RowSelection<T> {
  private readonly checks: TreeChecks<T>;
  /** What the model and the checks last agreed on. */
  private agreed?: { version: number; hierarchy: Hierarchy<T> };
  private lastChecked: Key;
  /** Keys selected from code that are still to be brought into view. */
  private toShow: Key[] = [];

  constructor(private readonly view: XTreeView<T>) {
    super(view);
    this.checks = new TreeChecks(view.model.tree, (item) => view.isItemDisabled(item));
    view.addController({ hostUpdate: () => this.update() });
  }

  /** Whether parents have check boxes, which follow their children's. */
  get cascades(): boolean {
    return this.view.selectionMode === 'checkbox' && !this.view.leavesOnly;
  }

  /** The keys for a layout, where a checked parent stands for its children. */
  get savedKeys(): Key[] {
    this.sync();
    return this.cascades ? this.checks.topmostKeys : this.model.keys;
  }

  /** The lazy nodes that are partly checked, which a layout cannot tell from the keys alone. */
  get mixedKeys(): Key[] {
    return this.cascades && this.view.loadChildren ? this.checks.mixedKeys : [];
  }

  /** Nothing for a row that can be neither selected nor checked by its kind. */
  stateOf(row: TreeRow<T>): CheckState | undefined {
    const { selectionMode, leavesOnly } = this.view;
    if (this.cascades) return row.kind === 'node' ? this.checks.stateOf(row.key) : this.rootState;
    if (selectionMode === 'none' || row.kind !== 'node') return undefined;
    return leavesOnly && row.expandable ? undefined : this.has(row);
  }

  holdsChecks(key: Key): boolean {
    return this.cascades && !!this.checks.stateOf(key);
  }

  override assign(keys: readonly Key[]): void {
    const added = keys.filter((key) => !this.model.has(key));
    super.assign(keys);
    this.view.layout.changed(false);
    this.toShow = [...this.toShow.filter((key) => this.model.has(key)), ...added];
  }

  override change(action: (model: Selection) => void): void {
    const { version } = this.model;
    super.change(action);
    if (version !== this.model.version) this.view.layout.changed();
  }

  /** Sets the selection from a layout, which has its own idea of what is in view. */
  restore(keys: readonly Key[], mixed: readonly Key[]): void {
    super.assign(keys);
    this.toShow = [];
    this.checks.replace(keys, mixed);
    if (this.cascades) this.adoptChecks();
  }

  /** Ends the selection of those of these nodes that the tree no longer has. */
  forget(keys: readonly Key[]): void {
    const { model } = this;
    const gone = keys.filter((key) => model.has(key) && !this.view.tree.find(key));
    const agreed = this.agreed?.version === model.version;
    for (const key of gone) model.set(key, false);
    this.checks.forget(gone);
    if (agreed && this.cascades) this.adoptChecks();
  }

  /** Brings checks and keys in line, after either they or the data changed. */
  sync(): void {
    if (!this.cascades) return void (this.agreed = undefined);
    const { hierarchy } = this.view.tree.data;
    if (this.agreed?.version !== this.model.version) this.checks.replace(this.model.keys);
    else if (this.agreed.hierarchy === hierarchy) return;
    this.adoptChecks();
  }

  override toggle(index: number, modifiers: Modifiers = {}): void {
    const { rows } = this.view;
    if (!this.cascades) return super.toggle(index, modifiers);
    const row = rows.at(index);
    const from = modifiers.shiftKey ? rows.indexOf(this.lastChecked) : -1;
    if (from >= 0) return this.selectRange(from, index);
    this.lastChecked = row.key;
    this.check(row.kind === 'node' ? [row.key] : this.topKeys, true);
  }

  /** Selects the nodes that a user has moved. Checks mean something else, and stay. */
  selectMoved(keys: readonly Key[]): void {
    const { rows, selectionMode } = this.view;
    const shown = keys.map((key) => rows.indexOf(key)).filter((index) => index >= 0);
    const chosen = shown.map((index) => rows.at(index)).filter((row) => this.canSelect(row));
    if (selectionMode === 'checkbox' || !chosen.length) return;
    this.change((model) => model.replace(chosen.map(({ key }) => key)));
  }

  /** Selects all shown nodes. Check boxes that were all checked are cleared. */
  selectShown(): void {
    const { rows, tree, selectionMode } = this.view;
    if (this.cascades && !tree.filtered) this.check(this.topKeys, true);
    else this.selectRange(0, rows.count - 1, selectionMode === 'checkbox');
  }

  /** Adds the rows between two indices. With `orClear`, rows that were all selected are cleared. */
  selectRange(from: number, to: number, orClear = false): void {
    const keys: Key[] = [];
    for (let index = Math.min(from, to); index <= Math.max(from, to); index++) {
      const row = this.view.rows.at(index);
      // Checking an open parent would reach beyond the range.
      if (this.canSelect(row) && !(this.cascades && row.expanded)) keys.push(row.key);
    }
    if (this.cascades) return this.check(keys, orClear);
    const selected = !orClear || !keys.every((key) => this.model.has(key));
    this.change((model) => keys.forEach((key) => model.set(key, selected)));
  }

  private get topKeys(): Key[] {
    const { top, source } = this.view.tree.data.hierarchy;
    return top.items.map((item) => source.keyOf(item));
  }

  private get rootState(): CheckState {
    const states = new Set(
      this.model.size ? this.topKeys.map((key) => this.checks.stateOf(key)) : [],
    );
    return states.size > 1 ? 'mixed' : ([...states][0] ?? false);
  }

  /** With `orClear`, clears when there is nothing left to check, as beside a disabled node. */
  private check(keys: readonly Key[], orClear: boolean): void {
    this.sync();
    if (!this.checks.set(keys, true) && orClear) this.checks.set(keys, false);
    this.change(() => this.adoptChecks());
  }

  private adoptChecks(): void {
    this.model.replace(this.checks.keys);
    this.agreed = { version: this.model.version, hierarchy: this.view.tree.data.hierarchy };
  }

  private update(): void {
    const { view } = this;
    const { tree } = view;
    this.sync();
    for (const key of this.cascades ? this.checks.unexplained : []) {
      if (!tree.data.loader.errors.has(key)) void tree.data.load(tree.find(key)!);
    }
    if (!this.toShow.length || !view.data.all.count) return;
    const nodes = this.toShow
      .splice(0)
      .flatMap((key) => tree.find(key) ?? [])
      .filter(({ branch: { owner } }) => !owner || !this.cascades || !this.model.has(owner.key));
    if (!nodes.length) return;
    openAncestors(tree, nodes);
    view.expansion.show(nodes[0].key);
  }
}
