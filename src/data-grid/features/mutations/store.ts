import type { Key } from '../../../collection-view/keys.js';
import type { RowWriter } from '../../../rows/write/row-writer.js';
import { Writers } from '../../../rows/write/writers.js';
import type { Item } from '../../core/base.js';
import type { GridContext } from '../../core/context.js';

/** The grid's records, whichever source they come from now. */
export class Store {
  readonly writers: Writers<Item>;

  constructor(private readonly grid: GridContext) {
    this.writers = new Writers(grid);
  }

  get writer(): RowWriter<Item> {
    return this.writers.of(this.grid.source);
  }

  /** Whether rows can be added, removed and moved. Pages from a server can only be updated. */
  get ownsRows(): boolean {
    return !this.grid.source.paging;
  }

  keyOf(item: Item): Key {
    return this.grid.data.all.keyOf(item);
  }

  /** The current item, even if a filter hides it. */
  get(key: Key): Item {
    return this.writer.get(key);
  }

  /** The current version of an item. */
  current(item: Item): Item {
    return this.get(this.keyOf(item));
  }
}
