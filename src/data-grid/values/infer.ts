import { reader } from '../../collection-view/accessor.js';
import type { Column } from './column.js';
import { timeOfDay, wallOf } from './dates.js';

export function isBlank(value: unknown): value is '' | null | undefined {
  return value == null || value === '';
}

const WITH_TIME = { dateStyle: 'medium', timeStyle: 'medium' } as const;

/** The column with its `type` filled in from a sample of the items. Mixed values make text. */
export function withType<T>(column: Column<T>, sample: readonly T[]): Column<T> {
  if (column.type) return column;
  if (column.options) return { ...column, type: 'select' };
  const values = column.field ? sample.map(reader(column.field)).filter((v) => !isBlank(v)) : [];
  const all = (test: (value: unknown) => boolean): boolean =>
    values.length > 0 && values.every(test);
  const wall = (value: unknown): number => wallOf(value, { time: false });
  if (all((value) => typeof value === 'number' || typeof value === 'bigint')) {
    return { ...column, type: 'number' };
  }
  if (all((value) => typeof value === 'boolean')) return { ...column, type: 'boolean' };
  if (all((v) => v instanceof Date || (typeof v === 'string' && !Number.isNaN(wall(v))))) {
    const timed = values.some((value) => timeOfDay(wall(value)) > 0);
    return { ...column, type: 'date', format: column.format ?? (timed ? WITH_TIME : undefined) };
  }
  return { ...column, type: 'text' };
}
