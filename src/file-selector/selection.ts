import { emit, emitValueChange } from '../element/events.js';
import type { Choice } from './picker.js';
import type { SelectorHost } from './host.js';
import { acceptedTypes, explain, pathOf, screen, takesMany, type Refusal } from './rules.js';
import { baseName } from './shorten.js';

const NONE: readonly File[] = Object.freeze([]);

const identify = (file: File): string => [file.size, file.lastModified, pathOf(file)].join();

/** What is chosen. Dialog, drop and paste all come in through `take`, so the rules hold for each. */
export class Selection {
  choice: Choice = {};
  /** A name that the page set, which outlasts files that the page sets. */
  givenName = '';
  /** What the last action refused. */
  refused: Refusal[] = [];

  constructor(private readonly host: SelectorHost) {}

  get files(): readonly File[] {
    return this.choice.files ?? NONE;
  }

  get name(): string {
    const first = this.files.at(0);
    const path = first ? pathOf(first) : '';
    const own = this.host.mode === 'directory' ? path.split('/')[0] : baseName(path);
    return this.givenName || this.choice.fileName || own;
  }

  set(choice: Choice): void {
    const { files } = this;
    this.choice = choice;
    this.host.requestUpdate('files', files, { hasChanged: () => true });
  }

  clear(): void {
    this.givenName = '';
    this.refused = [];
    this.set({});
  }

  /** A user's change. */
  change(choice: Choice): void {
    this.givenName = '';
    this.set(choice);
    emitValueChange(this.host);
  }

  remove(file: File): void {
    const files = this.files.filter((other) => other !== file);
    this.refused = [];
    this.change(files.length ? { ...this.choice, files } : {});
    this.host.live.announce(this.host.words.say('fileRemoved', { name: pathOf(file) }));
  }

  /** Takes what passes the rules and reports the rest. Returns whether anything was taken. */
  take(choice: Choice, refusedEarlier: Refusal[] = []): boolean {
    const { host } = this;
    const kept = takesMany(host) && host.mode !== 'directory' ? this.files : NONE;
    const known = new Set(kept.map(identify));
    const fresh = (choice.files ?? NONE).filter((file) => !known.has(identify(file)));
    const { accepted, refused } = screen(host, fresh, kept.length);
    this.refused = [...refusedEarlier, ...refused, ...this.screenName(choice)];
    // A path or an empty folder is a choice too, though it brings no files.
    const taken = accepted.length > 0 || (!!choice.fileName && !this.refused.length);
    const messages = this.refused.map((refusal) => explain(host, refusal));
    host.requestUpdate();
    this.refused.forEach((refusal, index) => {
      emit(host, 'x-reject', { ...refusal, message: messages[index] });
    });
    if (taken) this.change({ ...choice, files: [...kept, ...accepted] });
    const chosen = taken ? [host.words.say('fileChosen', { name: this.summary })] : [];
    host.live.announce([...chosen, ...messages.slice(0, 3)].join(' '));
    return taken;
  }

  /** The name, or how many files there are. */
  get summary(): string {
    const { host, files } = this;
    const isList = files.length > 0 && takesMany(host) && host.mode !== 'directory';
    return isList ? host.words.say('fileCount', { count: files.length }) : this.name;
  }

  /** A bare path has no media type, so it is checked only when `accept` lists extensions alone. */
  private screenName({ fileName, files, handle }: Choice): Refusal[] {
    const { accept, mode } = this.host;
    if (!fileName || files?.length || handle || mode === 'directory') return [];
    if (acceptedTypes(accept).some((type) => type[0] !== '.')) return [];
    return screen(this.host, [new File([], baseName(fileName))]).refused;
  }
}
