import { isObject, withValue } from '../../../collection-view/accessor.js';
import { patched, type Key } from '../../../collection-view/keys.js';
import { misuse } from '../../../element/events.js';
import { sameValue } from '../../../rows/write/rebase.js';
import type { Item } from '../../core/base.js';
import type { GridContext } from '../../core/context.js';
import type { Column } from '../../values/column.js';
import { isBlank } from '../../values/infer.js';
import { columnId, type Cells } from '../cells/cells.js';
import type { Values } from '../cells/points.js';
import type { RowLocks } from '../row-locks/index.js';
import type { Task } from './task.js';
import { mutationWords } from './words.js';

/** The `detail` of `x-before-edit`. */
export interface BeforeEditDetail<T> {
  key: Key;
  /** The row without the new value. */
  item: T;
  column: Column<T>;
  value: unknown;
  previousValue: unknown;
}

/** Why a row is invalid, and the field at fault if there is one. */
export interface Fault {
  message: string;
  field?: unknown;
}

/** A row after a value was offered to it. With `error` or `vetoed` it is unchanged. */
export interface Offered {
  item: Item;
  error?: string;
  vetoed?: boolean;
}

const messageOf = (verdict: unknown): string | undefined =>
  (typeof verdict === 'string' && verdict) || undefined;

/** Decides what may be written. Every way of writing asks here. */
export class Rules {
  private readonly words;

  constructor(
    private readonly grid: GridContext,
    private readonly cells: Cells,
    private readonly locks: RowLocks,
  ) {
    this.words = grid.wordsWith(mutationWords);
  }

  isLocked(item: Item): boolean {
    return this.locks.isLocked(item);
  }

  /** Whether a cell refuses edits. `stored` is the row in the data; a new row has none. */
  isReadOnly(values: Values, stored?: Item, draft = stored): boolean {
    const { column } = values;
    const writable = (column.setValue ?? typeof column.field === 'string') && !column.commands;
    if (!writable || column.readOnly === true) return true;
    if (
      stored !== undefined &&
      (!this.grid.props.editable || !isObject(stored) || this.isLocked(stored))
    ) {
      return true;
    }
    return draft !== undefined && this.locks.holds(column.readOnly, draft);
  }

  withValue(item: Item, { column }: Values, value: unknown): Item {
    const result = column.setValue
      ? column.setValue(item, value)
      : withValue(item, column.field as string, value);
    if (!isObject(result))
      throw misuse(this.grid.dom, 'setValue', 'return a changed copy of the item.');
    return patched(item, () => result);
  }

  /** Whether a value is within its column's limits, and can be put into the row. */
  fits(item: Item, values: Values, value: unknown): boolean {
    try {
      return !this.checkLimits(item, values, value) && !!this.withValue(item, values, value);
    } catch {
      // `enter` meets the same error, and reports it.
      return false;
    }
  }

  /** Offers a value to a cell: it must be valid, and no listener of `x-before-edit` may object. */
  *enter(item: Item, values: Values, value: unknown): Task<Offered> {
    try {
      const previousValue = values.read(item);
      if (sameValue(previousValue, value) || (isBlank(previousValue) && isBlank(value)))
        return { item };
      // Limits come first, so that `setValue` never sees a value outside them.
      const beyond = this.checkLimits(item, values, value);
      if (beyond) return { item, error: beyond };
      const changed = this.withValue(item, values, value);
      const error = messageOf(yield values.column.validate?.(value, changed));
      if (error) return { item, error };
      const key = this.grid.data.all.keyOf(item);
      const detail: BeforeEditDetail<Item> = {
        key,
        item,
        column: values.column,
        value,
        previousValue,
      };
      return this.grid.emit('x-before-edit', detail) ? { item: changed } : { item, vetoed: true };
    } catch (thrown) {
      return { item, error: this.grid.emitError(thrown).message };
    }
  }

  /** A `validateRow` that fails has not passed the row: its error is the fault. */
  *checkRow(
    item: Item,
    report = (thrown: unknown): unknown => this.grid.emitError(thrown),
  ): Task<Fault[]> {
    try {
      const verdict = yield this.grid.props.validateRow?.(item);
      const entries = isObject(verdict) ? Object.entries(verdict) : [[undefined, verdict] as const];
      return entries.flatMap(([field, message]) =>
        messageOf(message) ? { field, message: message as string } : [],
      );
    } catch (thrown) {
      report(thrown);
      return [{ message: thrown instanceof Error ? thrown.message : String(thrown) }];
    }
  }

  /** The first fault of a row that is committed as one: in a cell that can be edited, or in all. */
  *checkWhole(item: Item, stored?: Item): Task<Fault | undefined> {
    for (const values of this.cells.columns) {
      if (this.isReadOnly(values, stored, item)) continue;
      const value = values.read(item);
      const message =
        this.checkLimits(item, values, value) ??
        messageOf(yield values.column.validate?.(value, item));
      if (message) return { field: columnId(values), message };
    }
    return (yield* this.checkRow(item)).at(0);
  }

  /** The first fault that an edit brings in. A row that was invalid before can still be edited. */
  *newFault(before: Item, after: Item): Task<Fault | undefined> {
    const faults = yield* this.checkRow(after);
    const known = faults.length ? yield* this.checkRow(before, () => undefined) : [];
    return faults.find((fault) => !known.some((other) => sameValue(fault, other)));
  }

  private checkLimits(item: Item, values: Values, value: unknown): string | undefined {
    const { required, min = -Infinity, max = Infinity } = values.column;
    const { words } = this;
    if (isBlank(typeof value === 'string' ? value.trim() : value)) {
      return required ? words.say('gridRequired') : undefined;
    }
    // Not every value can be made a number: a Temporal date throws.
    if (min === -Infinity && max === Infinity) return undefined;
    if (Number(value) < min) return words.say('gridTooLow', { min: values.format(min, item) });
    return Number(value) > max
      ? words.say('gridTooHigh', { max: values.format(max, item) })
      : undefined;
  }
}
