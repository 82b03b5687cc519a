import { isObject, reader, withValue, type Accessor } from '../../collection-view/accessor.js';
import { patched, type Key } from '../../collection-view/keys.js';
import { emit, emitError, misuse } from '../../element/events.js';
import type { ColumnValues } from '../values/column-values.js';
import type { Column } from '../values/column.js';
import { isBlank } from '../values/infer.js';
import type { EditingGrid, EditingHost } from './host.js';
import { sameValue } from './rebase.js';
import type { Task } from './task.js';

/** The `detail` of `x-before-edit`. */
export interface BeforeEditDetail<T> {
  key: Key;
  /** The row without the new value. */
  item: T;
  column: Column<T>;
  value: unknown;
  previousValue: unknown;
}

/** Why a row is invalid, and the field to blame if there is one. */
export interface Fault {
  message: string;
  field?: unknown;
}

/** A row after a value was offered to it. With `error` or `vetoed` it is unchanged. */
export interface Entry<T> {
  item: T;
  error?: string;
  vetoed?: boolean;
}

/** What stays the same when a framework makes the column anew. */
export function columnId<T>({ column }: ColumnValues<T>): unknown {
  return column.id ?? (typeof column.field === 'string' ? column.field : column.header);
}

/** Whether a name that the application gave is this column's id or field. */
export function isNamed<T>(values: ColumnValues<T>, name: unknown): boolean {
  return name !== undefined && (columnId(values) === name || values.column.field === name);
}

const messageOf = (verdict: unknown): string | undefined =>
  (typeof verdict === 'string' && verdict) || undefined;

/** Decides what may be written. Every way of writing asks here. */
export class Rules<T> {
  constructor(
    private readonly host: EditingHost<T>,
    private readonly grid: EditingGrid<T>,
  ) {}

  isLocked(item: T): boolean {
    return this.holds(this.host.rowReadOnly, item);
  }

  /** Whether a cell refuses edits. `stored` is the row in the data; a new row has none. */
  isReadOnly(values: ColumnValues<T>, stored?: T, draft = stored): boolean {
    const { column } = values;
    const writable = (column.setValue ?? typeof column.field === 'string') && !column.commands;
    if (!writable || column.readOnly === true) return true;
    if (
      stored !== undefined &&
      (!this.host.editable || !isObject(stored) || this.isLocked(stored))
    ) {
      return true;
    }
    return draft !== undefined && this.holds(column.readOnly, draft);
  }

  withValue(item: T, { column }: ColumnValues<T>, value: unknown): T {
    const result = column.setValue
      ? column.setValue(item, value)
      : withValue(item, column.field as string, value);
    if (!isObject(result))
      throw misuse(this.host, 'setValue', 'return a changed copy of the item.');
    return patched(item, () => result);
  }

  /** Whether a value is within its column's limits, and can be put into the row. */
  fits(item: T, values: ColumnValues<T>, value: unknown): boolean {
    try {
      return !this.checkLimits(item, values, value) && !!this.withValue(item, values, value);
    } catch {
      // `enter` meets the same error, and reports it.
      return false;
    }
  }

  /** Offers a value to a cell: it must be valid, and no listener of `x-before-edit` may object. */
  *enter(item: T, values: ColumnValues<T>, value: unknown): Task<Entry<T>> {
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
      const key = this.host.data.all.keyOf(item);
      const detail: BeforeEditDetail<T> = {
        key,
        item,
        column: values.column,
        value,
        previousValue,
      };
      return emit(this.host, 'x-before-edit', detail) ? { item: changed } : { item, vetoed: true };
    } catch (thrown) {
      return { item, error: emitError(this.host, thrown).message };
    }
  }

  /** A `validateRow` that fails has not passed the row: its error is the fault. */
  *checkRow(
    item: T,
    report = (thrown: unknown): unknown => emitError(this.host, thrown),
  ): Task<Fault[]> {
    try {
      const verdict = yield this.host.validateRow?.(item);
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
  *checkWhole(item: T, stored?: T): Task<Fault | undefined> {
    for (const values of this.grid.columns) {
      if (this.isReadOnly(values, stored, item)) continue;
      const value = values.read(item);
      const message =
        this.checkLimits(item, values, value) ??
        messageOf(yield values.column.validate?.(value, item));
      if (message) return { field: columnId(values), message };
    }
    return (yield* this.checkRow(item)).at(0);
  }

  /** The first fault that an edit brings in. A row that was invalid before can still be mended. */
  *newFault(before: T, after: T): Task<Fault | undefined> {
    const faults = yield* this.checkRow(after);
    const known = faults.length ? yield* this.checkRow(before, () => undefined) : [];
    return faults.find((fault) => !known.some((other) => sameValue(fault, other)));
  }

  private checkLimits(item: T, values: ColumnValues<T>, value: unknown): string | undefined {
    const { required, min = -Infinity, max = Infinity } = values.column;
    const { words } = this.grid;
    if (isBlank(typeof value === 'string' ? value.trim() : value)) {
      return required ? words.say('gridRequired') : undefined;
    }
    if (Number(value) < min) return words.say('gridTooLow', { min: values.format(min, item) });
    return Number(value) > max
      ? words.say('gridTooHigh', { max: values.format(max, item) })
      : undefined;
  }

  /** A test that throws locks: in doubt, nothing is written. */
  private holds(test: Accessor<T> | boolean | null | undefined, item: T): boolean {
    return typeof test === 'boolean' || !test
      ? !!test
      : !!this.host.problems.guard(reader(test), true)(item);
  }
}
