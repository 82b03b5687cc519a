import type { Key } from '../../collection-view/keys.js';
import { describeKey } from '../../collection-view/store.js';
import { cycleError } from './hierarchy.js';

/** The children of each parent key. The top level is under `undefined`. */
export type Families<T> = Map<Key, readonly T[]>;

function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/**
 * Groups a flat list by parent. Items whose parent is missing, and one item of each cycle, are
 * reported and go to the top level, so that nothing is lost. A family that is the same as in
 * `previous` keeps its array, and with it its cached order and matches.
 */
export function groupByParent<T>(
  items: readonly T[],
  keyOf: (item: T) => Key,
  parentOf: (item: T) => Key,
  report: (error: Error) => void,
  previous?: Families<T>,
): Families<T> {
  const families = new Map<Key, T[]>([[undefined, []]]);
  const roots = families.get(undefined)!;
  for (const item of items) {
    const parent = parentOf(item) ?? undefined;
    const family = families.get(parent);
    if (family) family.push(item);
    else families.set(parent, [item]);
  }

  const parents = new Map<Key, T>();
  for (const item of items) {
    const key = keyOf(item);
    if (families.has(key)) parents.set(key, item);
  }
  for (const [parent, family] of families) {
    if (parent === undefined || parents.has(parent)) continue;
    // An empty field, as in CSV, means no parent, unless an item has that key.
    if (parent !== '') {
      report(
        new TypeError(
          `the parent ${describeKey(parent)} of the item with key ${describeKey(keyOf(family[0]))} is missing. Add it, or give the item a null parent.`,
        ),
      );
    }
    for (const item of family) roots.push(item);
    families.delete(parent);
  }

  // Climbs from each parent, marking the way. Meeting the same climb's mark means a cycle.
  const climbs = new Map<Key, Key>();
  for (const start of parents.keys()) {
    let key = start;
    for (; parents.has(key) && !climbs.has(key); key = parentOf(parents.get(key)!)) {
      climbs.set(key, start);
    }
    if (!climbs.has(key) || climbs.get(key) !== start) continue;
    report(cycleError(key));
    const item = parents.get(key)!;
    const siblings = families.get(parentOf(item))!;
    roots.push(...siblings.splice(siblings.indexOf(item), 1));
  }

  const result: Families<T> = families;
  for (const [parent, family] of families) {
    const old = previous?.get(parent);
    if (old && sameItems(old, family)) result.set(parent, old);
  }
  return result;
}
