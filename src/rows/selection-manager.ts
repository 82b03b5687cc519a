import { isItemChange, type Change } from '../collection-view/changes.js';
import { sameKey, type Key } from '../collection-view/keys.js';
import type { SourceData } from './host.js';
import { hasItem, loadedBetween, type ItemRow, type NodeRow, type Row } from './rows.js';
import { Selection, type Everything } from './selection.js';
import { indexOfEnd, rangeEndAt, RangeLoader, type RangeEnd, type RangeHost } from './row-range.js';

export type SelectionMode = 'none' | 'single' | 'multiple' | 'checkbox';

export interface SelectionHost<T> extends RangeHost<T> {
  readonly selectionMode: SelectionMode;
  readonly data: Pick<SourceData<T>, 'all'>;
  /** Whether rows come from a server, so that "all" cannot be listed. */
  readonly isRemote: boolean;
  isSelectable(row: ItemRow<T> | NodeRow<T>): boolean;
  /** The item with this key, shown or not. */
  itemOf(key: Key): T | undefined;
}

export interface Modifiers {
  shiftKey?: boolean;
  ctrlKey?: boolean;
  metaKey?: boolean;
}

/** Which rows of a tree or a grid are selected, and what clicks and keys do to that. */
export abstract class SelectionManager<T> {
  readonly model = new Selection();
  /** Where a Shift range starts. */
  private anchor?: RangeEnd;
  private readonly ranges: RangeLoader<T>;
  private assigned?: { items: readonly T[]; version: number };

  constructor(private readonly host: SelectionHost<T>) {
    this.ranges = new RangeLoader(host);
  }

  get isMultiple(): boolean {
    return this.host.selectionMode === 'multiple' || this.host.selectionMode === 'checkbox';
  }

  canSelect(row: Row<T>): boolean {
    return this.host.selectionMode !== 'none' && hasItem(row) && this.host.isSelectable(row);
  }

  has(row: Row<T>): boolean {
    return this.model.has(row.key) && (this.model.isAll ? this.canSelect(row) : hasItem(row));
  }

  /** Sets the selection from code: no event. */
  assign(keys: readonly Key[]): void {
    const { version } = this.model;
    this.model.replace(keys);
    if (version === this.model.version) return;
    this.ranges.cancel();
    this.anchor = keys.length ? { key: keys[0] } : undefined;
    this.changed(false);
  }

  /** Selects items from code. Their keys are read again if `itemKey` or `items` is set later. */
  assignItems(items: readonly T[]): void {
    this.assign(items.map(this.host.data.all.keyOf));
    this.assigned = { items, version: this.model.version };
  }

  /** A click or an arrow key: the row alone; with Ctrl, toggled; with Shift, the range up to it. */
  pick(index: number, { shiftKey, ctrlKey, metaKey }: Modifiers = {}): void {
    const { rows } = this.host;
    const row = rows.at(index);
    const adding = this.isMultiple && (!!ctrlKey || !!metaKey);
    const anchor = shiftKey && this.isMultiple ? this.anchor : undefined;
    const end = rangeEndAt(rows, index);
    if (anchor && indexOfEnd(rows, anchor) >= 0) return this.pickRange(anchor, end, adding);
    if (row.kind === 'placeholder' && !adding && this.host.selectionMode !== 'none') {
      this.anchor = end;
      return this.ranges.whenLoaded(end, end, (loaded) => this.pick(loaded));
    }
    if (!this.canSelect(row)) return;
    this.change((model) => {
      this.anchor = end;
      if (adding) model.set(row.key, !model.has(row.key));
      else model.replace([row.key]);
    });
  }

  /** Space or a check box: flips the row and keeps the others; with Shift, adds the range. */
  toggle(index: number, { shiftKey }: Modifiers = {}): void {
    this.pick(index, { shiftKey, ctrlKey: true });
  }

  /** Selects all without reading a row. */
  selectAll(everything: Everything): void {
    if (!this.isMultiple) return;
    this.change((model) => {
      model.selectAll(everything);
    });
  }

  /** Makes a user's change, and reports it if it made a difference. */
  change(action: (model: Selection) => void): void {
    const { model } = this;
    const { version } = model;
    this.ranges.cancel();
    action(model);
    if (version !== model.version) this.changed(true);
  }

  /** The selected key that was picked last, else the first. */
  protected get leadKey(): Key {
    return this.anchor && this.model.has(this.anchor.key) ? this.anchor.key : this.model.keys[0];
  }

  protected abstract changed(byUser: boolean): void;

  private pickRange(anchor: RangeEnd, end: RangeEnd, adding: boolean): void {
    this.ranges.whenLoaded(anchor, end, (from, to) => {
      const range = this.keysBetween(from, to);
      this.change((model) => {
        if (adding) for (const key of range) model.set(key, true);
        else model.replace(range);
      });
    });
  }

  private keysBetween(from: number, to: number): Key[] {
    const { rows } = this.host;
    const keys: Key[] = [];
    for (const index of loadedBetween(rows, Math.min(from, to), Math.max(from, to))) {
      const row = rows.at(index);
      if (this.canSelect(row)) keys.push(row.key);
    }
    return keys;
  }

  /**
   * Call with the changes of the data. Selected keys stay when new data lacks them, as they may come
   * back. A removal deselects.
   */
  protected follow(changes: readonly Change<T>[]): void {
    const { model, host } = this;
    if (!model.size) return;
    if (changes[0]?.type === 'reset' && this.assigned?.version === model.version) {
      this.assignItems(this.assigned.items);
    }
    for (const change of changes) {
      if (change.type === 'add' || change.type === 'remove') model.settle();
      if (change.type === 'reset' && !host.isRemote) model.settle();
      if (!isItemChange(change)) continue;
      const previousKey = host.data.all.keyOf(change.previous);
      if (!sameKey(previousKey, change.key)) model.rename(previousKey, change.key);
      // In a tree, a node that leaves the top level may only have moved.
      else if (change.type === 'remove' && host.itemOf(change.key) === undefined) {
        model.set(change.key, false);
      }
    }
  }
}
