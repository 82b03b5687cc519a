import { isObject } from '../../../collection-view/accessor.js';
import { isDate } from '../../../collection-view/iso-date.js';
import type { Problems } from '../../../element/list/problems.js';
import type { Column } from '../../values/column.js';

/** Numbers that name something, and read wrongly with a thousands separator. */
const CODE = /(^|_)(id|year|zip|port)$|[a-z](Id|ID|Year)$/;

const itself = (item: unknown): unknown => item;

function isNested(value: unknown): boolean {
  return typeof value === 'function' || (Array.isArray(value) && value.some(isObject));
}

/** A column for each field of the sample, but for methods, nested rows and the `skipped` ones. */
export function inferColumns<T>(
  sample: readonly T[],
  skipped: readonly unknown[],
  valueHeader: string,
  problems: Problems,
): Column<T>[] {
  const records = sample.filter((item) => isObject(item) && !isDate(item));
  if (!records.length) {
    return sample.length ? [{ id: 'value', header: valueHeader, field: itself }] : [];
  }
  const fields = new Map<string, unknown[]>();
  for (const record of records) {
    for (const field of Object.keys(record as object)) {
      if (!fields.has(field)) fields.set(field, []);
      fields.get(field)!.push(problems.guardReader<T>(field)(record));
    }
  }
  return [...fields]
    .filter(([field, values]) => !skipped.includes(field) && !values.some(isNested))
    .map(([field, values]) =>
      CODE.test(field) && typeof values[0] === 'number'
        ? { field, format: { useGrouping: false } }
        : { field },
    );
}
