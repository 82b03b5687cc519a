import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Accessor } from '../collection-view/accessor.js';
import type { Group } from '../collection-view/group.js';
import { defaultKey, type Key } from '../collection-view/keys.js';
import type { CommandRef } from '../command/registry.js';
import type { Content } from '../element/content.js';
import { Catalog } from '../element/features/catalog.js';
import { FeatureHost } from '../element/features/feature-host.js';
import type { ApiOf } from '../element/features/feature.js';
import { FormControl, type FormValue, type Problem } from '../element/form-control.js';
import { listAttribute } from '../element/list/attributes.js';
import { CurrentLink } from '../element/list/current-link.js';
import { Items } from '../element/list/items.js';
import { ListElement } from '../element/list/list-element.js';
import { listStyles } from '../element/list/styles.js';
import type { ListenerMethod } from '../element/listeners.js';
import { popupStyles } from '../element/popup.js';
import { commonStrings } from '../element/strings/english/common.js';
import { Words } from '../element/strings/words.js';
import { Viewport } from '../element/viewport/viewport.js';
import type { DataSource } from '../rows/remote/data-source.js';
import { NO_ROWS, type Row, type RowModel } from '../rows/rows.js';
import type { LoadChildren } from '../rows/tree/child-loader.js';
import type { ComboBoxColumn } from './core/column.js';
import { ComboContext } from './core/context.js';
import { fieldStyles } from './core/field.styles.js';
import { Keyboard } from './core/keyboard.js';
import { optionStyles } from './core/list.styles.js';
import { parseList } from './core/markup.js';
import { valueAssigned } from './core/points.js';
import type { Item } from './core/props.js';
import { renderField } from './core/render-field.js';
import { renderPopup } from './core/render-popup.js';
import { RowRenderer } from './core/render-row.js';
import { Updater } from './core/updater.js';
import type { XComboBoxEventMap } from './events.js';
import type { all } from './features/all.js';

