import { fieldOf, textOf } from '../../collection-view/accessor.js';
import { groupToken } from '../../collection-view/groups.js';
import { textMatcher, type MatchMode } from '../../collection-view/match.js';
import type { Predicate } from '../../collection-view/predicate.js';
import type { GridColumn } from '../columns/grid-column.js';
import { DAY, timeOfDay } from '../values/dates.js';
import { isBlank } from '../values/infer.js';

/** Each operator, with the key of its name. */
export const OPERATORS = {
  contains: 'gridContains',
  'not-contains': 'gridNotContains',
  'starts-with': 'gridStartsWith',
  'ends-with': 'gridEndsWith',
  between: 'gridBetween',
  equals: 'gridEquals',
  'not-equals': 'gridNotEquals',
  'greater-than': 'gridGreaterThan',
  'less-than': 'gridLessThan',
  in: 'gridIn',
  'not-in': 'gridNotIn',
  blank: 'gridIsBlank',
  'not-blank': 'gridNotBlank',
} as const;

export type FilterOperator = keyof typeof OPERATORS;

export interface ColumnFilter {
  operator: FilterOperator;
  /**
   * For `between`, `[least, most]`, both included and either `null`. For `in` and `not-in`, a list,
   * in which `null` stands for blanks. Dates are ISO text or Date objects.
   */
  value?: unknown;
}

/** Filters by column id, which is the column's field unless it has an `id`. */
export type ColumnFilters = Readonly<Record<string, ColumnFilter | null | undefined>>;

export function isQuantity<T>({ values }: GridColumn<T>): boolean {
  return values.type === 'number' || values.type === 'date';
}

/** Whether the filter has what it needs. One that is still being filled in lets every row pass. */
export function isComplete({ operator, value }: ColumnFilter): boolean {
  if (operator === 'in' || operator.endsWith('blank')) return true;
  if (!Array.isArray(value)) return !isBlank(value);
  return operator === 'between' ? !value.every(isBlank) : value.length > 0;
}

/** What makes two values the same entry of a list of values. It survives JSON. */
export function tokenOf<T>({ values }: GridColumn<T>, value: unknown): unknown {
  if (values.type === 'boolean') return values.isChecked(value);
  if (typeof value === 'bigint') return String(value);
  return value instanceof Date ? value.toJSON() : groupToken(value);
}

function rangeTest<T>(column: GridColumn<T>, operator: string, value: unknown): Predicate<T> {
  const { read, type } = column.values;
  const bound = (given: unknown, open: number): number => {
    const quantity = isBlank(given) ? open : column.quantity(given);
    if (!Number.isNaN(quantity)) return quantity;
    throw new TypeError(`"${textOf(given)}" is no ${type === 'date' ? type : 'number'}.`);
  };
  const [first, second] = operator === 'between' ? (value as unknown[]) : [value, value];
  const least = bound(first, -Infinity);
  let most = bound(second, Infinity);
  // A day without a time lasts until its midnight.
  if (type === 'date' && !timeOfDay(most)) most += DAY - 1;
  const of = (item: T): number => column.quantity(read(item));
  if (operator === 'greater-than') return (item) => of(item) > most;
  if (operator === 'less-than') return (item) => of(item) < least;
  return (item) => {
    const quantity = of(item);
    return quantity >= least && quantity <= most;
  };
}

/** The test of a complete filter. Throws for one that makes no sense. */
export function testOf<T>(column: GridColumn<T>, { operator, value }: ColumnFilter): Predicate<T> {
  const { read, type } = column.values;
  if (!Object.hasOwn(OPERATORS, operator)) {
    throw new TypeError(`"${operator}" is none of ${Object.keys(OPERATORS).join(', ')}.`);
  }
  if (operator.startsWith('not-')) {
    const test = testOf(column, { operator: operator.slice(4) as FilterOperator, value });
    return (item) => !test(item);
  }
  if (operator === 'blank') return (item) => groupToken(read(item)) === null;
  if ((operator === 'in' || operator === 'between') && !Array.isArray(value)) {
    throw new TypeError(`give "${operator}" a list as its value.`);
  }
  if (operator === 'in' || (operator === 'equals' && type === 'boolean')) {
    const tokens = new Set([value].flat().map((entry) => tokenOf(column, entry)));
    return (item) => tokens.has(tokenOf(column, read(item)));
  }
  if (/between|than/.test(operator) || (operator === 'equals' && isQuantity(column))) {
    return rangeTest(column, operator, value);
  }
  const matcher = textMatcher(textOf(value), operator as MatchMode);
  if (column.showsTextAsStored) {
    return matcher.within((item) => column.text(item), fieldOf(column.given.field));
  }
  return (item) => matcher.test(column.text(item)) || read(item) === value;
}
