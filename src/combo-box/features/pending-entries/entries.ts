import type { Key } from '../../../collection-view/keys.js';
import type { ComboContext } from '../../core/context.js';
import type { EntryQueue } from '../../core/points.js';
import type { Item } from '../../core/props.js';
import { Lookup } from './lookup.js';
import { Submission } from './submission.js';

/** A text that the user has entered, and whose item is not known yet. */
export interface Entry {
  readonly text: string;
  /** With `multiple`, the values that were entered before it, and that it will follow. */
  readonly earlier: Set<Key>;
  /** Searches for the item. An entry without one waits for `createItem`. */
  lookup?: Lookup;
}

/**
 * The entries that wait for a server or for `createItem`, while the user goes on typing. Each ends
 * as a value or in a message, unless the user takes it back.
 */
export class Entries implements EntryQueue {
  /** In the order of entry. */
  waiting: Entry[] = [];
  /** Makes an item for an entry that has matched none. */
  add?: (entry: Entry) => void;
  private readonly submission: Submission;
  /** The entry that was last tied to the field's text. */
  private latest?: Entry;
  /** The value as the user last left it. */
  private keys?: Key[];
  private outcome?: { promise: Promise<boolean>; resolve(entered: boolean): void; ok: boolean };

  constructor(private readonly box: ComboContext) {
    this.submission = new Submission(box);
  }

  /** The entry whose text is still in the field. */
  private get current(): Entry | undefined {
    return this.box.field.isTextPending ? this.latest : undefined;
  }

  private set current(entry: Entry | undefined) {
    this.latest = entry;
    this.box.field.isTextPending = !!entry;
  }

  get isLookingUp(): boolean {
    return !!this.current?.lookup;
  }

  /** While entries wait: resolves once none does, to whether all became values. */
  get settled(): Promise<boolean> | undefined {
    return this.outcome?.promise;
  }

  /** Enters a text whose matches are not known yet. */
  lookUp(text: string, byEnter: boolean): void {
    if (this.resume(text)) return;
    this.begin(text).lookup = new Lookup(this.box, text, byEnter);
  }

  /** Makes the entry that already waits with this text the current one, if there is one. */
  resume(text: string): Entry | undefined {
    const entry = this.waiting.find((other) => other.text === text);
    if (!entry) return undefined;
    if (!this.box.props.multiple)
      this.waiting = [...this.waiting.filter((e) => e !== entry), entry];
    this.box.field.markTextUsed();
    return (this.current = entry);
  }

  begin(text: string): Entry {
    const { box } = this;
    this.noteScript();
    const entry = { text, earlier: new Set(box.value.keys) };
    this.waiting.push((this.current = entry));
    if (!this.outcome) {
      let resolve!: (entered: boolean) => void;
      this.outcome = { promise: new Promise((done) => (resolve = done)), resolve, ok: true };
    }
    this.submission.hold();
    box.field.markTextUsed();
    box.requestUpdate();
    return entry;
  }

  /** False once a pick, a reset or a script has overruled the entry. */
  isWanted(entry: Entry): boolean {
    this.noteScript();
    return this.waiting.includes(entry);
  }

  /** Ends an entry with its value. Without an item, the key is free text. */
  accept(entry: Entry, key: Key, item?: Item): void {
    const { dropdown, props } = this.box;
    const { multiple, open } = props;
    const place = this.waiting.indexOf(entry);
    const keepsMatches = multiple && open && entry.lookup && item !== undefined;
    if (entry === this.current && !keepsMatches) {
      if (multiple) dropdown.dropText();
      else dropdown.close(true);
    }
    for (const later of this.waiting.slice(place + 1)) later.earlier.add(key);
    this.remove(multiple ? [entry] : this.waiting.slice(0, place + 1));
    this.box.refusals.delete(entry.text);
    this.insert(key, item, entry.earlier);
    this.finish();
  }

