import { html, nothing } from 'lit';

import { sameKey, type Key } from '../collection-view/keys.js';
import type { TreeNode } from '../rows/tree/hierarchy.js';
import { emitError, isComposing, keepInside } from '../element/events.js';
import { RecordWatch } from '../element/list/record-watch.js';
import { enterKey, typedCharacter } from '../element/text-entry.js';
import { clashOf, relabel } from './relabel.js';
import type { XTreeView } from './tree-view.js';

interface Draft<T> {
  readonly key: Key;
  /** The version of the record that new data is judged against. */
  seen: T;
  /** The label that the box opened with. */
  readonly label: string;
  text: string;
  error?: string;
  /** Set once other data has taken the node's place, even if it has the same key. */
  isOrphan?: boolean;
  /** Set while the key may have come to name another record. Only the user can clear it. */
  isInDoubt?: boolean;
}

/** Keys that do nothing in a text box, and so can only be meant for the tree. */
const TREE_KEY = /^(Arrow(Up|Down)|Page(Up|Down)|F2)$/;

/** The text box that renames a node in place. */
export class Renamer<T> {
  draft?: Draft<T>;
  /** The drafts whose check is under way, oldest first. Removing one makes its verdict void. */
  private readonly checks = new Map<Draft<T>, object>();
  /** A draft whose box was taken away under the user's hands. It gets the keys that follow. */
  private hidden?: { draft: Draft<T>; box: HTMLInputElement };
  private quoted = '';
  private refusals?: string;
  private readonly records: RecordWatch<T>;

  constructor(private readonly host: XTreeView<T>) {
    this.records = new RecordWatch({
      first: (count) => host.data.all.peek().slice(0, count),
      keyOf: (item) => host.data.all.keyOf(item),
      get: (key) => host.model.tree.find(key)?.item,
      labelOf: (item) => host.labelOf(item),
    });
    host.data.listeners.add((changes) => this.judge(changes[0]?.type === 'reset'));
    host.addController({ hostUpdate: () => this.followNode() });
    host.addEventListener('keydown', this.onHiddenKey, true);
    host.addEventListener('pointerdown', () => this.endHidden(), true);
  }

  /** The row being renamed, or -1. */
  get index(): number {
    return this.draft ? this.host.rows.indexOf(this.draft.key) : -1;
  }

  /** Opens the text box on a row. Returns false when that row cannot be renamed. */
  start(index: number): boolean {
    const { host } = this;
    const row = host.rows.at(index);
    if (!host.editable || row.kind !== 'node' || host.isItemDisabled(row.item)) return false;
    const label = host.labelOf(row.item);
    this.endHidden();
    if (this.index !== index) {
      this.draft = { key: row.key, seen: row.item, label, text: label };
      this.records.note();
    }
    host.cursor.moveTo(index);
    this.box?.focus({ preventScroll: true });
    this.box?.select();
    return true;
  }

  render({ text, error: fault, isInDoubt }: Draft<T>): unknown {
    const error = isInDoubt ? this.host.words.say('recordInDoubt') : fault;
    return html`<input
        class="text-box rename"
        part="editor"
        autocomplete="off"
        aria-label=${this.host.words.say('treeName')}
        aria-invalid=${error ? 'true' : 'false'}
        aria-describedby=${error ? 'rename-error' : nothing}
        .value=${text}
        @input=${this.onInput}
        @change=${keepInside}
        @keydown=${this.onKeyDown}
        @blur=${this.onBlur}
      />${error ? html`<span id="rename-error" class="fault" part="node-error" role="alert">${error}</span>` : nothing}`;
  }

