/**
 * Reads a value from an item: a function, or a path such as `address.city` or `lines[0].name`.
 * The path `.` is the item itself.
 */
export type Accessor<T, V = unknown> = string | ((item: T) => V);

export type Fields = Record<string, unknown>;

/** Names that lead out of the data, unless an item has one as a field of its own. */
const RESERVED = new Set<unknown>(['__proto__', 'constructor', 'prototype']);

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

const INDEX = /\[(\d+)\]/g;

/**
 * The names along a path, with numbers for what stands in brackets. Text that is no path, such as
 * `Part No.`, is one name.
 */
function stepsOf(path: string): (string | number)[] {
  const steps = path.split('.').flatMap((part) => {
    const name = part.replace(/(\[\d+\])+$/, '');
    const indices = [...part.slice(name.length).matchAll(INDEX)].map(([, index]) => Number(index));
    return name || !indices.length ? [name, ...indices] : indices;
  });
  return steps.includes('') ? [path] : steps;
}

function readField(owner: unknown, name: string | number): unknown {
  if (owner == null || (RESERVED.has(name) && !Object.hasOwn(owner, name))) return undefined;
  return (owner as Fields)[name];
}

/**
 * The one field that an accessor reads, if it does nothing else. A loop over all items reads
 * that field directly, which is faster than calling the accessor.
 */
export function fieldOf<T>(accessor?: Accessor<T> | null): string | undefined {
  const isField = typeof accessor === 'string' && !/\.|\[\d+\]$/.test(accessor);
  return isField && !RESERVED.has(accessor) ? accessor : undefined;
}

/** A field that a loop over all items may read in place of calling a function, unless that throws. */
export interface DirectField {
  name: string;
  /** Only values of this type may be read directly. By default all may. */
  only?: 'number' | 'string';
}

const directFields = new WeakMap<object, DirectField | undefined>();

export function withDirectField<F extends object>(read: F, field: DirectField | undefined): F {
  directFields.set(read, field);
  return read;
}

export function directFieldOf<T>(accessor: Accessor<T>): DirectField | undefined {
  const name = fieldOf(accessor);
  return name ? { name } : directFields.get(accessor as object);
}

/**
 * Turns an accessor into a function. A missing field or a null item reads as `undefined`.
 * A field whose own name looks like a path, as a CSV header may, wins over the nested reading.
 */
export function reader<T, V = unknown>(accessor: Accessor<T, V>): (item: T) => V {
  if (typeof accessor === 'function') return accessor;
  if (typeof accessor !== 'string') {
    throw new TypeError(
      `Expected a path such as "address.city" or a function, got ${typeof accessor}.`,
    );
  }
  if (fieldOf(accessor)) return (item) => (item as Fields | null)?.[accessor] as V;
  const steps = accessor === '.' ? [] : stepsOf(accessor);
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
  const isOwn = Object.hasOwn(item, path);
  if (path === '.' && !isOwn) throw new TypeError('Cannot write ".": it is the item itself.');
  const steps = isOwn ? [path] : stepsOf(path);
  const copy = copyOf(item);
  let owner: Fields = copy;
  steps.forEach((name, depth) => {
    if (RESERVED.has(name) && !(steps.length === 1 && Object.hasOwn(owner, name))) {
      throw new TypeError(`Cannot write "${path}": "${name}" is not a data field.`);
    }
    if (depth === steps.length - 1) owner[name] = value;
    else if (isObject(owner[name])) owner = owner[name] = copyOf(owner[name]);
    else owner = owner[name] = (typeof steps[depth + 1] === 'number' ? [] : {}) as Fields;
  });
  return copy;
}

/** A copy of the item with `value` in the one field of this name, however the name looks. */
export function withField<T>(item: T, name: string, value: unknown): T {
  const field = { value, writable: true, enumerable: true, configurable: true };
  return Object.defineProperty(copyOf(item), name, field);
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