type Feature = (typeof all)[number];
type FeatureApis = { [F in Feature as F['name']]: ApiOf<F> };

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
  /** @internal */
  static catalog = new Catalog<ComboContext>();

  /**
   * The selected item's key, or `null`; with `multiple`, a list of keys. The attribute gives the
   * default, for `multiple` as keys between commas or as JSON.
   */
  @property({ noAccessor: true })
  get value(): Key {
    const { value } = this.context;
    return this.multiple ? value.list : (value.keys[0] ?? null);
  }

  set value(value: Key) {
    this.context.value.assign({ value: value ?? null, items: this.context.value.labelItems });
  }

  /** The selected item, or `null`. Set it to label a value that is not in the list. */
  @property({ attribute: false, noAccessor: true })
  get selectedItem(): T | null {
    return this.selectedItems[0] ?? null;
  }

  set selectedItem(item: T | null | undefined) {
    this.selectedItems = item == null ? [] : [item];
  }

  /** The selected items, in the order of picking. */
  @property({ attribute: false, noAccessor: true })
  get selectedItems(): readonly T[] {
    return this.context.value.items as T[];
  }

  set selectedItems(items: readonly T[] | null | undefined) {
    this.context.value.assign({ items: [...(items ?? [])] as Item[] });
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

  /** @internal */
  readonly words = new Words(this, commonStrings);
  /** @internal */
  readonly data: Items<T> = new Items<T>(this, {
    defaultKey,
    readMarkup: () => this.context.markup.read() as T[] | undefined,
  });
  // Inside the control, all items have one type.
  private readonly context: ComboContext = new ComboContext(this as unknown as XComboBox<Item>);
  private readonly keyboard = new Keyboard(this.context);
  private readonly rowRenderer = new RowRenderer(this.context);
  private readonly updater = new Updater(this.context);
  /** @internal */
  override readonly features: FeatureHost<ComboContext, FeatureApis> = new FeatureHost(
    this,
    (this.constructor as typeof XComboBox).catalog,
    this.context,
  );
  /** @internal */
  readonly viewport: Viewport<T>;

  constructor() {
    super();
    const { context, rowRenderer } = this;
    const { value, active, choices } = context;
    this.features.start();
    this.viewport = new Viewport<T>(this, {
      rows: () => this.rows,
      renderRow: (row, index) => rowRenderer.render(row as Row<Item>, index),
      pinned: () => [active.index ?? -1],
      sticky: () => !choices.source.nodes,
      measured: () => rowRenderer.isCustom,
      afterDraw: () => this.updater.afterDraw(),
    });
    const link = new CurrentLink<T>(
      this,
      () => value.keys.at(-1),
      (key) => value.assign({ value: key ?? null }),
    );
    context.provide(valueAssigned, () => link.push());
  }

  /** @internal */
  get rows(): RowModel<T> {
    return this.open ? (this.context.options.rows as RowModel<T>) : NO_ROWS;
  }

  /** @internal Whether the box counts as a text field when Enter submits its form. */
  get takesText(): boolean {
    return this.context.field.takesText;
  }

  /** @internal While entered text waits for its item: resolves to whether it became the value. */
  get pendingEntry(): Promise<boolean> | undefined {
    return this.context.entryQueue.settled;
  }

  /** Loads features ahead of their first use. Only the lean entry has any left to load. */
  async load(
    ...features: (
      | 'add'
      | 'commands'
      | 'groups'
      | 'multiple'
      | 'pendingEntries'
      | 'remote'
      | 'selectAll'
      | 'table'
      | 'template'
      | 'tree'
    )[]
  ): Promise<void> {
    await Promise.all(features.map((name) => this.features.load(name)));
  }

  /** Focuses the field and selects its text, so that typing replaces it. */
  override focus(options?: FocusOptions): void {
    const { field } = this.context;
    if (this.isConnected) this.performUpdate();
    if (field.focused?.localName === 'input') return;
    field.control?.focus(options);
    field.selectText();
  }

  /** Reads the items again and redraws; asks `src` or `dataSource` anew. */
  override refresh(): void {
    this.context.choices.source.paging?.pages.refresh();
    super.refresh();
  }

  /** Scrolls the open list to the item with this key, opening the way to it in a tree. */
  override scrollToKey(key: Key): void {
    const fetching = this.features.prepare();
    if (fetching) return void fetching.then(() => this.scrollToKey(key));
    this.context.choices.syncedSource.expansion?.reveal(key);
    super.scrollToKey(key);
  }

  /** @internal */
  override performUpdate(): void {
    super.performUpdate();
  }

  protected override willUpdate(changes: PropertyValues): void {
    super.willUpdate(changes);
    this.updater.update();
  }

  protected override render(): TemplateResult {
    const { context, keyboard, live } = this;
    return html`${renderField(context, keyboard)}${renderPopup(context, keyboard)}${live.render()}`;
  }

  protected formValue(): FormValue {
    return this.context.value.formValue();
  }

  protected override formState(): FormValue {
    return this.context.value.formState();
  }

  protected findProblem(): Problem | undefined {
    const { value, coreWords } = this.context;
    if (!this.required || value.keys.length) return undefined;
    return { flags: { valueMissing: true }, message: coreWords.say('comboRequired') };
  }

  protected resetValue(): void {
    const { picker, dropdown, value } = this.context;
    picker.cancelEntries();
    dropdown.close(true);
    value.assign({ value: this.getAttribute('value') ?? undefined });
  }

  protected restoreValue(state: FormValue): void {
    // Autofill gives plain text.
    if (typeof state === 'string') this.value = state[0] === '[' ? parseList(state) : state;
  }

  protected focusTarget(): HTMLElement | null | undefined {
    return this.context.field.control;
  }
}

export interface XComboBox<T = unknown> {
  addEventListener: ListenerMethod<XComboBox<T>, XComboBoxEventMap<T>>;
  removeEventListener: ListenerMethod<XComboBox<T>, XComboBoxEventMap<T>>;
}

declare global {
  interface HTMLElementTagNameMap {
    'x-combo-box': XComboBox;
  }
}
