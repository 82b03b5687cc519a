import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Accessor } from '../collection-view/accessor.js';
import { defaultKey, type Key } from '../collection-view/keys.js';
import type { DataSource } from '../rows/remote/data-source.js';
import type { Group } from '../collection-view/group.js';
import type { RowModel } from '../rows/rows.js';
import type { LoadChildren } from '../rows/tree/child-loader.js';
import type { CommandRef } from '../command/registry.js';
import { Commands } from '../element/commands.js';
import type { Content } from '../element/content.js';
import { FormControl, type FormValue, type Problem } from '../element/form-control.js';
import { listAttribute } from '../element/list/attributes.js';
import { CurrentLink } from '../element/list/current-link.js';
import { Items } from '../element/list/items.js';
import { ListElement } from '../element/list/list-element.js';
import { listStyles } from '../element/list/styles.js';
import type { ListenerMethod } from '../element/listeners.js';
import { ariaName } from '../element/outer-aria.js';
import { popupStyles } from '../element/popup.js';
import { comboBoxStrings } from '../element/strings/english/combo-box.js';
import { commonStrings } from '../element/strings/english/common.js';
import { Words } from '../element/strings/words.js';
import { Viewport } from '../element/viewport/viewport.js';
import { ActiveOption } from './active.js';
import { Adder } from './adder.js';
import { Chips } from './chips.js';
import { Chosen, type Given } from './chosen.js';
import { Dropdown } from './dropdown.js';
import { Entries } from './entries.js';
import type { XComboBoxEventMap } from './events.js';
import { fieldStyles } from './field.styles.js';
import { Keyboard } from './keyboard.js';
import { optionStyles } from './list.styles.js';
import { Markup, parseList } from './markup.js';
import { Options } from './options.js';
import { Picker } from './picker.js';
import { Refusals } from './refusals.js';
import { renderField } from './render-field.js';
import { renderPopup } from './render-popup.js';
import { RowRenderer } from './render-row.js';
import { NO_ROWS } from './sources/source.js';
import { Submission } from './submission.js';
import type { ComboBoxColumn } from './table.js';

const words = { ...commonStrings, ...comboBoxStrings };

/**
 * A field for choosing one item or several from a list, a table, a tree or a server.
 *
 * @slot - `<option>` and `<optgroup>` elements, when there is neither `items` nor `src`.
 * @slot item - A `<template>` that draws an item, with `{{path}}` for its fields.
 * @slot help-text - Help below the field, in place of `helpText`.
 * @fires input - A user changed the value.
 * @fires change - Follows each `input`.
 * @fires x-before-add - Typed text is about to become an item. Cancelable; `detail` has `text`.
 * @fires x-add - An item was added and is about to be selected. `detail` has `item` and `text`.
 * @csspart label - The label above the field.
 * @csspart field - The box around the text, the chips and the buttons.
 * @csspart input - The text box, or the element that shows the value.
 * @csspart chip - One value of several.
 * @csspart more - The count of the chips that do not fit.
 * @csspart clear-button - The button that clears the value.
 * @csspart toggle-button - The button that opens the list.
 * @csspart help-text - The help below the field.
 * @csspart message - The validation message.
 * @csspart popup - The box that drops down.
 * @csspart search - The search box in the popup.
 * @csspart list - The scrolling list.
 * @csspart option - Any row that can be picked.
 * @csspart active - The option that Enter would pick.
 * @csspart selected - A selected option.
 * @csspart empty-item - The option that stands for no value.
 * @csspart select-all - The "Select all" option.
 * @csspart add - The Add row.
 * @csspart unlisted - The option for a value that is not in the list.
 * @csspart placeholder - A row that is still being loaded.
 * @csspart group - A group's header.
 * @csspart column-header - A header of the table.
 * @csspart cell - A cell of the table.
 * @csspart expander - The arrow that opens a node of the tree.
 * @csspart status - The popup's note that it is loading, is empty or could not load.
 * @cssprop --x-control-height - The height of the field.
 * @cssprop --x-popup-width - The least width of the popup, which is never narrower than the field.
 * @cssprop --x-popup-height - The greatest height of the popup.
 * @cssstate open - The list is open.
 * @cssstate user-invalid - The value is invalid, after a change or an attempt to submit.
 */
export class XComboBox<T = unknown> extends FormControl(ListElement)<T> {
  static override styles = [listStyles, popupStyles, fieldStyles, optionStyles];
  static override shadowRootOptions: ShadowRootInit = {
    ...LitElement.shadowRootOptions,
    delegatesFocus: true,
  };

  /**
   * The selected item's key, or `null`; with `multiple`, a list of keys. The attribute gives the
   * default, for `multiple` as keys between commas or as JSON.
   */
  @property({ noAccessor: true })
  get value(): Key {
    const { chosen } = this;
    return this.multiple ? chosen.list : (chosen.keys[0] ?? null);
  }

