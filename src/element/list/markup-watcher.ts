import { isContentHolder } from '../content.js';

/** Notices changes to the markup that an author put inside a control, but not to rendered content. */
export class MarkupWatcher {
  private changed = true;
  private readonly observer: MutationObserver;

  constructor(
    private readonly host: HTMLElement,
    private readonly onChange: () => void,
  ) {
    // An observer of the host alone keeps nothing alive, so it needs no end.
    this.observer = new MutationObserver((records) => {
      if (this.note(records)) onChange();
    });
    const everything = { childList: true, subtree: true, attributes: true, characterData: true };
    this.observer.observe(host, everything);
  }

  /** Whether the markup changed since the last call, even a moment ago. */
  takeChange(): boolean {
    if (this.note(this.observer.takeRecords())) this.onChange();
    const { changed } = this;
    this.changed = false;
    return changed;
  }

  markChanged(): void {
    this.changed = true;
  }

  private note(records: MutationRecord[]): boolean {
    const authored = records.some((record) => this.isAuthored(record));
    this.changed ||= authored;
    return authored;
  }

  private isAuthored({ target, addedNodes, removedNodes }: MutationRecord): boolean {
    if (target === this.host) return ![...addedNodes, ...removedNodes].every(isContentHolder);
    let child: Node | null = target;
    while (child && child.parentNode !== this.host) child = child.parentNode;
    return !!child && !isContentHolder(child);
  }
}