  private readonly onInput = (event: Event): void => {
    const { draft } = this;
    keepInside(event);
    if (!draft) return;
    this.checks.delete(draft);
    draft.text = (event.target as HTMLInputElement).value;
    draft.error = undefined;
    this.host.requestUpdate();
  };

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    const { draft } = this;
    const { key } = event;
    const goesOn = !!draft && this.checks.has(draft) && TREE_KEY.test(key);
    if (!draft || isComposing(event) || (key !== 'Enter' && key !== 'Escape' && !goesOn)) return;
    event.preventDefault();
    event.stopPropagation();
    if (key === 'Enter') {
      if (event.ctrlKey || event.metaKey) this.confirm(draft);
      return void this.commit(draft);
    }
    if (!goesOn) this.checks.delete(draft);
    this.close();
    if (!goesOn) return;
    // The check goes on by itself, as it does after a click elsewhere.
    this.host.drawNow();
    this.host.shadowRoot?.activeElement?.dispatchEvent(new KeyboardEvent('keydown', event));
  };

  /** Switching to another window is not leaving the box, and neither is its row being redrawn. */
  private readonly onBlur = (event: Event): void => {
    const input = event.target as HTMLElement;
    queueMicrotask(() => {
      const isLeft = input.isConnected && this.host.shadowRoot?.activeElement !== input;
      if (isLeft && this.draft) void this.commit(this.draft);
    });
  };

  private readonly onHiddenKey = (event: KeyboardEvent): void => {
    const { hidden } = this;
    if (!hidden || isComposing(event)) return;
    if (event.key === 'Tab') return this.endHidden();
    if (event.key === 'Enter') this.endHidden();
    else if (event.key === 'Escape') this.hidden = undefined;
    else if (enterKey(hidden.box, event) || typedCharacter(event)) {
      hidden.draft.text = hidden.box.value;
      this.quote(hidden.draft);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  };

  private get box(): HTMLInputElement | null {
    return this.host.renderRoot.querySelector<HTMLInputElement>('.rename');
  }

  private get hasFocus(): boolean {
    return !!this.host.shadowRoot?.activeElement?.matches('.rename');
  }

  /** Other data may have the same keys, and must not get a name that was meant for this. */
  private judge(isReplaced: boolean): void {
    const drafts = new Set([this.draft, this.hidden?.draft, ...this.checks.keys()]);
    drafts.delete(undefined);
    for (const draft of drafts as Set<Draft<T>>) {
      const item = this.host.model.tree.find(draft.key)?.item;
      if (item === undefined) continue;
      const likeness = isReplaced ? this.records.compare(draft.seen) : 'same';
      draft.isOrphan ||= likeness === 'other';
      draft.isInDoubt ||= likeness === 'unknown';
      draft.seen = item;
    }
    if (drafts.size) this.records.note();
  }

  private confirm(draft: Draft<T>): void {
    if (draft.isInDoubt) this.records.trust();
    draft.isInDoubt = false;
  }

  /** Takes the box away when its node is not shown, and puts it back when the node returns. */
  private followNode(): void {
    const { host, draft, hidden } = this;
    const isShown = ({ key, isOrphan }: Draft<T>): boolean =>
      host.editable && !isOrphan && host.rows.indexOf(key) >= 0;
    if (hidden && isShown(hidden.draft)) {
      this.draft = hidden.draft;
      this.hidden = undefined;
      queueMicrotask(() => this.reopen(hidden.box));
    }
    if (!draft || isShown(draft)) return;
    const { box, hasFocus } = this;
    this.draft = undefined;
    if (this.checks.has(draft)) return;
    if (box && hasFocus) {
      const copy = Object.assign(host.ownerDocument.createElement('input'), { value: box.value });
      copy.setSelectionRange(box.selectionStart, box.selectionEnd);
      this.hidden = { draft, box: copy };
    }
    if (draft.text !== draft.label) queueMicrotask(() => this.quote(draft));
  }

  private reopen({ selectionStart, selectionEnd }: HTMLInputElement): void {
    this.host.problems.withdraw(this.quoted);
    this.host.cursor.moveTo(this.index);
    this.box?.focus({ preventScroll: true });
    this.box?.setSelectionRange(selectionStart, selectionEnd);
  }

  /** Commits a hidden draft, which lands if its node is only out of sight. */
  private endHidden(): void {
    const draft = this.hidden?.draft;
    this.hidden = undefined;
    if (!draft) return;
    this.host.problems.withdraw(this.quoted);
    void this.commit(draft);
  }

  private quote({ text }: Draft<T>): void {
    this.host.problems.keep((this.quoted = this.host.words.say('notEntered', { text })));
  }

  private close(): void {
    const { host } = this;
    this.draft = undefined;
    if (this.hasFocus) host.cursor.take();
    host.requestUpdate();
  }

  /** The node that a draft may be written to. Without one, the user is told. */
  private nodeOf(draft: Draft<T>): TreeNode<T> | undefined {
    const { host } = this;
    // Read first, since that is what takes in new `items`.
    const node = host.tree.find(draft.key);
    if (node && host.editable && !draft.isOrphan && !draft.isInDoubt) return node;
    if (this.draft === draft && node && !draft.isOrphan) host.requestUpdate();
    else this.quote(draft);
    return undefined;
  }

  /** An invalid name stays in its box, with the reason, until it is mended or given up. */
  private async commit(draft: Draft<T>): Promise<void> {
    const { host, checks } = this;
    const value = draft.text.trim();
    if (checks.has(draft)) return;
    if (draft.text === draft.label || value === draft.label) {
      return this.draft === draft ? this.close() : undefined;
    }
    const node = this.nodeOf(draft);
    if (!node) return;
    const check = {};
    let error: string | undefined;
    checks.set(draft, check);
    try {
      const verdict =
        (value ? clashOf(host, node, value) : host.words.say('treeNameRequired')) ??
        host.validateLabel?.(value, node.item);
      error = (verdict && typeof verdict === 'object' ? await verdict : verdict) || undefined;
    } catch (thrown) {
      error = emitError(host, thrown).message;
    }
    if (checks.get(draft) !== check) return;
    draft.error = error;
    if (error) this.refuse(draft, `${value}: ${error}`);
    else this.write(draft, value);
  }

  /** The user may have gone on meanwhile, to rename another node or to close this one's parent. */
  private refuse(draft: Draft<T>, message: string): void {
    const { host } = this;
    this.checks.delete(draft);
    if (this.draft !== draft) {
      // Several checks may fail in a row, and each name must stay readable.
      const earlier = host.problems.message === this.refusals ? this.refusals : undefined;
      return host.problems.keep((this.refusals = earlier ? `${earlier} ${message}` : message));
    }
    host.requestUpdate();
    host.viewport.scrollTo(this.index);
  }

  private write(draft: Draft<T>, value: string): void {
    const { host, checks } = this;
    const node = this.nodeOf(draft);
    // A name that was typed earlier for this node must not overwrite this one.
    for (const other of checks.keys()) {
      if (other === draft || (node && sameKey(other.key, draft.key))) checks.delete(other);
      if (other === draft) break;
    }
    if (!node) return;
    const isShown = this.draft === draft;
    // After a click elsewhere, focus stays there.
    const follow = isShown && this.hasFocus;
    if (isShown) this.close();
    const previous = host.labelOf(node.item);
    if (value !== previous) relabel(host, node.key, previous, value, follow);
  }
}
