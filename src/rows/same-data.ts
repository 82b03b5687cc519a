import { isObject } from '../collection-view/accessor.js';
import { isDate } from '../collection-view/iso-date.js';

/** Whether a value is an array or an object without a class, from any frame. */
export function isPlainData(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype);
}

/**
 * Compares plain data by content and dates by time. Functions and other class instances compare by
 * identity, since their state may be private.
 */
export function sameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (isDate(a) && isDate(b)) return Object.is(a.getTime(), b.getTime());
  if (!isPlainData(a) || !isPlainData(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => name in b && sameData(a[name], b[name]))
  );
}
