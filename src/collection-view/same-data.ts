import { isObject } from './accessor.js';

/** Compares plain data by content, and functions and class instances by identity or value. */
export function sameData(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return Object.is(a, b);
  if (a instanceof Date) return Object.is(a.valueOf(), b.valueOf());
  if (Symbol.iterator in a && !Array.isArray(a)) return a === b;
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length && names.every((name) => sameData(a[name], b[name]))
  );
}