  set value(value: Key) {
    this.assign({ value: value ?? null, items: this.chosen.lent });
  }

  /** The selected item, or `null`. Set it to label a value that is not in the list. */
  @property({ attribute: false, noAccessor: true })
  get selectedItem(): T | null {
    return this.chosen.items[0] ?? null;
  }

  set selectedItem(item: T | null | undefined) {
    this.selectedItems = item == null ? [] : [item];
  }

  /** The selected items, in the order of picking. */
  @property({ attribute: false, noAccessor: true })
  get selectedItems(): readonly T[] {
    return this.chosen.items;
  }

  set selectedItems(items: readonly T[] | null | undefined) {
    this.assign({ items: [...(items ?? [])] });
  }

  /** Whether the list is open. */
  @property({ type: Boolean, reflect: true }) open = false;

  /** Shown while there is no value. */
  @property() placeholder = '';

  /** Shown below the field. */
  @property({ attribute: 'help-text' }) helpText = '';

  /** Shows and submits the value, and takes no input. */
  @property({ type: Boolean, reflect: true }) readonly = false;

  /** Lets the user pick several items. */
  @property({ type: Boolean, reflect: true }) multiple = false;

  /** With `multiple`, offers to select all items that match the typed text. */
  @property({ type: Boolean, attribute: 'select-all' }) selectAll = false;

  /** The label of a first option that stands for no value. */
  @property({ attribute: 'empty-item' }) emptyItem?: string;

  /** How typed text narrows the list. With `none` the field takes no text, and typing jumps. */
  @property({ attribute: 'filter-mode' }) filterMode: 'contains' | 'starts-with' | 'none' =
    'contains';

  /** Where the user types. */
  @property({ attribute: 'search-position' }) searchPosition: 'field' | 'dropdown' = 'field';

  /** What to group by, for one level or several. As an attribute: `country, region`. */
  @property({ attribute: 'group-by', converter: listAttribute })
  groupBy?: Accessor<T> | readonly Accessor<T>[];

  /** Offers a row that adds an item. */
  @property({ type: Boolean, attribute: 'allow-add' }) allowAdd = false;

  /** The Add row's label while no text is typed; or, if it holds `{text}`, while some is. */
  @property({ attribute: 'add-label' }) addLabel?: string;

  /** Runs when the Add row is chosen with no text typed. An item that it returns is selected. */
  @property({ attribute: 'add-command' }) addCommand?: CommandRef<void>;

  /** Makes the item to add from the typed text, or declines with `null`. */
  @property({ attribute: false })
  createItem?: (text: string) => T | null | undefined | PromiseLike<T | null | undefined>;

  /** Takes typed text as the value, without adding an item. */
  @property({ type: Boolean, attribute: 'allow-custom-value' }) allowCustomValue = false;

  /** Makes the list a table. As an attribute: paths between commas, or JSON. */
  @property({ converter: parseList }) columns?: readonly (ComboBoxColumn<T> | string)[];

  /** What the field and the chips show for an item, in place of its label. */
  @property({ attribute: 'selected-label' }) selectedLabel?: Accessor<T>;

  /** An item's children, which makes the list a tree. */
  @property({ attribute: 'item-children' }) itemChildren?: Accessor<T>;

  /** Loads an item's children when it is first expanded, which makes the list a tree. */
  @property({ attribute: false }) loadChildren?: LoadChildren<T>;

  /** Whether an item has children to load. By default, unless it has a list of its own. */
  @property({ attribute: 'has-children' }) hasChildren?: Accessor<T>;

  /** In a tree, lets only items without children be picked. */
  @property({ type: Boolean, attribute: 'leaves-only' }) leavesOnly = false;

  /** Loads the items page by page from a server, which also searches and sorts them. */
  @property({ attribute: false }) dataSource?: DataSource<T>;

  /** Draws an item in the list. */
  @property({ attribute: false }) renderItem?: (item: T) => Content;

  /** Draws a group's header. */
  @property({ attribute: false }) renderGroup?: (group: Group<T>) => Content;

  /** Runs with the item that a user picks, unless that has a command of its own. */
  @property() command?: CommandRef<T>;

  /** An item's own command. The item is disabled while that cannot execute. */
  @property({ attribute: 'item-command' })
  itemCommand?: Accessor<T, CommandRef<T> | null | undefined>;

