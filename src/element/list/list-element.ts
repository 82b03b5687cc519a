import { LitElement } from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { labelReader, reader, type Accessor } from '../../collection-view/accessor.js';
import type { Key } from '../../collection-view/keys.js';
import { memo } from '../../rows/memo.js';
import type { Params } from '../../rows/reloadable.js';
import { hasItem, rowAt, type RowModel } from '../../rows/rows.js';
import type { SortDescriptor } from '../../collection-view/sort/sort.js';
import type { CollectionView } from '../../collection-view/view.js';
import { slotted, type Content } from '../content.js';
import type { Catalog } from '../features/catalog.js';
import type { FeatureLoading } from '../features/feature-host.js';
import { LiveRegion } from '../live-region.js';
import type { commonStrings } from '../strings/english/common.js';
import type { Words } from '../strings/words.js';
import type { Viewport } from '../viewport/viewport.js';
import { windowOf } from '../window.js';
import { sortAttribute } from './attributes.js';
import type { Items } from './items.js';
import { Problems } from './problems.js';

/** A hidden page draws no frames, and must still update. */
const LONGEST_FRAME_MS = 100;

function nextFrame(element: Element): Promise<unknown> {
  return new Promise((resolve) => {
    windowOf(element).requestAnimationFrame(resolve);
    setTimeout(resolve, LONGEST_FRAME_MS);
  });
}

/**
 * What the combo box, the tree view and the data grid have in common.
 *
 * @fires x-items-change - A user changed the data. `detail` has `items` and `changes`.
 * @fires x-error - A load, callback or command failed, or a property was misused.
 * @csspart error - The message about a failure.
 * @csspart match - Text that matches the filter.
 * @csspart checkbox - A check box.
 * @cssprop --x-row-height - The height of a row.
 * @cssprop --x-match - The background of text that matches the filter.
 */
export abstract class ListElement<T> extends LitElement {
  /** The data: an array or a CollectionView. After a user's edit an array reads back as a new one. */
  @property({ attribute: false, noAccessor: true })
  get items(): readonly T[] | CollectionView<T> {
    return this.data.source;
  }

  set items(items: readonly T[] | CollectionView<T> | null | undefined) {
    this.data.source = items;
    this.requestUpdate('items');
  }

  /** A URL to load the items from, when `items` is not set. */
  @property() src?: string;

  /** The accessible name. */
  @property() label = '';

  /** What identifies an item. By default `id`, else `value`, else the item itself. */
  @property({ attribute: 'item-key' }) itemKey?: Accessor<T>;

  /** An item's text. By default `label`, else `name`, else the item as text. */
  @property({ attribute: 'item-label' }) itemLabel?: Accessor<T>;

  /** Whether an item cannot be selected. */
  @property({ attribute: 'item-disabled' }) itemDisabled?: Accessor<T>;

  /** The order of the items. As an attribute: `country, population desc`. */
  @property({ converter: sortAttribute }) sort: readonly SortDescriptor<T>[] = [];

  /**
   * Plain data that each call of `dataSource` and `loadChildren` gets. Other content loads the rows
   * again; while it is set, a new function alone does not. As an attribute: JSON.
   */
  @property({ type: Object, hasChanged: () => true }) params?: Params | null;

  /** Ties the selection to `current` of the CollectionView given as `items`. */
  @property({ type: Boolean, attribute: 'sync-current' }) syncCurrent = false;

  /** @internal */
  abstract readonly words: Words<keyof typeof commonStrings>;
  /** @internal */
  abstract readonly data: Items<T>;
  /** @internal */
  abstract readonly viewport: Viewport<T>;
  /** @internal */
  abstract readonly rows: RowModel<T>;
  /** @internal */
  declare readonly features?: FeatureLoading;
  /** @internal */
  readonly problems: Problems = new Problems(this, () => this.features?.failure);
  /** @internal */
  readonly live = new LiveRegion();

  private refreshes = 0;
  private readonly labelReader = memo<(item: T) => string>();

  /** Reads the data again and redraws, after items were changed in place; loads `src` anew. */
  refresh(): void {
    this.refreshes++;
    this.data.refresh();
    this.requestUpdate();
  }

  /** Scrolls the item with this key into view. */
  scrollToKey(key: Key): void {
    if (this.hasUpdated) this.performUpdate();
    const scroll = (): void => {
      this.viewport.scrollTo(this.rows.indexOf(this.data.resolveKey(key)));
    };
    if (this.hasUpdated) scroll();
    else void this.updateComplete.then(scroll);
  }

  /** The item that shows at a point of the window, as in `clientX` and `clientY`. */
  itemFromPoint(x: number, y: number): T | undefined {
    const row = rowAt(this.rows, this.viewport.indexFromPoint(x, y));
    return hasItem(row) ? row.item : undefined;
  }

  /** @internal Reads labels and never throws. It is the same function until `itemLabel` changes. */
  get labelOf(): (item: T) => string {
    const accessor = this.itemLabel;
    return this.labelReader([accessor], () => this.problems.guard(labelReader(accessor), ''));
  }

  /** @internal */
  isItemDisabled(item: T): boolean {
    return !!this.itemDisabled && !!this.problems.guard(reader(this.itemDisabled), false)(item);
  }

  /**
   * @internal What a renderer makes of a subject, for a template. It runs again only when the
   * renderer or something in `basis` changes, so its nodes keep focus and survive a click.
   */
  content<S>(render: (subject: S) => Content, subject: S, basis: unknown[] = [subject]): unknown {
    return guard([render, this.refreshes, ...basis], () =>
      slotted(this, this.problems.guard(render, undefined)(subject)),
    );
  }

  /** @internal Draws at once, so that the next key finds focus in place. */
  updateNow(): void {
    if (!this.isConnected || this.features?.prepare()) return;
    this.requestUpdate();
    this.performUpdate();
  }

  /** Changes that come from outside, as from a live feed, are drawn once per frame. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    // Rows drawn without a feature that the properties call for would be the wrong ones.
    const fetching = this.features?.prepare();
    if (fetching) return fetching.then(() => this.scheduleUpdate());
    if (!this.data.changedOutside || !this.hasUpdated) return super.scheduleUpdate();
    return nextFrame(this).then(() => super.scheduleUpdate());
  }

  /** It also waits for the features that are being fetched. */
  protected override getUpdateComplete(): Promise<boolean> {
    const update = super.getUpdateComplete();
    const { catalog } = this.constructor as { catalog?: Catalog<never> };
    // With nothing to fetch, `updateComplete` must not resolve any later than the update.
    if (!catalog?.offers.size) return update;
    return update.then((isDone) => {
      const loading = this.features?.loading;
      return loading ? loading.then(() => this.getUpdateComplete()) : isDone;
    });
  }
}