  /** Ends an entry without a value. `reason` is the failure behind that, as a sentence. */
  decline(entry: Entry, reason?: string): void {
    const { refusals, field, dropdown, props } = this.box;
    const { multiple, open } = props;
    if (!this.waiting.includes(entry) && !reason) return;
    const isCurrent = entry === this.current;
    refusals.add(entry.text, { reason, isInField: isCurrent && !entry.lookup && !multiple });
    // Text that led to nothing can be entered again.
    if (isCurrent) field.isTextUsed = false;
    if (isCurrent && entry.lookup && !open) dropdown.dropText();
    this.giveUp(this.waiting.filter((other) => other === entry));
  }

  cancel(): void {
    this.giveUp(this.waiting);
  }

  cancelLookups(): boolean {
    const lookups = this.waiting.filter(({ lookup }) => lookup);
    this.giveUp(lookups);
    return lookups.length > 0;
  }

  /** Call after a user's change, so that it is not taken for a script's. */
  noteValue(): void {
    this.keys = this.box.value.keys;
  }

  /** Call after each update. */
  scheduleAdvance(): void {
    // After the update, since listeners of `change` may set properties.
    if (this.waiting.length) queueMicrotask(() => this.advance());
  }

  /** Ends all entries in a message. */
  refuseAll(): void {
    for (const { text } of this.waiting) this.box.refusals.add(text);
    this.giveUp(this.waiting);
  }

  private advance(): void {
    const { box } = this;
    for (const entry of [...this.waiting]) {
      // Rows that an update has yet to bring in line are no answer.
      if (box.dom.isUpdatePending) return;
      const verdict = this.isWanted(entry) && entry.lookup?.verdict();
      if (!verdict) continue;
      if (verdict instanceof Error) {
        this.decline(entry, box.words.say('loadFailed', { reason: verdict.message }));
      } else if (verdict === 'refuse' || box.field.isLocked) this.decline(entry);
      else if (verdict === 'add') {
        if (this.add) this.add(entry);
        else this.decline(entry);
      } else if (verdict === 'custom') this.accept(entry, entry.text);
      else {
        this.accept(entry, box.data.all.keyOf(verdict.item), verdict.item);
        box.picker.notifyPicked(verdict.item);
      }
    }
  }

  /** Takes an entry's value. With `multiple` it follows the `earlier` keys. */
  private insert(key: Key, item: Item | undefined, earlier: ReadonlySet<Key>): void {
    const { props, value, picker } = this.box;
    const keys = props.multiple ? [...value.keys] : [];
    let place = keys.length;
    while (place && !earlier.has(keys[place - 1])) place--;
    if (!props.multiple || !value.has(key)) keys.splice(place, 0, key);
    if (item === undefined) return picker.change(keys, [], key);
    value.custom.delete(key);
    picker.change(keys, [item]);
  }

  /** A single value that a script has set since is newer than what waits. */
  private noteScript(): void {
    const { keys } = this;
    const { props, dropdown } = this.box;
    this.noteValue();
    if (props.multiple || keys === this.keys || !this.waiting.length) return;
    for (const { text } of this.waiting) this.box.refusals.add(text);
    if (this.current) dropdown.close(true);
    this.giveUp(this.waiting);
  }

  private giveUp(entries: readonly Entry[]): void {
    if (!entries.length) return;
    if (this.outcome) this.outcome.ok = false;
    this.submission.drop();
    this.remove(entries);
    this.finish();
  }

  private remove(entries: readonly Entry[]): void {
    for (const { lookup } of entries) lookup?.stop();
    if (this.current && entries.includes(this.current)) this.current = undefined;
    this.waiting = this.waiting.filter((entry) => !entries.includes(entry));
    this.box.requestUpdate();
  }

  private finish(): void {
    if (this.waiting.length) return;
    this.outcome?.resolve(this.outcome.ok);
    this.outcome = undefined;
    this.submission.release();
  }
}
