import type { ReactiveController } from 'lit';
import type { Key } from '../collection-view/keys.js';
import type { XComboBox } from './combo-box.js';
import { Lookup } from './lookup.js';

/** A text that the user has entered, and whose item is not known yet. */
export interface Entry<T> {
  readonly text: string;
  /** With `multiple`, the values that were entered before it, and that it will follow. */
  readonly earlier: Set<Key>;
  /** Searches for the item. An entry without one waits for `createItem`. */
  lookup?: Lookup<T>;
}

/**
 * The entries that wait for a server or for `createItem`, while the user goes on typing. Each ends
 * as a value or in a message, unless the user takes it back.
 */
export class Entries<T> implements ReactiveController {
  /** In the order of entry. */
  waiting: Entry<T>[] = [];
  /** The entry whose text is still in the field. */
  current?: Entry<T>;
  /** The value as the user last left it. */
  private keys?: Key[];
  private outcome?: { promise: Promise<boolean>; resolve(entered: boolean): void; ok: boolean };

  constructor(private readonly host: XComboBox<T>) {
    host.addController(this);
  }

  /** While entries wait: resolves once none does, to whether all became values. */
  get settled(): Promise<boolean> | undefined {
    return this.outcome?.promise;
  }

  /** Enters a text whose matches are not known yet. */
  lookUp(text: string, byEnter: boolean): void {
    if (this.resume(text)) return;
    this.begin(text).lookup = new Lookup(this.host, text, byEnter);
  }

  /** Makes the entry that already waits with this text the current one, if there is one. */
  resume(text: string): Entry<T> | undefined {
    const entry = this.waiting.find((other) => other.text === text);
    if (!entry) return undefined;
    if (!this.host.multiple) this.waiting = [...this.waiting.filter((e) => e !== entry), entry];
    this.host.picker.spendText();
    return (this.current = entry);
  }

  begin(text: string): Entry<T> {
    const { host } = this;
    this.noteScript();
    const entry = { text, earlier: new Set(host.chosen.keys) };
    this.waiting.push((this.current = entry));
    if (!this.outcome) {
      let resolve!: (entered: boolean) => void;
      this.outcome = { promise: new Promise((done) => (resolve = done)), resolve, ok: true };
    }
    host.submission.hold();
    host.picker.spendText();
    host.requestUpdate();
    return entry;
  }

  /** False once a pick, a reset or a script has overruled the entry. */
  isWanted(entry: Entry<T>): boolean {
    this.noteScript();
    return this.waiting.includes(entry);
  }

  /** Ends an entry with its value. Without an item, the key is free text. */
  accept(entry: Entry<T>, key: Key, item?: T): void {
    const { multiple, dropdown, picker, open } = this.host;
    const place = this.waiting.indexOf(entry);
    const keepsMatches = multiple && open && entry.lookup && item !== undefined;
    if (entry === this.current && !keepsMatches) {
      if (multiple) dropdown.dropText();
      else dropdown.close(true);
    }
    for (const later of this.waiting.slice(place + 1)) later.earlier.add(key);
    this.remove(multiple ? [entry] : this.waiting.slice(0, place + 1));
    this.host.refusals.delete(entry.text);
    picker.insert(key, item, entry.earlier);
    this.finish();
  }

  /** Ends an entry without a value. `reason` is the failure behind that, as a sentence. */
  decline(entry: Entry<T>, reason?: string): void {
    const { refusals, picker, dropdown, multiple, open } = this.host;
    if (!this.waiting.includes(entry) && !reason) return;
    const isCurrent = entry === this.current;
    refusals.add(entry.text, { reason, isInField: isCurrent && !entry.lookup && !multiple });
    if (isCurrent) picker.reviveText();
    if (isCurrent && entry.lookup && !open) dropdown.dropText();
    this.giveUp(this.waiting.filter((other) => other === entry));
  }

  /** Takes entries back, at the user's wish. */
  cancel(entries: readonly Entry<T>[] = this.waiting): void {
    this.host.refusals.clear();
    this.giveUp(entries);
  }

  /** Call after a user's change, so that it is not taken for a script's. */
  noteValue(): void {
    this.keys = this.host.chosen.keys;
  }

  hostUpdated(): void {
    // After the update, since listeners of `change` may set properties.
    if (this.waiting.length) queueMicrotask(() => this.advance());
  }

  hostDisconnected(): void {
    for (const { text } of this.waiting) this.host.refusals.add(text);
    this.giveUp(this.waiting);
  }

  private advance(): void {
    const { host } = this;
    for (const entry of [...this.waiting]) {
      // Rows that an update has yet to bring in line are no answer.
      if (host.isUpdatePending) return;
      const verdict = this.isWanted(entry) && entry.lookup?.verdict();
      if (!verdict) continue;
      if (verdict instanceof Error) {
        this.decline(entry, host.words.say('loadFailed', { reason: verdict.message }));
      } else if (verdict === 'refuse' || host.isLocked) this.decline(entry);
      else if (verdict === 'add') void host.adder.add(entry.text, entry);
      else if (verdict === 'custom') this.accept(entry, entry.text);
      else {
        this.accept(entry, host.data.all.keyOf(verdict.item), verdict.item);
        host.picker.runCommand(verdict.item);
      }
    }
  }

  /** A single value that a script has set since is newer than what waits. */
  private noteScript(): void {
    const { keys } = this;
    const { multiple, dropdown } = this.host;
    this.noteValue();
    if (multiple || keys === this.keys || !this.waiting.length) return;
    for (const { text } of this.waiting) this.host.refusals.add(text);
    if (this.current) dropdown.close(true);
    this.giveUp(this.waiting);
  }

  private giveUp(entries: readonly Entry<T>[]): void {
    if (!entries.length) return;
    if (this.outcome) this.outcome.ok = false;
    this.host.submission.drop();
    this.remove(entries);
    this.finish();
  }

  private remove(entries: readonly Entry<T>[]): void {
    for (const { lookup } of entries) lookup?.stop();
    if (this.current && entries.includes(this.current)) this.current = undefined;
    this.waiting = this.waiting.filter((entry) => !entries.includes(entry));
    this.host.requestUpdate();
  }

  private finish(): void {
    if (this.waiting.length) return;
    this.outcome?.resolve(this.outcome.ok);
    this.outcome = undefined;
    this.host.submission.release();
  }
}
