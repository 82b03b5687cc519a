import { html, nothing } from 'lit';
import { ALERT, CLOSE, icon } from '../../element/icons.js';
import type { Choices } from './choices.js';
import type { BaseContext } from './props.js';

interface Refusal {
  /** The failure behind it, as a sentence. */
  reason?: string;
  /** Whether the field still shows the text, so that the reason says all. */
  isInField?: boolean;
}

/** Tells of texts that did not become values. Unlike other messages, it outlasts new data. */
export class Refusals {
  private readonly refused = new Map<string, Refusal>();

  constructor(private readonly box: BaseContext & { choices: Choices }) {}

  add(text: string, refusal: Refusal = {}): void {
    this.refused.set(text, refusal);
    this.box.requestUpdate();
  }

  delete(text: string): void {
    if (this.refused.delete(text)) this.box.requestUpdate();
  }

  clear(): void {
    for (const text of this.refused.keys()) this.delete(text);
  }

  render(): unknown {
    const { words, choices, props } = this.box;
    const refusals = [...this.refused];
    const text = refusals.flatMap(([each, { isInField }]) => (isInField ? [] : each)).join(', ');
    const lines = new Set([text && words.say('notEntered', { text })]);
    for (const [, { reason = '' }] of refusals) lines.add(reason);
    lines.delete('');
    // The list tells of its own failure.
    const error = props.open && choices.source.paging?.pages.error;
    if (error) lines.delete(words.say('loadFailed', { reason: error.message }));
    if (!lines.size) return nothing;
    return html`<div class="problem" part="error" role="alert">
      ${icon(ALERT)}<span>${[...lines].map((line) => html`<div>${line}</div> `)}</span>
      <button
        class="icon-button"
        tabindex="-1"
        aria-label=${words.say('close')}
        @click=${this.dismiss}
      >
        ${icon(CLOSE)}
      </button>
    </div>`;
  }

  private readonly dismiss = (): void => {
    this.clear();
    this.box.dom.focus();
  };
}
