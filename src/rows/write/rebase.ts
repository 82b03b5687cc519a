import { copyOf, isObject } from '../../collection-view/accessor.js';
import { isPlainData, sameData } from '../same-data.js';

export const CONFLICT = Symbol();

export function sameValue(a: unknown, b: unknown): boolean {
  return a === b || sameData(a, b);
}

/** An instance without public fields, such as a `URL`, is one value. */
const hasFields = (value: unknown): value is Record<string, unknown> =>
  isObject(value) &&
  !(Symbol.iterator in value) &&
  (isPlainData(value) || Object.keys(value).length > 0);

/** As `sameValue`, but an instance that was fetched anew equals the one whose JSON it has. */
function sameState(a: unknown, b: unknown): boolean {
  const state = (value: unknown): unknown =>
    isObject(value) && typeof value.toJSON === 'function' ? JSON.stringify(value) : value;
  return sameValue(a, b) || (isObject(a) && isObject(b) && state(a) === state(b));
}

/**
 * Makes the change from `from` to `to` on an item that may have changed meanwhile. Other fields
 * keep their newer values. Where the same field has changed, the result is `CONFLICT`.
 */
export function rebase<T>(current: T, from: T, to: T): T | typeof CONFLICT {
  if (current === from) return to;
  if (!hasFields(current) || !hasFields(from) || !hasFields(to)) {
    if (sameValue(from, to) || sameValue(current, to)) return current;
    return sameState(current, from) ? to : CONFLICT;
  }
  // Taken whole where possible, since a copy would lack an instance's private fields.
  if (!isPlainData(to) && sameValue({ ...current }, { ...from })) return to;
  const copy: Record<string, unknown> = copyOf(current);
  for (const name of Object.keys({ ...from, ...to })) {
    if (from[name] === to[name]) continue;
    const value = rebase(current[name], from[name], to[name]);
    if (value === CONFLICT) return CONFLICT;
    if (value === undefined && !Object.hasOwn(to, name)) Reflect.deleteProperty(copy, name);
    else
      Object.defineProperty(copy, name, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
  }
  return copy as T;
}
