import { isObject, textOf, type Accessor } from './accessor.js';
import { KeyIndex } from './key-index.js';
import {
  defaultKey,
  guardKey,
  idOrIdentity,
  isOwnKey,
  keyReader,
  sameKey,
  type Key,
} from './keys.js';
import type { Delta, StageEdit, Stage } from './stage.js';

/** How many leading items are checked for equal keys before a write needs to know. */
const KEY_SAMPLE = 1000;

/** The first key that two of the leading records share, in a list; else an empty list. */
export function repeatedKey<T>(items: readonly T[], keyOf: (item: T) => Key): [Key] | [] {
  const seen = new Set<Key>();
  for (const item of items.slice(0, KEY_SAMPLE)) {
    const key = keyOf(item);
    if (item != null && !isOwnKey(item, key) && seen.size === seen.add(key).size) return [key];
  }
  return [];
}

export function describeKey(key: Key): string {
  return isObject(key) ? 'of this item' : typeof key === 'string' ? `"${key}"` : textOf(key);
}

/** The items behind a family of views. It writes only to an array that nobody else holds. */
export class ItemStore<T> implements Stage<T> {
  version = 0;
  private shared = true;
  private index?: KeyIndex<T>;
  /** Whether `value` was found to repeat, and so is no key. */
  private valueIsData = false;

  constructor(
    public rows: readonly T[],
    private readonly key: Accessor<T> | undefined,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Without a key accessor, a `value` field that repeats is data, and items are their own keys. */
  get keys(): KeyIndex<T> {
    if (!this.index) {
      const { key, rows, onError } = this;
      this.valueIsData ||= !key && repeatedKey(rows, guardKey(defaultKey, onError)).length > 0;
      const keyOf = this.valueIsData ? idOrIdentity : keyReader(key);
      this.index = new KeyIndex(this, guardKey(keyOf, onError));
    }
    return this.index;
  }

  get count(): number {
    return this.rows.length;
  }

  at(index: number): T | undefined {
    return this.rows[index];
  }

  list(): readonly T[] {
    return this.rows;
  }

  positionOf(storeIndex: number): number {
    return storeIndex;
  }

  /** The rows, for keeping: the next write goes to a copy. */
  share(): readonly T[] {
    this.shared = true;
    return this.rows;
  }

  /** Forgets all that was derived from the rows. */
  reset(): 'reset' {
    this.version++;
    if (!this.valueIsData) this.index = undefined;
    return 'reset';
  }

  insert(item: T, to: number): Delta<T> {
    const rekeyed = this.claimKey(item);
    this.writable().splice(to, 0, item);
    return this.record({ from: -1, to, item, previous: item }, rekeyed);
  }

  replace(index: number, item: T): Delta<T> {
    const previous = this.rows[index];
    const { keyOf } = this.keys;
    const rekeyed = !sameKey(keyOf(item), keyOf(previous)) && this.claimKey(item);
    this.writable()[index] = item;
    return this.record({ from: index, to: index, item, previous }, rekeyed);
  }

  /** Moves an item, or with a `to` of -1 removes it. */
  move(from: number, to: number): Delta<T> {
    const rows = this.writable();
    const [item] = rows.splice(from, 1);
    if (to >= 0) rows.splice(to, 0, item);
    return this.record({ from, to, item, previous: item }, false);
  }

  /** Throws when another record has the key. Returns true when `value` stopped being the key. */
  private claimKey(item: T): boolean {
    const key = this.keys.keyOf(item);
    if (this.keys.indexOf(key) < 0) return false;
    if (isOwnKey(item, key)) return false;
    if (!this.key && !sameKey(key, idOrIdentity(item))) {
      this.valueIsData = true;
      this.index = undefined;
      return true;
    }
    throw new Error(`Another item already has the key ${describeKey(key)}. Keys must be unique.`);
  }

  private writable(): T[] {
    if (this.shared) this.rows = this.rows.slice();
    this.shared = false;
    return this.rows as T[];
  }

  private record(edit: StageEdit<T>, rekeyed: boolean): Delta<T> {
    this.version++;
    this.index?.follow(edit);
    return rekeyed ? 'reset' : edit;
  }
}
