import { directFieldOf, reader, withDirectField, type Accessor } from './accessor.js';

/** Makes an accessor that never throws. The same accessor always gets the same function. */
export type Guard = <T>(accessor: Accessor<T>) => (item: T) => unknown;

/** A guard whose functions read `undefined` where a getter or callback throws, and call `onError`. */
export function guardFor(onError: (error: unknown) => void): Guard {
  const ofPaths = new Map<unknown, unknown>();
  const ofFunctions = new WeakMap<object, unknown>();
  return <T>(accessor: Accessor<T>) => {
    const made = (typeof accessor === 'function' ? ofFunctions : ofPaths) as typeof ofPaths;
    if (!made.has(accessor)) {
      const read = reader(accessor);
      const guarded = (item: T): unknown => {
        try {
          return read(item);
        } catch (error) {
          onError(error);
          return undefined;
        }
      };
      made.set(accessor, withDirectField(guarded, directFieldOf(accessor)));
    }
    return made.get(accessor) as (item: T) => unknown;
  };
}
