import type { Key } from '../../collection-view/keys.js';
import type { RemoteRows } from './remote-rows.js';
import type { Row, RowModel } from '../rows.js';
import { ViewRows } from '../list/view-rows.js';
import type { CollectionView } from '../../collection-view/view.js';

/**
 * Remote items in groups. Nobody knows where the headers of unloaded items will fall, so these are
 * the rows of what has loaded from the start on, then one placeholder for the rest.
 */
export class GroupedPages<T> implements RowModel<T> {
  private readonly loaded: ViewRows<T>;

  constructor(
    private readonly pages: RemoteRows<T>,
    readonly view: CollectionView<T>,
  ) {
    this.loaded = new ViewRows(view);
  }

  get count(): number {
    return this.loaded.count + Number(this.view.count < this.pages.count);
  }

  at(index: number): Row<T> {
    return index < this.loaded.count ? this.loaded.at(index) : this.pages.at(this.view.count);
  }

  indexOf(key: Key): number {
    return this.loaded.indexOf(key);
  }

  parentOf(index: number): number {
    return index < this.loaded.count ? this.loaded.parentOf(index) : -1;
  }
}
