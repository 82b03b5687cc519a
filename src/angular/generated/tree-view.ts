// Written by `npm run generate`. Do not edit.
import { booleanAttribute, Directive, Input, Output } from '@angular/core';
import { treeView } from '../../adapter/generated/tree-view.js';
import { ControlDirective } from '../control.js';
import type { XTreeView, XTreeViewEventMap } from '../../tree-view/index.js';

/** A tree of nested, flat or lazily loaded items, with a filter, check boxes, renaming, dragging and a saved layout. It draws only the rows in view. */
@Directive({
  selector: 'x-tree-view',
  exportAs: 'xTreeView',
})
export class XTreeViewDirective<T = unknown, S = unknown, X = unknown> extends ControlDirective<
  XTreeView<T>
> {
  /** Opening a node closes all but its own branch. */
  @Input({ transform: booleanAttribute }) autoCollapse?: XTreeView<T>['autoCollapse'];
  /** Whether nodes may move to a place. It is asked while they are dragged over it. */
  @Input() canDrop?: XTreeView<T>['canDrop'];
  /** Lets users edit items. */
  @Input({ transform: booleanAttribute }) editable?: XTreeView<T>['editable'];
  /** The keys of the open nodes. A filter leaves them as they are. */
  @Input() expandedKeys?: readonly X[];
  /** Shows only what matches: text, ignoring case and accents, or a test of the item. */
  @Input() filter?: XTreeView<T>['filter'];
  /** Whether nodes that do not match the filter are hidden or dimmed. */
  @Input() filterMode?: XTreeView<T>['filterMode'];
  /** Whether an item has children to load. By default, any item without a list of its own may. */
  @Input() hasChildren?: XTreeView<T>['hasChildren'];
  /** An item's list of children. By default `children`. */
  @Input() itemChildren?: XTreeView<T>['itemChildren'];
  /** Whether an item cannot be selected. */
  @Input() itemDisabled?: XTreeView<T>['itemDisabled'];
  /** What identifies an item. By default `id`, else `value`, else the item itself. */
  @Input() itemKey?: XTreeView<T>['itemKey'];
  /** An item's text. By default `label`, else `name`, else the item as text. */
  @Input() itemLabel?: XTreeView<T>['itemLabel'];
  /** For a flat list: the key of an item's parent, blank at the top level. */
  @Input() itemParent?: XTreeView<T>['itemParent'];
  /** The data: an array or a CollectionView. After a user's edit an array reads back as a new one. */
  @Input() items?: XTreeView<T>['items'];
  /** The accessible name. */
  @Input() label?: XTreeView<T>['label'];
  /** Lets only nodes without children be selected. */
  @Input({ transform: booleanAttribute }) leavesOnly?: XTreeView<T>['leavesOnly'];
  /** Gives an item's children when it is first opened. The signal aborts if it is removed meanwhile. */
  @Input() loadChildren?: XTreeView<T>['loadChildren'];
  /** The context menu: commands or their names, or a function of the item that returns them. */
  @Input() menu?: XTreeView<T>['menu'];
  /** Stops ancestors from sticking to the top while their children scroll. */
  @Input({ transform: booleanAttribute }) noSticky?: XTreeView<T>['noSticky'];
  /** Plain data that each call of `dataSource` and `loadChildren` gets. Other content loads the rows again; while it is set, a new function alone does not. As an attribute: JSON. */
  @Input() params?: XTreeView<T>['params'];
  /** A storage key under which the layout is saved and restored. */
  @Input() persist?: XTreeView<T>['persist'];
  /** Draws a node's icon. */
  @Input() renderIcon?: XTreeView<T>['renderIcon'];
  /** Draws a node's content, which may be of any height. */
  @Input() renderItem?: XTreeView<T>['renderItem'];
  /** Lets users move items, by dragging and by keyboard. */
  @Input({ transform: booleanAttribute }) reorderable?: XTreeView<T>['reorderable'];
  /** Adds a root with this text, which is no part of the data. */
  @Input() rootLabel?: XTreeView<T>['rootLabel'];
  /** The first selected item, or `null`. */
  @Input() selectedItem?: XTreeView<T>['selectedItem'];
  /** The selected items that are in the data. */
  @Input() selectedItems?: XTreeView<T>['selectedItems'];
  /** The keys of the selected nodes. With check boxes, those of all checked nodes, parents too. */
  @Input() selectedKeys?: readonly S[];
  /** How many items can be selected, and whether by check boxes. */
  @Input() selectionMode?: XTreeView<T>['selectionMode'];
  /** Shows folder and file icons. */
  @Input({ transform: booleanAttribute }) showIcons?: XTreeView<T>['showIcons'];
  /** The order of the items. As an attribute: `country, population desc`. */
  @Input() sort?: XTreeView<T>['sort'];
  /** A URL to load the items from, when `items` is not set. */
  @Input() src?: XTreeView<T>['src'];
  /** Ties the selection to `current` of the CollectionView given as `items`. */
  @Input({ transform: booleanAttribute }) syncCurrent?: XTreeView<T>['syncCurrent'];
  /** Frees a node's loaded children when it closes, unless they hold checks. */
  @Input({ transform: booleanAttribute }) unloadOnCollapse?: XTreeView<T>['unloadOnCollapse'];
  /** Checks a new name. It returns the reason for refusing it, or a promise of that. */
  @Input() validateLabel?: XTreeView<T>['validateLabel'];

  @Output() readonly itemsChange = this.changesOf<T[]>('items');
  @Output() readonly selectedKeysChange = this.changesOf<S[]>('selectedKeys');
  @Output() readonly selectedItemChange =
    this.changesOf<XTreeView<T>['selectedItem']>('selectedItem');
  @Output() readonly selectedItemsChange = this.changesOf<T[]>('selectedItems');
  @Output() readonly expandedKeysChange = this.changesOf<X[]>('expandedKeys');
  @Output() readonly sortChange = this.changesOf<XTreeView<T>['sort']>('sort');
  /** A user opened a node. `detail` has `key` and `item`. */
  @Output() readonly xExpand = this.eventsOf<XTreeViewEventMap<T>['x-expand']>('x-expand');
  /** A user closed a node. `detail` has `key` and `item`. */
  @Output() readonly xCollapse = this.eventsOf<XTreeViewEventMap<T>['x-collapse']>('x-collapse');
  /** A node is about to be renamed; cancelable. `detail` has `key`, `item`, `value` and `previous`. */
  @Output() readonly xBeforeEdit =
    this.eventsOf<XTreeViewEventMap<T>['x-before-edit']>('x-before-edit');
  /** Nodes are about to move; cancelable. `detail` has `keys`, `items`, `parent`, `parentKey` and `beforeKey`. */
  @Output() readonly xBeforeMove =
    this.eventsOf<XTreeViewEventMap<T>['x-before-move']>('x-before-move');
  /** A user opened, closed or selected nodes. `detail` has `layout`. */
  @Output() readonly xLayoutChange =
    this.eventsOf<XTreeViewEventMap<T>['x-layout-change']>('x-layout-change');
  /** A user changed the selection. `detail` has `keys` and `items`. */
  @Output() readonly xSelectionChange =
    this.eventsOf<XTreeViewEventMap<T>['x-selection-change']>('x-selection-change');
  /** A user pressed Enter on an item or double-clicked it. */
  @Output() readonly xActivate = this.eventsOf<XTreeViewEventMap<T>['x-activate']>('x-activate');
  /** A user changed the data. `detail` has `items` and `changes`. */
  @Output() readonly xItemsChange =
    this.eventsOf<XTreeViewEventMap<T>['x-items-change']>('x-items-change');
  /** A load, callback or command failed, or a property was misused. */
  @Output() readonly xError = this.eventsOf<XTreeViewEventMap<T>['x-error']>('x-error');

  constructor() {
    super(treeView);
  }
}
