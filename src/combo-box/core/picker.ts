import { sameKey, type Key } from '../../collection-view/keys.js';
import { emitValueChange } from '../../element/events.js';
import type { Words } from '../../element/strings/words.js';
import { hasItem, rowAt } from '../../rows/rows.js';
import type { ActiveOption } from './active.js';
import type { Choices } from './choices.js';
import type { Dropdown } from './dropdown.js';
import type { Field } from './field.js';
import type { Options } from './options.js';
import { itemPicked, type EntryQueue } from './points.js';
import type { BaseContext, Item } from './props.js';
import type { Refusals } from './refusals.js';
import type { Search } from './search.js';
import type { OptionTypeAhead } from './type-ahead.js';
import type { Value } from './value.js';
import type { CoreWord } from './words.js';

interface Context extends BaseContext {
  coreWords: Words<CoreWord>;
  field: Field;
  choices: Choices;
  value: Value;
  search: Search;
  options: Options;
  active: ActiveOption;
  dropdown: Dropdown;
  refusals: Refusals;
  entryQueue: EntryQueue;
  typeAhead: OptionTypeAhead;
  flush(): void;
}

/** Turns what a user does into changes of the value. */
export class Picker {
  private failure?: string;

  constructor(private readonly box: Context) {}

  type(text: string): void {
    const { field, props, refusals, active } = this.box;
    field.isTextUsed = field.isTextPending = false;
    if (!props.multiple) refusals.delete(field.query);
    field.text = text;
    props.open = true;
    active.reset();
  }

  /** Enter in the open list. A value that is typed again, as by a scanner, stays selected. */
  enter(): void {
    const { active, field, choices, refusals, dropdown, value, props } = this.box;
    const { index, row, moved, lostLabel } = active;
    const { multiple } = props;
    if (index !== undefined) {
      const isTyped = multiple && field.query && !field.isTextUsed && !moved;
      return isTyped && row && value.has(row.key) ? field.markTextUsed() : this.activate(index);
    }
    const pages = choices.source.paging?.pages;
    if (lostLabel !== undefined) refusals.add(lostLabel);
    else if (pages?.error) pages.retry();
    else if (!field.query) this.leave();
    else if (this.commitText(true)) {
      if (!multiple) dropdown.close();
    } else if (multiple && !field.isTextUsed) {
      // The next code must not be appended to this one.
      refusals.add(field.query);
      field.selectText();
    }
  }

  /** Ends an edit, as blur does. */
  leave(): void {
    this.box.typeAhead.enter(false);
    this.commitText();
    this.box.dropdown.close();
  }

  /** Acts on a row, as Enter or a click does. The index after the last row is the footer's. */
  activate(index: number): void {
    const { rows, options, choices } = this.box;
    const row = rowAt(rows, index);
    const key = row?.key;
    const action = index === rows.count ? options.footer : options.leadingAction(key);
    if (action) action.activate();
    else if (hasItem(row) && choices.canPick(row.item)) this.pick(key, row.item);
    else if (row?.kind === 'node') choices.source.expansion?.setExpanded(row, !row.expanded);
    else if (row && index < options.rows.leading.length) this.pick(key);
    else choices.source.paging?.pages.retry();
  }

  /** Makes the key the value, or with `multiple` a part of it. */
  include(key: Key, item?: Item): void {
    const { props, value, dropdown } = this.box;
    if (!props.multiple) dropdown.close(true);
    if (item !== undefined) value.custom.delete(key);
    this.choose(props.multiple ? [...value.keys, key] : [key], item === undefined ? [] : [item]);
  }

  remove(key: Key): void {
    const { value, live, coreWords } = this.box;
    live.announce(coreWords.say('comboRemoved', { label: value.labelOf(key) }));
    this.choose(value.keys.filter((other) => !sameKey(other, key)));
  }

  clear(): void {
    this.cancelEntries();
    this.box.dropdown.dropText();
    this.choose([]);
  }

  /** Takes back what waits to become a value, and the message about what did not. */
  cancelEntries(): void {
    this.box.refusals.clear();
    this.box.entryQueue.cancel?.();
  }

  /** Sets the value as the user's latest choice, which overrules a single value that still waits. */
  choose(keys: Key[], items?: readonly Item[], freeText?: string): void {
    if (!this.box.props.multiple) this.cancelEntries();
    this.change(keys, items, freeText);
  }

  /** Sets the value, and fires `input` and `change` if it is another. */
  change(keys: Key[], items?: readonly Item[], freeText?: Key): void {
    const { value, problems, entryQueue, dom } = this.box;
    const before = value.keys;
    if (freeText) value.custom.add(freeText);
    value.assign({ value: keys, items });
    entryQueue.noteValue?.();
    if (this.failure && this.failure === problems.message) problems.clear();
    if (value.keys !== before) emitValueChange(dom);
    // A listener may have taken the value and emptied the box for the next.
    entryQueue.noteValue?.();
  }

  notifyPicked(item: Item): void {
    for (const listener of this.box.read(itemPicked)) listener(item);
  }

  /** Shows a failure, which `x-error` has told of, until the user next changes the value. */
  showFailure(message: string): void {
    this.box.problems.show((this.failure = message));
  }

  /** Selects an item. With `multiple`, a selected one is taken out. */
  private pick(key: Key, item?: Item): void {
    const { field, props, value, refusals } = this.box;
    field.markTextUsed();
    if (props.multiple && value.has(key)) return this.remove(key);
    refusals.delete(field.query);
    this.include(key, item);
    if (item !== undefined) this.notifyPicked(item);
  }

  /**
   * Makes a value of the typed text, if it names an item, is allowed as it is, or is empty. Text
   * whose matches are not known yet is entered once they are. Returns whether it is done with.
   */
  private commitText(byEnter = false): boolean {
    const { box } = this;
    const { field, search, value, entryQueue, props } = box;
    const { multiple } = props;
    if (field.text === undefined || field.isTextUsed || field.isTextPending) return false;
    box.flush();
    const { query } = field;
    const { exact } = search;
    if (query && entryQueue.resume?.(query)) return false;
    if (query && !search.isAnswered) {
      entryQueue.lookUp(query, byEnter);
      return false;
    }
    if (exact !== undefined) {
      const key = box.data.all.keyOf(exact);
      if (!value.has(key)) this.pick(key, exact);
      else if (!multiple) this.cancelEntries();
    } else if (!query) {
      if (!multiple && !field.searchesInDropdown) this.choose([]);
    } else if (props.allowCustomValue && !search.named.length) {
      if (!value.has(query)) this.choose(multiple ? [...value.keys, query] : [query], [], query);
    } else return false;
    box.dropdown.dropText();
    return true;
  }
}
