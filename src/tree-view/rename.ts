import { html, nothing } from 'lit';

import type { Key } from '../collection-view/keys.js';
import { emitError, isComposing, keepInside } from '../element/events.js';
import { clashOf, relabel } from './relabel.js';
import type { XTreeView } from './tree-view.js';

interface Draft {
  readonly key: Key;
  /** The label that the node had when the box opened. */
  readonly label: string;
  text: string;
  error?: string;
  /** Whether its check is under way. Clearing this makes the verdict void. */
  checking?: boolean;
}

/** The text box that renames a node in place. */
export class Renamer<T> {
  draft?: Draft;

  constructor(private readonly host: XTreeView<T>) {
    // Other data may have the same keys, and must not get a name that was meant for this.
    host.data.listeners.add((changes) => {
      const node =
        this.draft && changes[0]?.type === 'reset' && host.model.tree.find(this.draft.key);
      if (!node || host.labelOf(node.item) === this.draft?.label) return;
      this.stopChecking();
      this.draft = undefined;
    });
    host.addController({
      hostUpdate: () => {
        if (this.draft && (!host.editable || this.index < 0)) this.draft = undefined;
      },
    });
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
    if (this.index !== index) this.draft = { key: row.key, label, text: label };
    host.cursor.moveTo(index);
    const input = host.renderRoot.querySelector<HTMLInputElement>('.rename');
    input?.focus({ preventScroll: true });
    input?.select();
    return true;
  }

  render({ text, error }: Draft): unknown {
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
    keepInside(event);
    this.stopChecking();
    const text = (event.target as HTMLInputElement).value;
    this.draft &&= { key: this.draft.key, label: this.draft.label, text };
    this.host.requestUpdate();
  };

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Enter') void this.commit();
    else this.close();
  };

  /** Switching to another window is not leaving the box, and neither is its row being redrawn. */
  private readonly onBlur = (event: Event): void => {
    const input = event.target as HTMLElement;
    queueMicrotask(() => {
      if (input.isConnected && this.host.shadowRoot?.activeElement !== input) void this.commit();
    });
  };

  private get hasFocus(): boolean {
    return !!this.host.shadowRoot?.activeElement?.matches('.rename');
  }

  private stopChecking(): void {
    if (this.draft) this.draft.checking = false;
  }

  private close(): void {
    const { host } = this;
    this.stopChecking();
    this.draft = undefined;
    if (this.hasFocus) host.cursor.take();
    host.requestUpdate();
  }

  /** An invalid name stays in its box, with the reason, until it is mended or given up. */
  private async commit(): Promise<void> {
    const { host, draft } = this;
    const node = draft && host.tree.find(draft.key);
    if (!node || draft.checking || draft !== this.draft) return;
    const previous = host.labelOf(node.item);
    const value = draft.text.trim();
    if (draft.text === previous || value === previous) return this.close();
    draft.checking = true;
    try {
      const verdict =
        (value ? clashOf(host, node, value) : host.words.say('treeNameRequired')) ??
        host.validateLabel?.(value, node.item);
      draft.error = (verdict && typeof verdict === 'object' ? await verdict : verdict) || undefined;
    } catch (thrown) {
      draft.error = emitError(host, thrown).message;
    }
    if (!draft.checking) return;
    draft.checking = false;
    // The user may have gone on meanwhile, to rename another node or to close this one's parent.
    const isShown = this.draft === draft;
    if (draft.error) {
      if (!isShown) return host.problems.show(`${value}: ${draft.error}`);
      host.requestUpdate();
      return host.viewport.scrollTo(this.index);
    }
    // After a click elsewhere, focus stays there.
    const follow = isShown && this.hasFocus;
    if (isShown) this.close();
    relabel(host, node.key, previous, value, follow);
  }
}
