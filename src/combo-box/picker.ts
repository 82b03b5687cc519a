import { sameKey, type Key } from '../collection-view/keys.js';
import { hasItem, rowAt } from '../rows/rows.js';
import { emitValueChange } from '../element/events.js';
import type { XComboBox } from './combo-box.js';
import { ADD, EMPTY, SELECT_ALL } from './rows.js';

/** Turns what a user does into changes of the value. */
export class Picker<T> {
  /** Whether the typed text has already led to a pick, and stays only to keep the matches shown. */
  private textIsSpent = false;
  private failure?: string;

  constructor(private readonly host: XComboBox<T>) {}

  /** Whether all, some or none of the matches that can be picked are selected. */
  get allState(): boolean | 'mixed' {
    const { chosen, options, data } = this.host;
    const { lookup } = chosen;
    if (!lookup.size) return false;
    const { keyOf } = data.all;
    const matches = options.source.matches();
    if (!matches.some((item) => lookup.has(keyOf(item)) && options.canPick(item))) return false;
    const isShort = matches.some((item) => !lookup.has(keyOf(item)) && options.canPick(item));
    const total = options.remote ? (options.source.matchCount ?? Infinity) : 0;
    return isShort || (total > matches.length && total > lookup.size) ? 'mixed' : true;
  }

  type(text: string): void {
    const { host } = this;
    this.textIsSpent = false;
    host.entries.current = undefined;
    if (!host.multiple) host.refusals.delete(host.options.query);
    host.text = text;
    host.open = true;
    host.active.reset();
    host.requestUpdate();
  }

  /** With `multiple`, marks the text as dealt with, and lets the next character replace it. */
  spendText(): void {
    if (!this.host.multiple) return;
    this.textIsSpent = true;
    this.host.dropdown.selectText();
  }

  /** Lets text that led to nothing be entered again. */
  reviveText(): void {
    this.textIsSpent = false;
  }

  /** Enter in the open list. A value that is typed again, as by a scanner, stays selected. */
  enter(): void {
    const { host } = this;
    const { active, options, refusals, dropdown, chosen, multiple } = host;
    const { index, row, moved, lostLabel } = active;
    if (index !== undefined) {
      const isTyped = multiple && options.query && !this.textIsSpent && !moved;
      return isTyped && row && chosen.has(row.key) ? this.spendText() : this.activate(index);
    }
    if (lostLabel !== undefined) refusals.add(lostLabel);
    else if (options.remote?.pages.error) options.remote.pages.retry();
    else if (!options.query) dropdown.leave();
    else if (this.commitText(true)) {
      if (!multiple) dropdown.close();
    } else if (multiple && !this.textIsSpent) {
      // The next code must not be appended to this one.
      refusals.add(options.query);
      dropdown.selectText();
    }
  }

  /** Acts on a row, as Enter or a click does. The index after the last row is the Add row. */
  activate(index: number): void {
    const { host } = this;
    const { rows, options, adder, dropdown } = host;
    const row = rowAt(rows, index);
    const key = index === rows.count ? ADD : row?.key;
    if (key === ADD) void adder.run();
    else if (key === SELECT_ALL) void this.toggleAll();
    else if (key === EMPTY) {
      this.choose([]);
      dropdown.close();
    } else if (hasItem(row) && options.canPick(row.item)) this.pick(key, row.item);
    else if (row?.kind === 'node') options.tree?.setExpanded(key, !row.expanded);
    else if (row && index < options.rows.leading.length) this.pick(key);
    else options.remote?.pages.retry();
  }

  /** Selects an item and runs its command. With `multiple`, a selected one is taken out. */
  pick(key: Key, item?: T): void {
    const { host } = this;
    this.spendText();
    if (host.multiple && host.chosen.has(key)) return this.remove(key);
    host.refusals.delete(host.options.query);
    this.include(key, item);
    if (item !== undefined) this.runCommand(item);
  }

  runCommand(item: T): void {
    const { options, commands } = this.host;
    const command = options.ownCommand(item) ?? this.host.command;
    if (command) void commands.run(command, item).then((error) => error && this.fail(null, error));
  }

