/** Reads a value from an item: a dotted path such as `address.city`, or a function. */
export type Accessor<T, V = unknown> = string | ((item: T) => V);

export type Fields = Record<string, unknown>;

/** Names that lead out of the data, unless an item has one as a field of its own. */
const RESERVED = new Set(['__proto__', 'constructor', 'prototype']);

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

function readField(owner: unknown, name: string): unknown {
  if (owner == null || (RESERVED.has(name) && !Object.hasOwn(owner, name))) return undefined;
  return (owner as Fields)[name];
}

/**
 * The one field that an accessor reads, if it does nothing else. A hot loop reads that itself:
 * all readers share their code, and so an engine cannot specialise it for one field.
 */
export function fieldOf<T>(accessor?: Accessor<T> | null): string | undefined {
  const isField = typeof accessor === 'string' && !accessor.includes('.');
  return isField && !RESERVED.has(accessor) ? accessor : undefined;
}

/**
 * Turns an accessor into a function. A missing field or a null item reads as `undefined`.
 * A field whose own name contains dots, as CSV headers may, wins over the nested reading.
 */
export function reader<T, V = unknown>(accessor: Accessor<T, V>): (item: T) => V {
  if (typeof accessor === 'function') return accessor;
  if (typeof accessor !== 'string') {
    throw new TypeError(
      `Expected a path such as "address.city" or a function, got ${typeof accessor}.`,
    );
  }
  if (fieldOf(accessor)) return (item) => (item as Fields | null)?.[accessor] as V;
  const steps = accessor.split('.');
  return (item) =>
    (isObject(item) && Object.hasOwn(item, accessor)
      ? item[accessor]
      : steps.reduce<unknown>(readField, item)) as V;
}

/** A writable shallow copy with the same prototype. */
export function copyOf<T>(original: T): T {
  if (Array.isArray(original)) return original.slice() as T;
  const prototype = Object.getPrototypeOf(original) as object | null;
  const copy = { ...original };
  return prototype === Object.prototype ? copy : (Object.setPrototypeOf(copy, prototype) as T);
}

/**
 * A copy of the item with `value` at `path`; every object on the way is copied too.
 * Throws for a path through `__proto__`, `constructor` or `prototype`.
 */
export function withValue<T>(item: T, path: string, value: unknown): T {
  if (!isObject(item)) throw new TypeError(`Cannot write "${path}": the item is not an object.`);
  const steps = Object.hasOwn(item, path) ? [path] : path.split('.');
  const copy = copyOf(item);
  let owner: Fields = copy;
  steps.forEach((name, depth) => {
    if (RESERVED.has(name) && !(steps.length === 1 && Object.hasOwn(owner, name))) {
      throw new TypeError(`Cannot write "${path}": "${name}" is not a data field.`);
    }
    if (depth === steps.length - 1) owner[name] = value;
    else owner = owner[name] = isObject(owner[name]) ? copyOf(owner[name]) : {};
  });
  return copy;
}

/** Any value as text; blanks are empty. Never throws. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  try {
    return String(value ?? '');
  } catch {
    return '';
  }
}

function defaultLabel(item: unknown): string {
  const label = (item as Fields | null)?.label ?? (item as Fields | null)?.name ?? item;
  return typeof label === 'string' ? label : textOf(label);
}

/** Reads an item's label. Without an accessor: `label`, else `name`, else the item as text. */
export function labelReader<T>(accessor?: Accessor<T> | null): (item: T) => string {
  if (!accessor) return defaultLabel;
  const read = reader(accessor);
  return (item) => textOf(read(item));
}
