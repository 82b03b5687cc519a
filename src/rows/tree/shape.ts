import { reader, type Accessor } from '../../collection-view/accessor.js';
import type { Key } from '../../collection-view/keys.js';
import type { LoadChildren } from './child-loader.js';
import type { Families } from './flat.js';

/** How to read a tree out of a list of items. */
export interface TreeShape<T> {
  /** Default `children`. */
  itemChildren?: Accessor<T> | null;
  /** Makes the list flat: each item names its parent's key. */
  itemParent?: Accessor<T> | null;
  /** Whether there are children to load. Default: unless the item has a list of its own. */
  hasChildren?: Accessor<T> | null;
  /** What the view reads keys by, to tell when that changes. */
  itemKey?: Accessor<T> | null;
  loadChildren?: LoadChildren<T> | null;
}

const NOT_LOADED: readonly never[] = [];

/** Reads an item's children: nothing for a leaf, an empty list when they are still to be loaded. */
export function childrenReader<T>(
  shape: TreeShape<T>,
  keyOf: (item: T) => Key,
  loaded: ReadonlyMap<Key, readonly T[]>,
  families?: Families<T>,
): (item: T) => readonly T[] | undefined {
  const own = families
    ? (item: T) => families.get(keyOf(item) ?? null)
    : reader(shape.itemChildren || 'children');
  const filled = (list: unknown): T[] | undefined =>
    Array.isArray(list) && list.length ? (list as T[]) : undefined;
  if (!shape.loadChildren) return (item) => filled(own(item));
  const hasChildren = reader(shape.hasChildren || ((item: T) => !Array.isArray(own(item))));
  return (item) => {
    const children = loaded.get(keyOf(item));
    if (children) return filled(children);
    return filled(own(item)) ?? (hasChildren(item) ? NOT_LOADED : undefined);
  };
}
