import { sameKey, type Key } from '../../../collection-view/keys.js';
import { PressGuard } from '../../../element/press-guard.js';
import type { Criterion } from '../../../rows/query.js';
import { hasItem, rowAt } from '../../../rows/rows.js';
import type { Item } from '../../core/base.js';
import type { InputQueue } from './input-queue.js';
import type { EditingBase } from './state.js';

interface Held {
  key: Key;
  /** Its last known version. */
  item: Item;
  /** Whether the cursor has gone to another row since. */
  isLeft: boolean;
  /** Whether the next keys are meant for this record even if it can no longer be shown. */
  continues: boolean;
  release?(): void;
}

/** The row that the user is working in. It stays, under the cursor, until the user leaves it. */
export class ActiveRow {
  private held?: Held;
  private widened?: { criterion: Criterion<Item>; key: Key; result: Criterion<Item> };
  private readonly press: PressGuard;

  constructor(
    private readonly base: EditingBase,
    private readonly queue: InputQueue,
  ) {
    const { grid, state } = base;
    this.press = new PressGuard(grid.dom, () => !!(state.draft ?? this.held ?? state.pendingWrite));
  }

  get isHeld(): boolean {
    return !!this.held;
  }

  /** The record that the next keys are meant for, if it can no longer be shown. */
  get hiddenItem(): Item {
    const { held } = this;
    return held && this.continues && this.base.grid.rows.indexOf(held.key) < 0
      ? held.item
      : undefined;
  }

  hold(item: Item, continues = false): void {
    const { store } = this.base;
    const key = store.keyOf(item);
    const release = store.writer.hold?.(key);
    this.release();
    this.held = { key, item, isLeft: false, continues, release };
  }

  /** Holds the record that has focus, which a server's next reply may leave out. */
  holdFocused(): void {
    const { cursor } = this.base.grid;
    if (this.base.state.draft || this.continues || cursor.focusedKey === undefined) return;
    const { row } = cursor;
    if (hasItem(row)) this.hold(row.item, true);
  }

  release(): void {
    this.held?.release?.();
    this.held = undefined;
  }

  /** Hears every move of the cursor that is not caused by the data. */
  cursorMovedTo(row: number): void {
    const { held } = this;
    const { grid, state } = this.base;
    if (held && !state.draft) held.isLeft = !sameKey(rowAt(grid.rows, row)?.key, held.key);
  }

  /** The filter that lets the active row pass too. It is `criterion` itself unless that fails the row. */
  widen(criterion?: Criterion<Item>): Criterion<Item> | undefined {
    const { grid, store } = this.base;
    const key = this.held?.key;
    const item = this.held && criterion ? store.get(key) : undefined;
    if (!criterion || item === undefined || grid.problems.guardTest(criterion.test)(item)) {
      return criterion;
    }
    if (this.widened?.criterion !== criterion || !sameKey(this.widened.key, key)) {
      const test = (other: Item): boolean =>
        sameKey(store.keyOf(other), key) || criterion.test(other);
      this.widened = { criterion, key, result: { test, basis: [criterion, key] } };
    }
    return this.widened.result;
  }

  /** Runs before the rows are filtered. Rows do not shift under a pressed pointer. */
  releaseIfLeft(): void {
    const { cells, state } = this.base;
    if (!this.held || state.draft || this.queue.isHolding || this.press.isPressed) return;
    if (this.held.isLeft || !cells.hasFocus) this.release();
  }

  /** Runs once the rows are known: puts the cursor back on the row, wherever it has gone. */
  follow(): void {
    const { held } = this;
    const { grid, store, state } = this.base;
    if (!held || held.isLeft || state.draft?.isOrphan) return;
    held.item = store.get(held.key) ?? held.item;
    if (grid.rows.indexOf(held.key) < 0 && (state.draft ?? held.continues))
      grid.source.expansion?.reveal(held.key);
    const row = grid.rows.indexOf(held.key);
    if (row >= 0) grid.cursor.follow(row);
  }

  private get continues(): boolean {
    return !!this.held?.continues && !this.held.isLeft;
  }
}
