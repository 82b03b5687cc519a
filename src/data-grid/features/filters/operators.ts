import { fieldOf, textOf } from '../../../collection-view/accessor.js';
import {
  compareQuantities,
  Decimal,
  SAFE_DIGITS,
  type Quantity,
} from '../../../collection-view/decimal.js';
import { groupToken } from '../../../collection-view/groups.js';
import { instantOf, isDate } from '../../../collection-view/iso-date.js';
import { textMatcher, type MatchMode } from '../../../collection-view/match.js';
import type { Predicate } from '../../../collection-view/predicate.js';
import { dateLike, DAY, timeOfDay, wallOf } from '../../../values/dates.js';
import type { Item } from '../../core/base.js';
import { OPERATORS, type ColumnFilter, type FilterOperator } from '../../core/column-filter.js';
import type { GridColumn } from '../../core/columns/grid-column.js';
import { isBlank } from '../../values/infer.js';

export function isQuantity({ values }: GridColumn): boolean {
  return values.type === 'number' || values.type === 'date';
}

/** Whether the filter has what it needs. One that is still being filled in lets every row pass. */
export function isComplete({ operator, value }: ColumnFilter): boolean {
  if (operator === 'in' || operator.endsWith('blank')) return true;
  if (!Array.isArray(value)) return !isBlank(value);
  return operator === 'between' ? !value.every(isBlank) : value.length > 0;
}

/** What makes two values the same entry of a list of values. It survives JSON. */
export function tokenOf({ values }: GridColumn, value: unknown): unknown {
  if (values.type === 'boolean') return values.isChecked(value);
  if (typeof value === 'bigint') return String(value);
  return isDate(value) ? value.toJSON() : groupToken(value);
}

/** A filter's value as the column stores such values: JSON has made text of any Date. */
export function storedForm({ values, examples }: GridColumn, value: unknown): unknown {
  const like = examples.length ? values.read(examples[0]) : undefined;
  if (values.type !== 'date' || typeof value !== 'string' || !isDate(like)) return value;
  const [instant, wall] = [instantOf(value), wallOf(value, values.clock)];
  if (!Number.isNaN(instant)) return new Date(instant);
  return Number.isNaN(wall) ? value : dateLike(wall, like, values.clock);
}

/**
 * Compares by every digit, but for the noise that arithmetic leaves past the 15th digit of a
 * fraction, which no cell shows: 0.1 + 0.2 equals 0.3. NaN for what is no number.
 */
function compareWith(quantity: Quantity, bound: Quantity): number {
  if (typeof quantity !== 'number' || typeof bound !== 'number') {
    return Number.isNaN(quantity) ? NaN : compareQuantities(quantity, bound);
  }
  if (quantity === bound) return 0;
  const difference = quantity - bound;
  const isNear = Math.abs(difference) < Math.abs(bound) * 1e-14 && quantity % 1 !== 0;
  return isNear && Number(quantity.toPrecision(SAFE_DIGITS)) === bound ? 0 : difference;
}

/** Passes the items whose value is one of these. Dates count as they show, and numbers by amount. */
function listTest(column: GridColumn, entries: readonly unknown[]): Predicate<Item> {
  const { read, type } = column.values;
  const labelOf = column.labels();
  const keyOf = (value: unknown): unknown => {
    if (type === 'date') return Number.isNaN(isDate(value) ? +value : value) ? '' : labelOf(value);
    const quantity = type === 'number' ? column.exactQuantity(value) : NaN;
    if (Number.isNaN(quantity)) return tokenOf(column, value);
    const double = Number(quantity);
    const isLong = typeof quantity !== 'number' && compareQuantities(Decimal.of(quantity)!, double);
    return isLong ? String(quantity).replace(/\.0*$|(?<=\.\d*[1-9])0+$/, '') : double;
  };
  const keys = new Set(entries.map((entry) => keyOf(storedForm(column, entry))));
  return (item) => keys.has(keyOf(read(item)));
}

function rangeTest(column: GridColumn, operator: string, value: unknown): Predicate<Item> {
  const { read, type } = column.values;
  const bound = (given: unknown, open: number): Quantity => {
    const quantity = isBlank(given) ? open : column.exactQuantity(given);
    if (!Number.isNaN(quantity)) return quantity;
    throw new TypeError(`"${textOf(given)}" is no ${type === 'date' ? type : 'number'}.`);
  };
  const [first, second] = operator === 'between' ? (value as unknown[]) : [value, value];
  const least = bound(first, -Infinity);
  let most = bound(second, Infinity);
  // A day without a time lasts until its midnight.
  if (type === 'date' && !timeOfDay(Number(most))) most = Number(most) + DAY - 1;
  const of = (item: Item): Quantity => column.exactQuantity(read(item));
  if (operator === 'greater-than') return (item) => compareWith(of(item), most) > 0;
  if (operator === 'less-than') return (item) => compareWith(of(item), least) < 0;
  return (item) => {
    const quantity = of(item);
    return compareWith(quantity, least) >= 0 && compareWith(quantity, most) <= 0;
  };
}

/** The test of a complete filter. Throws for one that makes no sense. */
export function testOf(
  column: GridColumn,
  { operator, value }: ColumnFilter,
  lang?: string,
): Predicate<Item> {
  const { read, type } = column.values;
  if (!Object.hasOwn(OPERATORS, operator)) {
    throw new TypeError(`"${operator}" is none of ${Object.keys(OPERATORS).join(', ')}.`);
  }
  if (operator.startsWith('not-')) {
    const test = testOf(column, { operator: operator.slice(4) as FilterOperator, value }, lang);
    return (item) => !test(item);
  }
  if (operator === 'blank') return (item) => groupToken(read(item)) === null;
  if ((operator === 'in' || operator === 'between') && !Array.isArray(value)) {
    throw new TypeError(`give "${operator}" a list as its value.`);
  }
  if (operator === 'in' || (operator === 'equals' && type === 'boolean')) {
    return listTest(column, [value].flat());
  }
  if (/between|than/.test(operator) || (operator === 'equals' && isQuantity(column))) {
    return rangeTest(column, operator, value);
  }
  const matcher = textMatcher(textOf(value), operator as MatchMode, lang);
  if (column.showsTextAsStored) {
    return matcher.within((item) => column.text(item), fieldOf(column.given.field));
  }
  return (item) => matcher.test(column.text(item)) || read(item) === value;
}
