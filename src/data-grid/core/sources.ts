import { ListSource } from '../../rows/list/list-source.js';
import type { RowSource } from '../../rows/source.js';
import type { GridBase, Item } from './base.js';
import { firstOf, rowSource } from './points.js';

/** Picks the source that the properties ask for. Without another, the rows are the items. */
export class Sources {
  private made?: ListSource<Item>;

  constructor(private readonly grid: GridBase) {}

  get list(): ListSource<Item> {
    return (this.made ??= new ListSource(this.grid));
  }

  get current(): RowSource<Item> {
    return firstOf(this.grid, rowSource) ?? this.list;
  }
}
