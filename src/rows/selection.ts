import type { Key } from '../collection-view/keys.js';

/** The items that "select all" stands for. They are listed only when somebody asks. */
export interface Everything {
  readonly count: number;
  keys(): Iterable<Key>;
}

/** A set of keys in the order they were picked, which can also be "all but these". */
export class Selection {
  /** Changes whenever the selection does. */
  version = 0;
  private everything?: Everything;
  /** The selected keys; under `everything`, the keys left out. */
  private listed = new Set<Key>();

  /** Whether the selection is held as "all", perhaps with exceptions. */
  get isAll(): boolean {
    return !!this.everything;
  }

  get size(): number {
    return this.everything ? this.everything.count - this.listed.size : this.listed.size;
  }

  get keys(): Key[] {
    if (!this.everything) return [...this.listed];
    return [...this.everything.keys()].filter((key) => !this.listed.has(key));
  }

  /** Under "all", the keys that are left out. */
  get exceptions(): Key[] | undefined {
    return this.everything && [...this.listed];
  }

  /** Under "all", ask only about keys that it covers. */
  has(key: Key): boolean {
    return this.listed.has(key) !== this.isAll;
  }

  set(key: Key, selected: boolean): void {
    if (this.has(key) === selected) return;
    if (!this.listed.delete(key)) this.listed.add(key);
    this.version++;
  }

  /** Selects exactly these keys. */
  replace(keys: Iterable<Key>): void {
    const next = new Set(keys);
    const same =
      !this.everything && next.size === this.size && [...next].every((key) => this.has(key));
    this.everything = undefined;
    this.listed = next;
    if (!same) this.version++;
  }

  /** Selects all without reading a key. Call `settle` before other items come into view. */
  selectAll(everything: Everything): void {
    if (!this.everything || this.listed.size) this.version++;
    this.everything = everything;
    this.listed = new Set();
  }

  /** Lists the keys that "all" stood for, so that items which appear later are not selected. */
  settle(): void {
    if (!this.everything) return;
    this.listed = new Set(this.keys);
    this.everything = undefined;
  }

  /** Keeps an item selected when an edit changes its key. */
  rename(from: Key, to: Key): void {
    this.settle();
    if (!this.listed.has(from)) return;
    this.listed = new Set([...this.listed].map((key) => (key === from ? to : key)));
    this.version++;
  }
}