  /** @internal What the user has typed; `undefined` while the field shows the value. */
  text?: string;
  /** @internal */
  readonly words = new Words(this, words);
  /** @internal */
  readonly commands = new Commands(this);
  /** @internal */
  readonly markup = new Markup();
  /** @internal */
  readonly data: Items<T> = new Items<T>(this, {
    defaultKey,
    readMarkup: () => this.markup.read(this) as T[] | undefined,
  });
  /** @internal */
  readonly options: Options<T> = new Options(this);
  /** @internal */
  readonly chosen: Chosen<T> = new Chosen(this);
  /** @internal */
  readonly active: ActiveOption<T> = new ActiveOption(this);
  /** @internal */
  readonly picker: Picker<T> = new Picker(this);
  /** @internal */
  readonly adder: Adder<T> = new Adder(this);
  /** @internal */
  readonly entries: Entries<T> = new Entries(this);
  /** @internal */
  readonly refusals: Refusals<T> = new Refusals(this);
  /** @internal */
  readonly submission: Submission<T> = new Submission(this);
  /** @internal */
  readonly keyboard: Keyboard<T> = new Keyboard(this);
  /** @internal */
  readonly chips: Chips<T> = new Chips(this);
  /** @internal */
  readonly rowRenderer: RowRenderer<T> = new RowRenderer(this);
  /** @internal Comes before the viewport, which can measure only a popup that shows. */
  readonly dropdown: Dropdown<T> = new Dropdown(this);
  /** @internal */
  readonly viewport: Viewport<T> = new Viewport<T>(this, {
    rows: () => this.rows,
    renderRow: (row, index) => this.rowRenderer.row(row, index),
    pinned: () => [this.active.index ?? -1],
    sticky: () => !this.options.tree,
    measured: () => this.rowRenderer.isCustom,
    afterDraw: () => this.options.remote?.show(this.viewport.first, this.viewport.last),
  });
  private readonly link: CurrentLink<T> = new CurrentLink(
    this,
    () => this.chosen.keys.at(-1),
    (key) => this.assign({ value: key ?? null }),
  );

  /** @internal */
  get rows(): RowModel<T> {
    return this.open ? this.options.rows : NO_ROWS;
  }

  /** @internal The `<option>` children, if they are what gives the items. */
  get usedMarkup(): Markup | undefined {
    const first: unknown = this.data.all.at(0);
    return first && first === this.markup.options[0] ? this.markup : undefined;
  }

  /** @internal Whether `groupBy` names a level. */
  get hasGroups(): boolean {
    return [this.groupBy].flat().some(Boolean);
  }

  /** @internal */
  get isLocked(): boolean {
    return this.readonly || this.isDisabled;
  }

  /** @internal Whether there is a text box. Free text and Add need one even without a filter. */
  get takesText(): boolean {
    return (
      this.filterMode !== 'none' || this.allowCustomValue || (this.allowAdd && !this.addCommand)
    );
  }

  /** @internal */
  get searchesInDropdown(): boolean {
    return this.takesText && this.searchPosition === 'dropdown';
  }

  /** @internal While entered text waits for its item: resolves to whether it became the value. */
  get pendingEntry(): Promise<boolean> | undefined {
    return this.entries.settled;
  }

  /** @internal */
  get accessibleName(): string {
    return ariaName(this, this.label);
  }

  /** Focuses the field and selects its text, so that typing replaces it. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    if (this.shadowRoot?.activeElement?.localName === 'input') return;
    this.dropdown.control?.focus(options);
    this.dropdown.selectText();
  }

  /** Reads the items again and redraws; asks `src` or `dataSource` anew. */
  override refresh(): void {
    this.options.remote?.pages.refresh();
    super.refresh();
  }

  /** Scrolls the open list to the item with this key, opening the way to it in a tree. */
  override scrollToKey(key: Key): void {
    this.options.tree?.reveal(key);
    super.scrollToKey(key);
  }

  /** @internal Sets the value without an event. */
  assign(given: Given<T>): void {
    this.chosen.set(given);
    this.requestUpdate('value', undefined, { hasChanged: () => true });
    this.link.push();
  }

  /** @internal */
  override performUpdate(): void {
    super.performUpdate();
  }

  protected override willUpdate(changes: PropertyValues): void {
    super.willUpdate(changes);
    this.options.check();
    this.dropdown.update();
  }

  protected override render(): TemplateResult {
    return html`${renderField(this)}${renderPopup(this)}${this.live.render()}`;
  }

  protected formValue(): FormValue {
    return this.chosen.formValue();
  }

  protected override formState(): FormValue {
    return this.chosen.formState();
  }

  protected findProblem(): Problem | undefined {
    if (!this.required || this.chosen.keys.length) return undefined;
    return { flags: { valueMissing: true }, message: this.words.say('comboRequired') };
  }

  protected resetValue(): void {
    this.entries.cancel();
    this.dropdown.close(true);
    this.assign({ value: this.getAttribute('value') ?? undefined });
  }

  protected restoreValue(state: FormValue): void {
    // Autofill gives plain text.
    if (typeof state === 'string') this.value = state[0] === '[' ? parseList(state) : state;
  }

  protected focusTarget(): HTMLElement | null | undefined {
    return this.dropdown.control;
  }
}

export interface XComboBox<T = unknown> {
  addEventListener: ListenerMethod<XComboBox<T>, XComboBoxEventMap<T>>;
  removeEventListener: ListenerMethod<XComboBox<T>, XComboBoxEventMap<T>>;
}
