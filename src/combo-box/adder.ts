import { isObject, withValue } from '../collection-view/accessor.js';
import { emit, emitError, misuse } from '../element/events.js';
import type { XComboBox } from './combo-box.js';
import type { ComboBoxOption } from './markup.js';

/** The Add row: makes an item of the typed text, or without text runs `addCommand`. */
export class Adder<T> {
  /** The text that `createItem` is working on. */
  pending?: string;
  /** Whether the row was chosen without text, and now asks for some. */
  asksForText = false;

  constructor(private readonly host: XComboBox<T>) {}

  get isOffered(): boolean {
    const { allowAdd, options } = this.host;
    if (!allowAdd || this.pending || !options.query) return allowAdd;
    return !options.source.pending && !options.remote?.pages.error && !options.named.length;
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
    const { host } = this;
    const text = host.options.query;
    if (this.pending || this.isDisabled) return;
    if (!text) return this.runCommand();
    if (!emit(host, 'x-before-add', { text })) return;
    const { keys } = host.chosen;
    this.pending = text;
    host.requestUpdate();
    try {
      const made = host.createItem ? host.createItem(text) : this.defaultItem(text);
      // An item that is there at once is selected at once, before a Tab can move on.
      const waits = typeof (made as Partial<PromiseLike<T>> | null)?.then === 'function';
      const item = waits
        ? await Promise.resolve(made as PromiseLike<T | null>)
        : (made as T | null);
      this.pending = undefined;
      // A pick or a reset drops the text, even when it leaves the value as it was.
      const isWanted = keys === host.chosen.keys && host.text !== undefined;
      if (item != null) this.insert(item, text, host.multiple || isWanted);
    } catch (thrown) {
      this.pending = undefined;
      host.picker.fail('comboAddFailed', emitError(host, thrown));
    }
    host.requestUpdate();
  }

  /** `selects` is false when the user has picked something else meanwhile. */
  private insert(item: T, text: string, selects: boolean): void {
    const { host } = this;
    const { data, options, words } = host;
    const key = data.all.keyOf(item);
    const { remote, source } = options;
    if (source.find(key) === undefined) {
      host.usedMarkup?.added.push(item as ComboBoxOption);
      if (remote) remote.pages.refresh();
      else data.edit((all) => all.add(item));
      emit(host, 'x-add', { item, text });
      host.live.announce(words.say('comboAdded', { label: host.labelOf(item) }));
    }
    if (!selects) return;
    if (options.query === text) host.dropdown.dropText();
    host.picker.include(key, item);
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
