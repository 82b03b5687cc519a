import { textOf } from '../../../collection-view/accessor.js';
import type { Key } from '../../../collection-view/keys.js';
import type { Item } from '../../core/base.js';
import type { GridContext } from '../../core/context.js';
import type { CellIndex } from '../cells/area.js';
import { columnId, type Cells } from '../cells/cells.js';
import type { Values } from '../cells/points.js';
import type { Rules } from '../mutations/rules.js';
import type { Store } from '../mutations/store.js';
import type { Editor } from './editors.js';

interface Entry {
  values: Values;
  value: unknown;
}

export interface DraftHost {
  readonly grid: GridContext;
  readonly cells: Cells;
  readonly store: Store;
  readonly rules: Rules;
}

/** The values entered in one row and not yet written. Other fields follow the stored row. */
export class Draft {
  /** The cell that is being edited, and the entries that were there when its editor opened. */
  field?: { values: Values; editor: Editor; earlier: readonly Entry[] };
  error?: string;
  entries: readonly Entry[] = [];
  /** Set once other data has taken the place of the row's own, even if it has the same key. */
  isOrphan = false;
  /** Set while the key may have come to name another record. Only the user can clear it. */
  isInDoubt = false;
  /** Whether `editCell` or `addRow` opened it. */
  isScripted = false;
  /** The version of the record that new data is judged against. */
  seen: Item;
  readonly key: Key;
  /** Whether the row is committed as one. */
  readonly wholeRow: boolean;
  private cached?: { base: Item; entries: readonly Entry[]; item: Item };

  constructor(
    private readonly host: DraftHost,
    initial: Item,
    readonly isNew: boolean,
  ) {
    this.seen = initial;
    this.key = host.store.keyOf(initial);
    this.wholeRow = isNew || host.grid.props.editMode === 'row';
  }

  /** The row in the data; `undefined` for a new row, and for one that has gone. */
  get stored(): Item {
    // Read first, since that is what takes in new `items`.
    const stored = this.host.store.get(this.key);
    return this.isNew || this.isOrphan ? undefined : stored;
  }

  /** Whether there is nothing to write to. A record that a poll left out may still come back. */
  get isGone(): boolean {
    const { stored } = this;
    return this.isNew ? this.isOrphan || !this.host.cells.hasNewRow : stored === undefined;
  }

  /** Whether the editor is not drawn, since its row or column is not shown. */
  get isHidden(): boolean {
    return !!this.field && (this.isGone || this.row < 0 || this.column < 0);
  }

  /** The row with the entered values. */
  get item(): Item {
    const base = this.stored ?? this.seen;
    const { entries } = this;
    if (this.cached?.entries !== entries || this.cached.base !== base) {
      const item = entries.reduce<Item>(
        (row, { values, value }) => this.host.rules.withValue(row, values, value),
        base,
      );
      this.cached = { base, entries, item };
    }
    return this.cached.item;
  }

  /** The `value` of the editor's element. */
  get editorValue(): unknown {
    return (this.field?.editor.element as { value?: unknown } | undefined)?.value;
  }

  /** Set while a combo box in the cell waits for a reply. Resolves to whether it took the text. */
  get pendingEntry(): Promise<boolean> | undefined {
    return (this.field?.editor.element as { pendingEntry?: Promise<boolean> })?.pendingEntry;
  }

  /** What the user has entered, for a message. */
  get text(): string {
    const { field } = this;
    const entered = (field?.earlier ?? []).map(({ values, value }) => values.format(value));
    const typed = field?.editor.element.matches('[type=checkbox]') ? '' : textOf(this.editorValue);
    return [...entered, typed].join(' ');
  }

  /** Its index among the rows, or -1 while it is not shown. */
  get row(): number {
    const { rows } = this.host.grid;
    return this.isOrphan ? -1 : this.isNew ? rows.count : rows.indexOf(this.key);
  }

  /** The index of the editor's column, or -1. */
  get column(): number {
    return this.field ? this.host.cells.columnIndex(columnId(this.field.values)) : -1;
  }

  get cell(): CellIndex {
    return { row: this.row, column: this.column };
  }

  /** Shows why a value is refused, or that it no longer is. Returns whether all is well. */
  setError(error: string | undefined): boolean {
    const { grid } = this.host;
    if (this.error !== error) grid.requestUpdate();
    this.error = error;
    if (error) grid.live.announce(error);
    return !error;
  }
}
