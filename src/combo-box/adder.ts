import { isObject, withValue } from '../collection-view/accessor.js';
import { emit, emitError, misuse } from '../element/events.js';
import type { XComboBox } from './combo-box.js';
import type { Entry } from './entries.js';
import type { ComboBoxOption } from './markup.js';

/** The Add row: makes an item of the typed text, or without text runs `addCommand`. */
export class Adder<T> {
  /** Whether the row was chosen without text, and now asks for some. */
  asksForText = false;

  constructor(private readonly host: XComboBox<T>) {}

  /** The typed text, while `createItem` is working on it. */
  get pending(): string | undefined {
    const { entries, options } = this.host;
    return entries.waiting.find(({ text, lookup }) => !lookup && text === options.query)?.text;
  }

  get isOffered(): boolean {
    const { allowAdd, options } = this.host;
    if (!allowAdd || this.pending || !options.query) return allowAdd;
    return options.isAnswered && !options.remote?.pages.error && !options.named.length;
  }

  get isDisabled(): boolean {
    const { options, addCommand, commands } = this.host;
    return !options.query && !!addCommand && !commands.canRun(addCommand, undefined);
  }

  get label(): string {
    const { words, options, addLabel } = this.host;
    const text = options.query;
    if (this.pending) return words.say('comboAdding', { text: this.pending });
    if (addLabel?.includes('{text}')) {
      if (text) return addLabel.replace('{text}', () => text);
    } else if (addLabel && !text && !this.asksForText) return addLabel;
    const phrase = text ? 'comboAddText' : this.asksForText ? 'comboTypeToAdd' : 'comboAdd';
    return words.say(phrase, { text });
  }

  async run(): Promise<void> {
    const { options, entries } = this.host;
    const text = options.query;
    if (this.isDisabled) return;
    if (!text) return this.runCommand();
    if (!this.pending) return this.add(text, entries.resume(text));
    entries.resume(text);
  }

  /** Makes an item of the text. `waiting` is the entry that has looked for one in vain. */
  async add(text: string, waiting?: Entry<T>): Promise<void> {
    const { host } = this;
    const { entries } = host;
    if (!emit(host, 'x-before-add', { text })) return waiting && entries.decline(waiting);
    const entry = waiting ?? entries.begin(text);
    entry.lookup?.stop();
    entry.lookup = undefined;
    host.requestUpdate();
    try {
      const made = host.createItem ? host.createItem(text) : this.defaultItem(text);
      // An item that is there at once is selected at once, before a Tab can move on.
      const waits = typeof (made as Partial<PromiseLike<T>> | null)?.then === 'function';
      const item = waits
        ? await Promise.resolve(made as PromiseLike<T | null>)
        : (made as T | null);
      if (item == null) entries.decline(entry);
      else this.insert(item, entry);
    } catch (thrown) {
      const reason = emitError(host, thrown).message;
      entries.decline(entry, host.words.say('comboAddFailed', { reason }));
    }
  }

  /** The item joins the data even when the user has picked something else meanwhile. */
  private insert(item: T, entry: Entry<T>): void {
    const { host } = this;
    const { data, options, words } = host;
    const key = data.all.keyOf(item);
    const { remote, source } = options;
    const isWanted = host.entries.isWanted(entry);
    if (source.find(key) === undefined) {
      host.usedMarkup?.added.push(item as ComboBoxOption);
      if (remote) remote.pages.refresh();
      else data.edit((all) => all.add(item));
      emit(host, 'x-add', { item, text: entry.text });
      host.live.announce(words.say('comboAdded', { label: host.labelOf(item) }));
    }
    if (isWanted) host.entries.accept(entry, key, item);
  }

  private async runCommand(): Promise<void> {
    const { addCommand, commands, picker, dropdown, data, options, live } = this.host;
    if (!addCommand) {
      this.asksForText = true;
      this.host.requestUpdate();
      dropdown.selectText();
      return live.announce(this.label);
    }
    dropdown.close();
    const error = await commands.run(addCommand, undefined, (result) => {
      options.remote?.pages.refresh();
      if (result == null) return;
      const key = data.all.keyOf(result as T);
      const item = options.remote && isObject(result) ? (result as T) : options.source.find(key);
      if (item != null) picker.include(key, item);
    });
    if (error) picker.fail('comboAddFailed', error);
  }

  /** An item shaped like the others, with the text as both its key and its label. */
  private defaultItem(text: string): T {
    const { host } = this;
    const sample = host.data.all.at(0) ?? host.options.source.matches().at(0);
    if (!isObject(sample) && !host.itemKey && !host.itemLabel) return text as T;
    const has = (name: string): boolean => isObject(sample) && name in sample;
    const keyPath = host.itemKey || (has('value') && !has('id') ? 'value' : 'id');
    const labelPath = host.itemLabel || (has('label') ? 'label' : 'name');
    if (typeof keyPath !== 'string' || typeof labelPath !== 'string') {
      throw misuse(host, 'createItem', 'give one, since itemKey or itemLabel is a function.');
    }
    return withValue(withValue({} as T, keyPath, text), labelPath, text);
  }
}
