import type { Key } from '../../collection-view/keys.js';
import { phase } from '../../element/features/phases.js';
import {
  RowSelection,
  type Modifiers,
  type RowSelectionHost,
} from '../../element/list/row-selection.js';
import type { Selection } from '../../rows/selection.js';
import type { CheckState } from '../../rows/tree/checks.js';
import { openAncestors } from '../../rows/tree/expansion.js';
import type { BaseContext, Item } from './base.js';
import type { Expansion } from './expansion.js';
import type { TreeModel } from './model.js';
import { cascade, notifyLayoutChange, type Cascade } from './points.js';
import type { TreeRow } from './rooted-rows.js';

/** The selection of a tree. Where it cascades, the `cascade` point decides what is selected. */
export class TreeSelection extends RowSelection<Item> {
  /** Keys selected from code that are still to be brought into view. */
  private toShow: Key[] = [];
  /** The partly checked nodes of a layout that was restored before a cascade was provided. */
  private restoredMixed?: { keys: readonly Key[]; version: number };

  constructor(
    element: RowSelectionHost<Item>,
    private readonly context: BaseContext,
    private readonly nodes: TreeModel,
    private readonly expansion: Expansion,
  ) {
    super(element);
    context.provide(phase.query, () => this.showAssigned(), 'low');
  }

  /** Whether rows have check boxes. Moving to a row then does not select it. */
  get hasCheckboxes(): boolean {
    return this.context.props.selectionMode === 'checkbox';
  }

  /** Whether parents have check boxes, which follow their children's. */
  get cascades(): boolean {
    return this.hasCheckboxes && !this.context.props.leavesOnly;
  }

  /** The keys for a layout, where a checked parent stands for its children. */
  get savedKeys(): Key[] {
    this.sync();
    return this.cascade?.topmostKeys ?? this.model.keys;
  }

  /** The lazy nodes that are partly checked, which a layout cannot tell from the keys alone. */
  get mixedKeys(): readonly Key[] {
    const { restoredMixed, model, context } = this;
    if (!this.cascades || !context.props.loadChildren) return [];
    return (
      this.cascade?.mixedKeys ??
      (restoredMixed?.version === model.version ? restoredMixed.keys : [])
    );
  }

  /** Nothing for a row that can be neither selected nor checked by its kind. */
  stateOf(row: TreeRow<Item>): CheckState | undefined {
    const { selectionMode, leavesOnly } = this.context.props;
    const { cascade } = this;
    if (cascade) return cascade.stateOf(row);
    if (selectionMode === 'none' || row.kind !== 'node') return undefined;
    return leavesOnly && row.expandable ? undefined : this.has(row);
  }

  holdsChecks(key: Key): boolean {
    return !!this.cascade?.hasSelection(key);
  }

  /** Call it before reading `model`, whose keys a cascade may add to. */
  sync(): void {
    this.context.read(cascade).at(0)?.sync();
  }

  override assign(keys: readonly Key[]): void {
    const added = keys.filter((key) => !this.model.has(key));
    super.assign(keys);
    notifyLayoutChange(this.context, { byUser: false });
    this.toShow = [...this.toShow.filter((key) => this.model.has(key)), ...added];
  }

  override change(action: (model: Selection) => void): void {
    const { version } = this.model;
    super.change(action);
    if (version !== this.model.version) notifyLayoutChange(this.context, { byUser: true });
  }

  /** Sets the selection from a layout, which has its own idea of what is in view. */
  restore(keys: readonly Key[], mixed: readonly Key[]): void {
    super.assign(keys);
    this.toShow = [];
    if (this.cascade) this.cascade.restore(keys, mixed);
    else this.restoredMixed = { keys: mixed, version: this.model.version };
  }

  /** Deselects those of these nodes that the tree no longer has. */
  dropMissing(keys: readonly Key[]): void {
    const { model, cascade } = this;
    const missing = keys.filter((key) => model.has(key) && !this.nodes.sync().find(key));
    if (cascade) cascade.drop(missing);
    else for (const key of missing) model.set(key, false);
  }

  override toggle(index: number, modifiers: Modifiers = {}): void {
    if (this.cascade) this.cascade.toggle(index, modifiers);
    else super.toggle(index, modifiers);
  }

  /** Selects a row that the user acts on, unless it is selected or rows have check boxes. */
  include(index: number): void {
    if (!this.hasCheckboxes && !this.has(this.nodes.rows.at(index))) this.pick(index);
  }

  /** Selects all shown nodes. Check boxes that were all checked are cleared. */
  selectShown(): void {
    const { nodes, cascade } = this;
    const { filtered } = nodes.sync();
    if (cascade && !filtered) cascade.toggleAll();
    else this.selectRange(0, nodes.rows.count - 1, this.hasCheckboxes);
  }

  /** Adds the rows between two indices. With `orClear`, rows that were all selected are cleared. */
  selectRange(from: number, to: number, orClear = false): void {
    const { cascade } = this;
    const keys: Key[] = [];
    for (let index = Math.min(from, to); index <= Math.max(from, to); index++) {
      const row = this.nodes.rows.at(index);
      // Checking an open parent would reach beyond the range.
      if (this.canSelect(row) && !(cascade && row.expanded)) keys.push(row.key);
    }
    if (cascade) return cascade.select(keys, orClear);
    const selected = !orClear || !keys.every((key) => this.model.has(key));
    this.change((model) => keys.forEach((key) => model.set(key, selected)));
  }

  private get cascade(): Cascade | undefined {
    return this.cascades ? this.context.read(cascade).at(0) : undefined;
  }

  private showAssigned(): void {
    if (!this.toShow.length || !this.context.data.all.count) return;
    const tree = this.nodes.sync();
    const nodes = this.toShow
      .splice(0)
      .flatMap((key) => tree.find(key) ?? [])
      .filter(({ branch: { owner } }) => !owner || !this.cascades || !this.model.has(owner.key));
    if (!nodes.length) return;
    openAncestors(tree, nodes);
    this.expansion.show(nodes[0].key);
  }
}
