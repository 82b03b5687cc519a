import { isObject, reader, type Accessor } from './accessor.js';
import { isDate } from './iso-date.js';
import type { Group } from './group.js';
import { firstWhere } from './search.js';
import type { Stage } from './stage.js';

/** What items of one group have in common: blanks are alike, and objects compare by content. */
export function groupToken(value: unknown): unknown {
  if (!isObject(value))
    return value === undefined || value === '' || value !== value ? null : value;
  if (isDate(value) && Number.isNaN(value.getTime())) return null;
  try {
    return JSON.stringify(value.id ?? value);
  } catch {
    return value;
  }
}

/** Finds the groups of a list that is already in group order, reading few items of each. */
export function findGroups<T>(list: Stage<T>, groupBy: readonly Accessor<T>[]): Group<T>[] {
  const readers = groupBy.map((by) => reader(by));
  const within = (start: number, end: number, level: number, parentId: string): Group<T>[] => {
    const groups: Group<T>[] = [];
    const valueAt = (index: number): unknown => readers[level](list.at(index) as T);
    for (let next = start; level < readers.length && next < end;) {
      const first = next;
      const token = groupToken(valueAt(first));
      const last = firstWhere(first + 1, end, (index) => groupToken(valueAt(index)) !== token);
      const id = `${parentId}/${typeof token === 'string' ? JSON.stringify(token) : String(token)}`;
      groups.push({
        id,
        level,
        value: token === null ? null : valueAt(first),
        start: first,
        count: last - first,
        groups: within(first, last, level + 1, id),
        get items() {
          return list.list().slice(first, last);
        },
      });
      next = last;
    }
    return groups;
  };
  return within(0, list.count, 0, '');
}
