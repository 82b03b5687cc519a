import { sameKey, type Key } from '../../collection-view/keys.js';
import { rowAt } from '../../rows/rows.js';
import type { Criterion } from '../../element/list/presenter.js';
import type { Editing } from './editing.js';

interface Held<T> {
  key: Key;
  /** Its last known version. */
  item: T;
  /** Whether the cursor has gone to another row since. */
  isLeft: boolean;
  /** Whether the next keys are meant for this record even if it can no longer be shown. */
  continues: boolean;
  release(): void;
}

/** The row that the user is working in. It stays, under the cursor, until the user leaves it. */
export class ActiveRow<T> {
  private held?: Held<T>;
  private widened?: { criterion: Criterion<T>; key: Key; result: Criterion<T> };

  constructor(private readonly editing: Editing<T>) {}

  get isHeld(): boolean {
    return !!this.held;
  }

  hold(item: T, continues = false): void {
    const { store } = this.editing;
    const key = store.keyOf(item);
    const release = store.hold(key);
    this.release();
    this.held = { key, item, isLeft: false, continues, release };
  }

  release(): void {
    this.held?.release();
    this.held = undefined;
  }

  /** Hears every move of the cursor that is not caused by the data. */
  cursorMovedTo(row: number): void {
    const { held } = this;
    if (!held || this.editing.isEditing) return;
    held.isLeft = !sameKey(rowAt(this.editing.grid.rows, row)?.key, held.key);
  }

  /** The filter that lets the active row pass too. It is `criterion` itself unless that fails the row. */
  widen(criterion?: Criterion<T>): Criterion<T> | undefined {
    const { host, store } = this.editing;
    const key = this.held?.key;
    const item = this.held && criterion ? store.get(key) : undefined;
    if (!criterion || item === undefined || host.problems.guardTest(criterion.test)(item)) {
      return criterion;
    }
    if (this.widened?.criterion !== criterion || !sameKey(this.widened.key, key)) {
      const test = (other: T): boolean => sameKey(store.keyOf(other), key) || criterion.test(other);
      this.widened = { criterion, key, result: { test, basis: [criterion, key] } };
    }
    return this.widened.result;
  }

  /** Runs before the rows are filtered. Rows do not shift under a pressed pointer. */
  releaseIfLeft(): void {
    const { isEditing, queue, press, hasFocus } = this.editing;
    if (!this.held || isEditing || queue.isHolding || press.isPressed) return;
    if (this.held.isLeft || !hasFocus) this.release();
  }

  /** Runs once the rows are known: puts the cursor back on the row, wherever it has gone. */
  follow(): void {
    const { held, editing } = this;
    const { grid, store, session } = editing;
    if (!held || held.isLeft || session.draft?.isOrphan) return;
    held.item = store.get(held.key) ?? held.item;
    if (grid.rows.indexOf(held.key) < 0 && (session.draft ?? held.continues)) grid.reveal(held.key);
    const row = grid.rows.indexOf(held.key);
    if (row >= 0) grid.placeCursor(row);
  }

  /**
   * Call before input that writes. If it is meant for a record that can no longer be shown, this
   * opens an editor there, and returns true.
   */
  openIfHidden(): boolean {
    const { held } = this;
    const { grid, session } = this.editing;
    if (!held?.continues || held.isLeft || session.draft) return false;
    if (grid.rows.indexOf(held.key) < 0) session.openHidden(held.item, grid.cursor.column);
    return !!session.draft;
  }
}
