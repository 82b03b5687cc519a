import { isObject, withValue } from '../../../collection-view/accessor.js';
import type { Commands } from '../../../element/commands.js';
import { icon, PLUS } from '../../../element/icons.js';
import type { Words } from '../../../element/strings/words.js';
import type { ComboContext } from '../../core/context.js';
import type { ComboBoxOption } from '../../core/markup.js';
import { SPINNER, text, type ActionOption, type OptionState } from '../../core/option.js';
import type { Item } from '../../core/props.js';
import type { Entries, Entry } from '../pending-entries/entries.js';
import { addWords } from './words.js';

function isPromise(value: unknown): value is PromiseLike<Item | null | undefined> {
  return typeof (value as Partial<PromiseLike<unknown>> | null)?.then === 'function';
}

/** The Add row: makes an item of the typed text, or without text runs `addCommand`. */
export class Adder implements ActionOption {
  /** Whether the row was chosen without text, and now asks for some. */
  asksForText = false;
  private readonly words: Words<keyof typeof addWords>;

  constructor(
    private readonly box: ComboContext,
    private readonly entries: Entries,
    private readonly commands: Commands,
  ) {
    this.words = box.wordsWith(addWords);
  }

  isOffered(): boolean {
    const { props, field, search, choices } = this.box;
    if (!props.allowAdd || this.isCreating || !field.query) return props.allowAdd;
    return search.isAnswered && !choices.source.paging?.pages.error && !search.named.length;
  }

  state(): OptionState {
    const busy = this.isCreating;
    const content = [busy ? SPINNER : icon(PLUS), text(this.label)];
    return { kind: 'add', content, busy, disabled: this.isDisabled };
  }

  activate(): void {
    const { query } = this.box.field;
    if (this.isDisabled) return;
    if (!query) void this.runCommand();
    else if (this.isCreating) this.entries.resume(query);
    else void this.add(query, this.entries.resume(query));
  }

  /** Makes an item of the text. `waiting` is the entry that has looked for one in vain. */
  async add(text: string, waiting?: Entry): Promise<void> {
    const { box, entries } = this;
    const { props } = box;
    if (!box.emit('x-before-add', { text })) return waiting && entries.decline(waiting);
    const entry = waiting ?? entries.begin(text);
    entry.lookup?.stop();
    entry.lookup = undefined;
    box.requestUpdate();
    try {
      const made = props.createItem ? props.createItem(text) : this.defaultItem(text);
      // An item that is there at once is selected at once, before a Tab can move on.
      const item = isPromise(made) ? await made : made;
      if (item == null) entries.decline(entry);
      else this.insert(item, entry);
    } catch (thrown) {
      const reason = box.emitError(thrown).message;
      entries.decline(entry, this.words.say('comboAddFailed', { reason }));
    }
  }

  /** Whether `createItem` is working on the typed text. */
  private get isCreating(): boolean {
    const { query } = this.box.field;
    return this.entries.waiting.some(({ text, lookup }) => !lookup && text === query);
  }

  private get isDisabled(): boolean {
    const { addCommand } = this.box.props;
    return !this.box.field.query && !!addCommand && !this.commands.canRun(addCommand, undefined);
  }

  private get label(): string {
    const { addLabel } = this.box.props;
    const text = this.box.field.query;
    if (this.isCreating) return this.words.say('comboAdding', { text });
    if (addLabel?.includes('{text}')) {
      if (text) return addLabel.replace('{text}', () => text);
    } else if (addLabel && !text && !this.asksForText) return addLabel;
    const phrase = text ? 'comboAddText' : this.asksForText ? 'comboTypeToAdd' : 'comboAdd';
    return this.words.say(phrase, { text });
  }

  /** The item joins the data even when the user has picked something else meanwhile. */
  private insert(item: Item, entry: Entry): void {
    const { box, entries } = this;
    const { data, choices, markup } = box;
    const key = data.all.keyOf(item);
    const { paging } = choices.source;
    const isWanted = entries.isWanted(entry);
    if (choices.find(key) === undefined) {
      if (markup.isUsed) markup.added.push(item as ComboBoxOption);
      if (paging) paging.pages.refresh();
      else data.edit((all) => all.add(item));
      box.emit('x-add', { item, text: entry.text });
      box.live.announce(this.words.say('comboAdded', { label: box.labelOf(item) }));
    }
    if (isWanted) entries.accept(entry, key, item);
  }

  private async runCommand(): Promise<void> {
    const { box } = this;
    const { props, picker, dropdown, field, data, choices, live } = box;
    if (!props.addCommand) {
      this.asksForText = true;
      box.requestUpdate();
      field.selectText();
      return live.announce(this.label);
    }
    dropdown.close();
    const error = await this.commands.run(props.addCommand, undefined, (result) => {
      const { paging } = choices.syncedSource;
      paging?.pages.refresh();
      if (result == null) return;
      const key = data.all.keyOf(result);
      const item = paging && isObject(result) ? result : choices.find(key);
      if (item != null) picker.include(key, item);
    });
    if (error) picker.showFailure(this.words.say('comboAddFailed', { reason: error.message }));
  }

  /** An item shaped like the others, with the text as both its key and its label. */
  private defaultItem(text: string): Item {
    const { data, choices, props, problems } = this.box;
    const sample = data.all.at(0) ?? choices.source.matches().at(0);
    if (!isObject(sample) && !props.itemKey && !props.itemLabel) return text;
    const has = (name: string): boolean => isObject(sample) && name in sample;
    const keyPath = props.itemKey || (has('value') && !has('id') ? 'value' : 'id');
    const labelPath = props.itemLabel || (has('label') ? 'label' : 'name');
    if (typeof keyPath !== 'string' || typeof labelPath !== 'string') {
      throw problems.misuse('createItem', 'give one, since itemKey or itemLabel is a function.');
    }
    return withValue(withValue({}, keyPath, text), labelPath, text);
  }
}
