import { textOf } from '../../collection-view/accessor.js';
import type { Key } from '../../collection-view/keys.js';
import type { ColumnValues } from '../values/column-values.js';
import type { Editing } from './editing.js';
import type { Editor } from './editors.js';
import { columnId } from './rules.js';

/** The values entered in one row and not yet written. Other fields follow the stored row. */
export class Draft<T> {
  /** The cell that is being edited, and the entries that were there when its editor opened. */
  field?: { values: ColumnValues<T>; editor: Editor; earlier: Draft<T>['entries'] };
  error?: string;
  entries: readonly { values: ColumnValues<T>; value: unknown }[] = [];
  /** Set once other data has taken the place of the row's own, even if it has the same key. */
  isOrphan = false;
  /** Set while the key may have come to name another record. Only the user can clear it. */
  isInDoubt = false;
  /** The version of the record that new data is judged against. */
  seen: T;
  readonly key: Key;
  /** Whether the row is committed as one. */
  readonly wholeRow: boolean;
  private made?: { base: T; entries: unknown; item: T };

  constructor(
    private readonly editing: Editing<T>,
    initial: T,
    readonly isNew: boolean,
  ) {
    this.seen = initial;
    this.key = editing.store.keyOf(initial);
    this.wholeRow = isNew || editing.host.editMode === 'row';
  }

  /** The row in the data; `undefined` for a new row, and for one that has gone. */
  get stored(): T | undefined {
    // Read first, since that is what takes in new `items`.
    const stored = this.editing.store.get(this.key);
    return this.isNew || this.isOrphan ? undefined : stored;
  }

  /** Whether there is nothing to write to. A record that a poll left out may still come back. */
  get isGone(): boolean {
    const { stored } = this;
    return this.isNew ? this.isOrphan || !this.editing.hasNewRow : stored === undefined;
  }

  /** Whether the editor is not drawn, since its row or column is not shown. */
  get isHidden(): boolean {
    return !!this.field && (this.isGone || this.row < 0 || this.column < 0);
  }

  /** The row with the entered values. */
  get item(): T {
    const base = this.stored ?? this.seen;
    const { entries, editing } = this;
    if (this.made?.base !== base || this.made.entries !== entries) {
      const item = entries.reduce(
        (row, { values, value }) => editing.rules.withValue(row, values, value),
        base,
      );
      this.made = { base, entries, item };
    }
    return this.made.item;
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
    const { rows } = this.editing.grid;
    return this.isOrphan ? -1 : this.isNew ? rows.count : rows.indexOf(this.key);
  }

  /** The index of the editor's column, or -1. */
  get column(): number {
    return this.field ? this.editing.columnIndex(columnId(this.field.values)) : -1;
  }
}