  /** Makes the key the value, or with `multiple` a part of it. */
  include(key: Key, item?: T): void {
    const { multiple, chosen, dropdown } = this.host;
    if (!multiple) dropdown.close(true);
    if (item !== undefined) chosen.custom.delete(key);
    this.choose(multiple ? [...chosen.keys, key] : [key], item === undefined ? [] : [item]);
  }

  /** Takes the value of an entry that has waited. With `multiple` it follows the `earlier` keys. */
  insert(key: Key, item: T | undefined, earlier: ReadonlySet<Key>): void {
    const { multiple, chosen } = this.host;
    const keys = multiple ? [...chosen.keys] : [];
    let place = keys.length;
    while (place && !earlier.has(keys[place - 1])) place--;
    if (!multiple || !chosen.has(key)) keys.splice(place, 0, key);
    if (item === undefined) return this.change(keys, [], key);
    chosen.custom.delete(key);
    this.change(keys, [item]);
  }

  remove(key: Key): void {
    const { chosen, live, words } = this.host;
    live.announce(words.say('comboRemoved', { label: chosen.labelOf(key) }));
    this.choose(chosen.keys.filter((other) => !sameKey(other, key)));
  }

  clear(): void {
    this.host.entries.cancel();
    this.host.dropdown.dropText();
    this.choose([]);
  }

  /**
   * Makes a value of the typed text, if it names an item, is allowed as it is, or is empty. Text
   * whose matches are not known yet is entered once they are. Returns whether it is done with.
   */
  commitText(byEnter = false): boolean {
    const { host } = this;
    const { options, chosen, entries, multiple } = host;
    if (host.text === undefined || this.textIsSpent || entries.current) return false;
    host.performUpdate();
    const { query, exact } = options;
    if (query && entries.resume(query)) return false;
    if (query && !options.isAnswered) {
      entries.lookUp(query, byEnter);
      return false;
    }
    if (exact !== undefined) {
      const key = host.data.all.keyOf(exact);
      if (!chosen.has(key)) this.pick(key, exact);
      else if (!multiple) entries.cancel();
    } else if (!query) {
      if (!multiple && !host.searchesInDropdown) this.choose([]);
    } else if (host.allowCustomValue && !options.named.length) {
      if (!chosen.has(query)) this.choose(multiple ? [...chosen.keys, query] : [query], [], query);
    } else return false;
    host.dropdown.dropText();
    return true;
  }

  /** Shows a failure, which `x-error` has told of, until the user next changes the value. */
  fail(phrase: 'comboAddFailed' | 'loadFailed' | null, { message }: Error): void {
    const { problems, words } = this.host;
    problems.show((this.failure = phrase ? words.say(phrase, { reason: message }) : message));
  }

  private async toggleAll(): Promise<void> {
    const { options, chosen, data, live, words } = this.host;
    const { source, remote } = options;
    if (source.pending || remote?.bulk) return;
    const selects = this.allState !== true;
    const isPartial = remote && source.matches().length !== source.matchCount;
    const matches = isPartial ? await remote.loadAll() : source.matches();
    if (!matches) return;
    const items = matches.filter((item) => options.canPick(item));
    const keys = new Set(items.map(data.all.keyOf));
    this.textIsSpent = true;
    if (selects) this.choose([...chosen.keys, ...keys], remote && items);
    else this.choose(chosen.keys.filter((key) => !keys.has(key)));
    live.announce(words.say('comboSelectedCount', { count: chosen.keys.length }));
  }

  /** A single value that the user chooses now overrules those that still wait. */
  private choose(value: Key[], items?: readonly T[], freeText?: string): void {
    const { multiple, entries } = this.host;
    if (!multiple) entries.cancel();
    this.change(value, items, freeText);
  }

  private change(value: Key[], items?: readonly T[], freeText?: Key): void {
    const { host } = this;
    const { chosen, problems } = host;
    const before = chosen.keys;
    if (freeText) chosen.custom.add(freeText);
    host.assign({ value, items });
    host.entries.noteValue();
    if (this.failure && this.failure === problems.message) problems.clear();
    if (chosen.keys !== before) emitValueChange(host);
    // A listener may have taken the value and emptied the box for the next.
    host.entries.noteValue();
  }
}
