import { isObject } from '../collection-view/accessor.js';

/**
 * Text that is the same for data of the same content, whatever the order of its fields. All
 * functions count alike. Data that refers to itself has no such text.
 */
export function contentOf(data: unknown): string | undefined {
  const enclosing = new Set<unknown>();
  const write = (value: unknown): string => {
    if (typeof value === 'function') return 'function';
    if (!isObject(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value);
    if (enclosing.has(value)) throw new RangeError();
    if (typeof value.toJSON === 'function') return JSON.stringify(value);
    enclosing.add(value);
    const parts =
      Symbol.iterator in value
        ? Array.from(value as Iterable<unknown>, write)
        : Object.keys(value)
            .filter((name) => value[name] !== undefined)
            .sort()
            .map((name) => `${write(name)}:${write(value[name])}`);
    enclosing.delete(value);
    return `[${parts.join()}]`;
  };
  try {
    return write(data);
  } catch {
    return undefined;
  }
}
