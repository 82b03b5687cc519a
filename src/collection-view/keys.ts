import { isObject, reader, withValue, type Accessor } from './accessor.js';

/** What identifies an item. Keys compare as `Map` keys do; an item without one is its own key. */
export type Key = unknown;

/** Fields to replace, by name or path, or a function that returns the new item. */
export type Patch<T> = Partial<T> | Record<string, unknown> | ((item: T) => T);

/** Edited copies of items, with the original that stands as their key. */
const originals = new WeakMap<object, object>();

/** The key of an item that has none: the item, or for an edited copy its first version. */
export function identityOf(item: unknown): Key {
  return isObject(item) ? (originals.get(item) ?? item) : item;
}

/** `id`, else the item. */
export function idOrIdentity(item: unknown): Key {
  return (isObject(item) ? item.id : undefined) ?? identityOf(item);
}

/** `id`, else `value`, else the item. */
export function defaultKey(item: unknown): Key {
  return (isObject(item) ? (item.id ?? item.value) : undefined) ?? identityOf(item);
}

/** Reads an item's key. An item for which the accessor finds nothing is its own key. */
export function keyReader<T>(accessor?: Accessor<T> | null): (item: T) => Key {
  if (!accessor) return defaultKey;
  const read = reader(accessor);
  return (item) => read(item) ?? identityOf(item);
}

/** As `keyOf`, but an item whose key throws is its own key, and `onError` is called. */
export function guardKey<T>(
  keyOf: (item: T) => Key,
  onError: (error: unknown) => void,
): (item: T) => Key {
  return (item) => {
    try {
      return keyOf(item);
    } catch (error) {
      onError(error);
      return identityOf(item);
    }
  };
}

/** Text or a number that is its own key. Equal ones are the same value, which a list may repeat. */
export function isOwnKey(item: unknown, key: Key): boolean {
  return !isObject(item) && sameKey(item, key);
}

export function sameKey(a: Key, b: Key): boolean {
  return a === b || (a !== a && b !== b);
}

/** The item after a patch. The original is untouched, and the result keeps its identity. */
export function patched<T>(item: T, patch: Patch<T>): T {
  const result =
    typeof patch === 'function'
      ? patch(item)
      : Object.entries(patch).reduce<T>(
          (copy, [path, value]) => withValue(copy, path, value),
          item,
        );
  const identity = identityOf(item);
  if (isObject(result) && isObject(identity) && result !== identity)
    originals.set(result, identity);
  return result;
}

/** The number that an attribute's text spells exactly, so that `value="7"` finds the key 7. */
export function numericKey(key: Key): number | undefined {
  return typeof key === 'string' && String(Number(key)) === key ? Number(key) : undefined;
}
