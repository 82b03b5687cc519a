import { sameKey, type Key } from '../../collection-view/keys.js';
import type { Row, RowModel } from '../../rows/rows.js';
import type { Item } from './props.js';

/**
 * The rows of the list: first those that are not in the data, as placeholders (the empty item,
 * "Select all", values that are not in the list), then the source's.
 */
export class ComboRows implements RowModel<Item> {
  /** `omitted` is the header of the options that are in no `<optgroup>`, which have none. */
  constructor(
    private readonly source: RowModel<Item>,
    readonly leading: readonly Key[] = [],
    private readonly omitted = Infinity,
  ) {}

  get count(): number {
    const { count } = this.source;
    return this.leading.length + count - Number(this.omitted < count);
  }

  at(index: number): Row<Item> {
    if (index < this.leading.length) {
      return { kind: 'placeholder', key: this.leading[index], level: 0 };
    }
    const row = this.source.at(this.inner(index));
    return this.omitted < Infinity && this.parentOf(index) < 0 ? { ...row, level: 0 } : row;
  }

  indexOf(key: Key): number {
    const index = this.leading.findIndex((leading) => sameKey(leading, key));
    return index >= 0 || typeof key === 'symbol' ? index : this.outer(this.source.indexOf(key));
  }

  parentOf(index: number): number {
    return index < this.leading.length ? -1 : this.outer(this.source.parentOf(this.inner(index)));
  }

  private inner(index: number): number {
    const inner = index - this.leading.length;
    return inner + Number(inner >= this.omitted);
  }

  private outer(inner: number): number {
    if (inner < 0 || inner === this.omitted) return -1;
    return inner + this.leading.length - Number(inner > this.omitted);
  }
}
