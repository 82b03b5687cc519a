import type { Key } from '../../../collection-view/keys.js';
import type { Modifiers } from '../../../element/list/row-selection.js';
import { TreeChecks, type CheckState } from '../../../rows/tree/checks.js';
import type { Hierarchy } from '../../../rows/tree/hierarchy.js';
import type { Item } from '../../core/base.js';
import type { TreeContext } from '../../core/context.js';
import type { Cascade } from '../../core/points.js';
import type { TreeRow } from '../../core/rooted-rows.js';

/** Keeps tri-state checks and the selected keys in step. */
export class CheckCascade implements Cascade {
  private readonly checks: TreeChecks<Item>;
  /** The selection and the data for which the keys were last taken from the checks. */
  private synced?: { version: number; hierarchy: Hierarchy<Item> };
  /** Where a Shift range starts. */
  private anchor: Key;

  constructor(private readonly context: TreeContext) {
    this.checks = new TreeChecks(context.model.tree, (item) => context.isItemDisabled(item));
  }

  get topmostKeys(): Key[] {
    return this.checks.topmostKeys;
  }

  get mixedKeys(): Key[] {
    return this.checks.mixedKeys;
  }

  sync(): void {
    const { cascades, model } = this.context.selection;
    if (!cascades) return void (this.synced = undefined);
    const { hierarchy } = this.context.tree.data;
    if (this.synced?.version !== model.version) this.checks.replace(model.keys);
    else if (this.synced.hierarchy === hierarchy) return;
    this.writeKeys();
  }

  /** Loads the children of partly checked nodes, to learn which of them are checked. */
  loadMixed(): void {
    const { tree, selection } = this.context;
    this.sync();
    for (const key of selection.cascades ? this.checks.unexplained : []) {
      if (!tree.data.loader.errors.has(key)) void tree.data.load(tree.find(key)!);
    }
  }

  stateOf(row: TreeRow<Item>): CheckState {
    if (row.kind === 'node') return this.checks.stateOf(row.key);
    const keys = this.context.selection.model.size ? this.topLevelKeys : [];
    const states = new Set(keys.map((key) => this.checks.stateOf(key)));
    return states.size > 1 ? 'mixed' : ([...states][0] ?? false);
  }

  hasSelection(key: Key): boolean {
    return !!this.checks.stateOf(key);
  }

  toggle(index: number, { shiftKey }: Modifiers): void {
    const { rows, selection } = this.context;
    const row = rows.at(index);
    const from = shiftKey ? rows.indexOf(this.anchor) : -1;
    if (from >= 0) return selection.selectRange(from, index);
    this.anchor = row.key;
    this.select(row.kind === 'node' ? [row.key] : this.topLevelKeys, true);
  }

  toggleAll(): void {
    this.select(this.topLevelKeys, true);
  }

  select(keys: readonly Key[], orClear: boolean): void {
    this.sync();
    if (!this.checks.set(keys, true) && orClear) this.checks.set(keys, false);
    this.context.selection.change(() => this.writeKeys());
  }

  restore(keys: readonly Key[], mixed: readonly Key[]): void {
    this.checks.replace(keys, mixed);
    this.writeKeys();
  }

  drop(keys: readonly Key[]): void {
    const { model } = this.context.selection;
    const wasSynced = this.synced?.version === model.version;
    for (const key of keys) model.set(key, false);
    this.checks.forget(keys);
    if (wasSynced) this.writeKeys();
  }

  private get topLevelKeys(): Key[] {
    const { top, source } = this.context.tree.data.hierarchy;
    return top.items.map((item) => source.keyOf(item));
  }

  private writeKeys(): void {
    const { model } = this.context.selection;
    model.replace(this.checks.keys);
    this.synced = { version: model.version, hierarchy: this.context.tree.data.hierarchy };
  }
}
