import { reader } from '../../collection-view/accessor.js';
import { isDate } from '../../collection-view/iso-date.js';
import type { Column, ColumnType } from './column.js';
import { timeOfDay, wallOf } from '../../values/dates.js';
import { AS_STORED, DECIMAL_TEXT } from '../../values/number-display.js';

export function isBlank(value: unknown): value is '' | null | undefined {
  return value == null || value === '';
}

const WITH_TIME = { dateStyle: 'medium', timeStyle: 'medium' } as const;

/** Fields whose text names something, even if it is all digits. */
const CODE_FIELD = /(^|[._ -])(id|zip|sku)$|[a-z](Id|ID)$|(code|phone|version|Code|Phone|Version)$/;

/** The first values that are not blank, up to `count`. */
export function firstValues<T>(
  items: Iterable<T>,
  read: (item: T) => unknown,
  count: number,
): unknown[] {
  const values = [];
  for (const item of items) {
    const value = read(item);
    if (!isBlank(value) && values.push(value) === count) break;
  }
  return values;
}

/** What the definition alone says of a column that has no values yet. */
function impliedType<T>({ format, min, max, aggregate }: Column<T>): ColumnType {
  const options = typeof format === 'object' ? Object.keys(format ?? {}).join() : '';
  if (/dateStyle|timeStyle|year|month|day|hour/.test(options)) return 'date';
  const isSummed = aggregate === 'sum' || aggregate === 'average';
  return isSummed || (min ?? max) != null || /style|Digits|notation|Grouping/.test(options)
    ? 'number'
    : 'text';
}

/** The column with its `type` filled in from a sample of the items. Mixed values make text. */
export function withType<T>(column: Column<T>, sample: readonly T[]): Column<T> {
  const { field, format } = column;
  if (column.type) return column;
  if (column.options) return { ...column, type: 'select' };
  if (!field) return { ...column, type: 'text' };
  const values = firstValues(sample, reader(field), Infinity);
  if (!values.length) return { ...column, type: impliedType(column) };

  const isNumber = (value: unknown): boolean =>
    typeof value === 'number' || typeof value === 'bigint';
  if (values.every(isNumber)) return { ...column, type: 'number' };
  if (values.every((value) => typeof value === 'boolean')) return { ...column, type: 'boolean' };
  const isCode = typeof field === 'string' && CODE_FIELD.test(field);
  if (!isCode && values.every((v) => (typeof v === 'string' ? DECIMAL_TEXT.test(v) : isNumber(v))))
    return { ...column, type: 'number', format: format ?? AS_STORED };
  const wall = (value: unknown): number => wallOf(value, { time: false });
  if (values.every((v) => isDate(v) || (typeof v === 'string' && !Number.isNaN(wall(v))))) {
    const timed = values.some((value) => timeOfDay(wall(value)) > 0);
    return { ...column, type: 'date', format: format ?? (timed ? WITH_TIME : undefined) };
  }
  return { ...column, type: 'text' };
}
