import { fieldOf, isObject, textOf, withDirectField } from '../../../collection-view/accessor.js';
import { quantityOf } from '../../../collection-view/decimal.js';
import { DAY, instantOf, isDate } from '../../../collection-view/iso-date.js';
import type { ColumnDisplay } from '../../values/column-display.js';
import { dateLike, wallOf } from '../../../values/dates.js';
import { isBlank } from '../../values/infer.js';
import { isNumeric } from '../../../values/number-display.js';

type Key<T> = (item: T) => unknown;

/** Formats a value and never throws. */
export type Format<T> = (value: unknown, item?: T) => string;

/** How many labels are remembered at a time. */
const MOST_REMEMBERED = 50_000;

/** Whether the dates are of several kinds, which do not compare as they are stored. */
export function areMixedDates(dates: readonly unknown[]): boolean {
  const kindOf = (date: unknown): unknown =>
    typeof date === 'string' ? Number.isNaN(instantOf(date)) : null;
  return new Set(dates.map(kindOf)).size > 1;
}

/** A Temporal value as ISO text, without the name of its zone or calendar. Any other as it is. */
export function withoutTemporal(value: unknown): unknown {
  const isTemporal = isObject(value) && /^\[object Temporal\./.test({}.toString.call(value));
  return isTemporal ? textOf(value).replace(/\[.*/, '') : value;
}

/** The instant of any date of the column. Text without a zone is read in the column's. */
export function instantIn<T>({ clock }: ColumnDisplay<T>, date: unknown): number {
  const value = withoutTemporal(date);
  const instant = instantOf(value);
  if (!Number.isNaN(instant)) return instant;
  const wall = wallOf(value, clock);
  return Number.isNaN(wall) ? wall : Number(dateLike(wall, 0, { ...clock, time: true }));
}

/** Reads what a column sorts by: numbers in text as numbers, choices and objects as they show. */
export function sortKeyFor<T>(values: ColumnDisplay<T>, format: Format<T>, mixed: boolean): Key<T> {
  const { type, read, column } = values;
  const name = fieldOf(column.field);
  if (type === 'select') return (item) => format(read(item), item);
  if (type === 'number') {
    const key: Key<T> = (item) => {
      const value: unknown = read(item);
      return typeof value === 'string' && isNumeric(value) ? quantityOf(value) : value;
    };
    return withDirectField(key, name ? { name, only: 'number' } : undefined);
  }
  if (type === 'text') {
    const key: Key<T> = (item) => {
      const value = read(item);
      return isObject(value) ? format(value, item) : value;
    };
    return withDirectField(key, name ? { name, only: 'string' } : undefined);
  }
  if (!mixed) return read;
  return (item) => {
    const value = read(item);
    const instant = instantIn(values, value);
    return Number.isNaN(instant) ? value : instant;
  };
}

/** As `format`, for passes over all rows: formatting is slow, and dates and numbers repeat. */
export function labelsFor<T>(
  values: ColumnDisplay<T>,
  format: Format<T>,
): (value: unknown) => string {
  const { type, clock, column } = values;
  const showsDays = type === 'date' && !clock.time && typeof column.format !== 'function';
  const labels = new Map<unknown, string>();
  return (value) => {
    const day = showsDays ? Math.floor(wallOf(value, clock) / DAY) : NaN;
    const known = !Number.isNaN(day) ? day : isDate(value) ? value.getTime() : value;
    let label = labels.get(known);
    if (label === undefined) {
      if (labels.size === MOST_REMEMBERED) labels.clear();
      labels.set(known, (label = format(value)));
    }
    return label;
  };
}

/**
 * Reads what a column groups by. Dates and numbers that show alike are one group, for which the
 * first of them stands, so that a group's value is always a stored one.
 */
export function groupKeyFor<T>(values: ColumnDisplay<T>, format: Format<T>): Key<T> {
  const { type, read } = values;
  if (type !== 'date' && type !== 'number') return read;
  const labelOf = labelsFor(values, format);
  const firsts = new Map<string, unknown>();
  return (item) => {
    const value = read(item);
    const isInvalid = value !== value || (isDate(value) && Number.isNaN(value.getTime()));
    if (isBlank(value) || isInvalid) return null;
    const label = labelOf(value);
    if (!firsts.has(label)) firsts.set(label, value);
    return firsts.get(label);
  };
}
