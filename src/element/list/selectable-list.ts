import { property } from 'lit/decorators.js';
import type { Key } from '../../collection-view/keys.js';
import type { ItemRow, NodeRow } from '../../rows/rows.js';
import type { MenuSource } from '../context-menu.js';
import { ListElement } from './list-element.js';
import type { RowSelection, SelectionMode } from './row-selection.js';

/**
 * What the tree view and the data grid have in common.
 *
 * @fires x-selection-change - A user changed the selection. `detail` has `keys` and `items`.
 * @fires x-activate - A user pressed Enter on an item or double-clicked it.
 */
export abstract class SelectableList<T> extends ListElement<T> {
  /** Shows only what matches: text, ignoring case and accents, or a test of the item. */
  @property() filter?: string | ((item: T) => boolean) | null;

  /** How many items can be selected, and whether by check boxes. */
  @property({ attribute: 'selection-mode' }) selectionMode: SelectionMode = 'single';

  /** Lets users edit items. */
  @property({ type: Boolean }) editable = false;

  /** Lets users move items, by dragging and by keyboard. */
  @property({ type: Boolean }) reorderable = false;

  /** The context menu: commands or their names, or a function of the item that returns them. */
  @property() menu?: MenuSource<T>;

  /** A storage key under which the layout is saved and restored. */
  @property() persist?: string;

  /** @internal */
  abstract readonly selection: RowSelection<T>;

  /** The properties that were last given something other than a list. */
  private readonly refused = new Set<string>();

  /** The keys of the selected items, in the order they were picked. */
  @property({ attribute: false, noAccessor: true })
  get selectedKeys(): readonly Key[] {
    return this.selection.model.keys;
  }

  set selectedKeys(keys: readonly Key[] | null | undefined) {
    if (this.isKeyList('selectedKeys', keys)) this.selection.assign(keys ?? []);
  }

  /** The selected items that are in the data. */
  @property({ attribute: false, noAccessor: true })
  get selectedItems(): readonly T[] {
    return this.itemsOf(this.selectedKeys).filter((item) => item !== undefined);
  }

  set selectedItems(items: readonly T[] | null | undefined) {
    this.selection.assignItems(items ?? []);
  }

  /** The first selected item, or `null`. */
  @property({ attribute: false, noAccessor: true })
  get selectedItem(): T | null {
    for (const key of this.selectedKeys) {
      const item = this.itemOf(key);
      if (item !== undefined) return item;
    }
    return null;
  }

  set selectedItem(item: T | null | undefined) {
    this.selectedItems = item == null ? [] : [item];
  }

  /** @internal Whether rows come from a server, so that "all" cannot be listed. */
  get isRemote(): boolean {
    return false;
  }

  /** @internal The item with this key, shown or not. */
  itemOf(key: Key): T | undefined {
    return this.data.all.get(key);
  }

  /** @internal */
  itemsOf(keys: readonly Key[]): (T | undefined)[] {
    return keys.map((key) => this.itemOf(key));
  }

  /** @internal Whether a property's value is a list or nothing. Anything else is reported. */
  isKeyList(property: string, value: unknown): boolean {
    const { refused } = this;
    if (!Array.isArray(value ?? [])) refused.add(property);
    else if (refused.delete(property)) this.requestUpdate();
    this.problems.check(property, 'give a list of keys.', () => refused.has(property));
    return !refused.has(property);
  }

  /** @internal */
  isSelectable(row: ItemRow<T> | NodeRow<T>): boolean {
    return !this.isItemDisabled(row.item);
  }
}
