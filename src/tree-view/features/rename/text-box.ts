import { html, nothing, type TemplateResult } from 'lit';
import { isComposing, keepInside } from '../../../element/events.js';
import type { TreeContext } from '../../core/context.js';
import type { Committer } from './commit.js';
import type { Draft, Drafts } from './drafts.js';
import { renameWords } from './words.js';

/** Keys that do nothing in a text box, and so can only be meant for the tree. */
const TREE_KEY = /^(Arrow(Up|Down)|Page(Up|Down)|F2)$/;

/** Draws the text box, and handles its input, keys and blur. */
export class TextBox {
  private readonly words;

  constructor(
    private readonly context: TreeContext,
    private readonly drafts: Drafts,
    private readonly committer: Committer,
  ) {
    this.words = context.wordsWith(renameWords);
  }

  render(draft: Draft): TemplateResult {
    const error = draft.isUnverified ? this.words.say('recordInDoubt') : draft.error;
    return html`<input
        class="text-box rename"
        part="editor"
        autocomplete="off"
        aria-label=${this.words.say('treeName')}
        aria-invalid=${error ? 'true' : 'false'}
        aria-describedby=${error ? 'rename-error' : nothing}
        .value=${draft.text}
        @input=${this.onInput}
        @change=${keepInside}
        @keydown=${this.onKeyDown}
        @blur=${this.onBlur}
      />${error ? html`<span id="rename-error" class="node-error" part="node-error" role="alert">${error}</span>` : nothing}${draft.isUnverified ? this.renderSave(draft) : nothing}`;
  }

  /** Does what Control+Enter does, for a user without a keyboard. Focus stays in the text box. */
  private renderSave(draft: Draft): TemplateResult {
    const save = (): void => {
      this.drafts.verify(draft);
      void this.committer.commit(draft);
    };
    return html`<button
      class="button save"
      tabindex="-1"
      @mousedown=${(event: Event) => event.preventDefault()}
      @click=${save}
    >
      ${this.words.say('gridSave')}
    </button>`;
  }

  private readonly onInput = (event: Event): void => {
    const { shown: draft, validating } = this.drafts;
    keepInside(event);
    if (!draft) return;
    validating.delete(draft);
    draft.text = (event.target as HTMLInputElement).value;
    draft.error = undefined;
    this.context.requestUpdate();
  };

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    const { context, drafts } = this;
    const { shown: draft, validating } = drafts;
    const { key } = event;
    if (!draft || isComposing(event)) return;
    const isForTree = validating.has(draft) && TREE_KEY.test(key);
    if (key !== 'Enter' && key !== 'Escape' && !isForTree) return;
    event.preventDefault();
    event.stopPropagation();
    if (key === 'Enter') {
      if (event.ctrlKey || event.metaKey) drafts.verify(draft);
      void this.committer.commit(draft);
    } else if (key === 'Escape') {
      validating.delete(draft);
      drafts.close();
    } else {
      // Validation goes on without the text box, as it does after a click elsewhere.
      drafts.close();
      context.updateNow();
      context.dom.shadowRoot?.activeElement?.dispatchEvent(new KeyboardEvent('keydown', event));
    }
  };

  /** Switching to another window is not leaving the box, and neither is its row being redrawn. */
  private readonly onBlur = (event: Event): void => {
    const input = event.target as HTMLElement;
    queueMicrotask(() => {
      const { shown } = this.drafts;
      const isLeft = input.isConnected && this.context.dom.shadowRoot?.activeElement !== input;
      if (isLeft && shown) void this.committer.commit(shown);
    });
  };
}
