// Written by `npm run generate`. Do not edit.
import { booleanAttribute, Directive, forwardRef, Input, Output } from '@angular/core';
import { NG_VALIDATORS, NG_VALUE_ACCESSOR } from '@angular/forms';
import { comboBox } from '../../adapter/generated/combo-box.js';
import { FormControlDirective } from '../form-control.js';
import type { XComboBox, XComboBoxEventMap } from '../../combo-box/index.js';

/** A field for choosing one item or several from a list, a table, a tree or a server. */
@Directive({
  selector: 'x-combo-box',
  exportAs: 'xComboBox',
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => XComboBoxDirective), multi: true },
    { provide: NG_VALIDATORS, useExisting: forwardRef(() => XComboBoxDirective), multi: true },
  ],
})
export class XComboBoxDirective<T = unknown, V = unknown> extends FormControlDirective<
  XComboBox<T>
> {
  /** Runs when the Add row is chosen with no text typed. An item that it returns is selected. */
  @Input() addCommand?: XComboBox<T>['addCommand'];
  /** The Add row's label while no text is typed; or, if it holds `{text}`, while some is. */
  @Input() addLabel?: XComboBox<T>['addLabel'];
  /** Offers a row that adds an item. */
  @Input({ transform: booleanAttribute }) allowAdd?: XComboBox<T>['allowAdd'];
  /** Takes typed text as the value, without adding an item. */
  @Input({ transform: booleanAttribute }) allowCustomValue?: XComboBox<T>['allowCustomValue'];
  /** Makes the list a table. As an attribute: paths between commas, or JSON. */
  @Input() columns?: XComboBox<T>['columns'];
  /** Runs with the item that a user picks, unless that has a command of its own. */
  @Input() command?: XComboBox<T>['command'];
  /** Makes the item to add from the typed text, or declines with `null`. */
  @Input() createItem?: XComboBox<T>['createItem'];
  /** Loads the items page by page from a server, which also searches and sorts them. */
  @Input() dataSource?: XComboBox<T>['dataSource'];
  /** Blocks input and keeps the value out of the form. A disabled fieldset does the same. */
  @Input({ transform: booleanAttribute }) disabled?: XComboBox<T>['disabled'];
  /** The label of a first option that stands for no value. */
  @Input() emptyItem?: XComboBox<T>['emptyItem'];
  /** How typed text narrows the list. With `none` the field takes no text, and typing jumps. */
  @Input() filterMode?: XComboBox<T>['filterMode'];
  /** What to group by, for one level or several. As an attribute: `country, region`. */
  @Input() groupBy?: XComboBox<T>['groupBy'];
  /** Whether an item has children to load. By default, unless it has a list of its own. */
  @Input() hasChildren?: XComboBox<T>['hasChildren'];
  /** Shown below the field. */
  @Input() helpText?: XComboBox<T>['helpText'];
  /** An item's children, which makes the list a tree. */
  @Input() itemChildren?: XComboBox<T>['itemChildren'];
  /** An item's own command. The item is disabled while that cannot execute. */
  @Input() itemCommand?: XComboBox<T>['itemCommand'];
  /** Whether an item cannot be selected. */
  @Input() itemDisabled?: XComboBox<T>['itemDisabled'];
  /** What identifies an item. By default `id`, else `value`, else the item itself. */
  @Input() itemKey?: XComboBox<T>['itemKey'];
  /** An item's text. By default `label`, else `name`, else the item as text. */
  @Input() itemLabel?: XComboBox<T>['itemLabel'];
  /** The data: an array or a CollectionView. After a user's edit an array reads back as a new one. */
  @Input() items?: XComboBox<T>['items'];
  /** The accessible name. */
  @Input() label?: XComboBox<T>['label'];
  /** In a tree, lets only items without children be picked. */
  @Input({ transform: booleanAttribute }) leavesOnly?: XComboBox<T>['leavesOnly'];
  /** Loads an item's children when it is first expanded, which makes the list a tree. */
  @Input() loadChildren?: XComboBox<T>['loadChildren'];
  /** Lets the user pick several items. */
  @Input({ transform: booleanAttribute }) multiple?: XComboBox<T>['multiple'];
  /** The name under which the form submits the value. */
  @Input() name?: XComboBox<T>['name'];
  /** Whether the list is open. */
  @Input({ transform: booleanAttribute }) open?: XComboBox<T>['open'];
  /** Plain data that each call of `dataSource` and `loadChildren` gets. Other content loads the rows again; while it is set, a new function alone does not. As an attribute: JSON. */
  @Input() params?: XComboBox<T>['params'];
  /** Shown while there is no value. */
  @Input() placeholder?: XComboBox<T>['placeholder'];
  /** Shows and submits the value, and takes no input. */
  @Input({ transform: booleanAttribute }) readonly?: XComboBox<T>['readonly'];
  /** Draws a group's header. */
  @Input() renderGroup?: XComboBox<T>['renderGroup'];
  /** Draws an item in the list. */
  @Input() renderItem?: XComboBox<T>['renderItem'];
  /** Makes the control invalid while it has no value. */
  @Input({ transform: booleanAttribute }) required?: XComboBox<T>['required'];
  /** Where the user types. */
  @Input() searchPosition?: XComboBox<T>['searchPosition'];
  /** With `multiple`, offers to select all items that match the typed text. */
  @Input({ transform: booleanAttribute }) selectAll?: XComboBox<T>['selectAll'];
  /** The selected item, or `null`. Set it to label a value that is not in the list. */
  @Input() selectedItem?: XComboBox<T>['selectedItem'];
  /** The selected items, in the order of picking. */
  @Input() selectedItems?: XComboBox<T>['selectedItems'];
  /** What the field and the chips show for an item, in place of its label. */
  @Input() selectedLabel?: XComboBox<T>['selectedLabel'];
  /** The order of the items. As an attribute: `country, population desc`. */
  @Input() sort?: XComboBox<T>['sort'];
  /** A URL to load the items from, when `items` is not set. */
  @Input() src?: XComboBox<T>['src'];
  /** Ties the selection to `current` of the CollectionView given as `items`. */
  @Input({ transform: booleanAttribute }) syncCurrent?: XComboBox<T>['syncCurrent'];
  /** The selected item's key, or `null`; with `multiple`, a list of keys. The attribute gives the default, for `multiple` as keys between commas or as JSON. */
  @Input() value?: V;

  @Output() readonly valueChange = this.changesOf<V>('value');
  @Output() readonly itemsChange = this.changesOf<T[]>('items');
  @Output() readonly selectedItemChange =
    this.changesOf<XComboBox<T>['selectedItem']>('selectedItem');
  @Output() readonly selectedItemsChange = this.changesOf<T[]>('selectedItems');
  /** Typed text is about to become an item. Cancelable; `detail` has `text`. */
  @Output() readonly xBeforeAdd =
    this.eventsOf<XComboBoxEventMap<T>['x-before-add']>('x-before-add');
  /** An item was added and is about to be selected. `detail` has `item` and `text`. */
  @Output() readonly xAdd = this.eventsOf<XComboBoxEventMap<T>['x-add']>('x-add');
  /** A user changed the data. `detail` has `items` and `changes`. */
  @Output() readonly xItemsChange =
    this.eventsOf<XComboBoxEventMap<T>['x-items-change']>('x-items-change');
  /** A load, callback or command failed, or a property was misused. */
  @Output() readonly xError = this.eventsOf<XComboBoxEventMap<T>['x-error']>('x-error');

  constructor() {
    super(comboBox);
  }
}
