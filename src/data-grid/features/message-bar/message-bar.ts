import { html, nothing, type TemplateResult } from 'lit';
import { point } from '../../../element/features/point.js';
import { ALERT, CLOSE, icon } from '../../../element/icons.js';
import type { GridContext } from '../../core/context.js';

/** Draws a bar in place of the message's own. The first that gives one counts. */
export const barOverride = point<() => TemplateResult | undefined>('barOverride');

export class MessageBar {
  message?: string;

  constructor(private readonly grid: GridContext) {}

  /** Shows a message, and announces it. */
  show(message: string): void {
    this.message = message;
    this.grid.live.announce(message);
    this.grid.requestUpdate();
  }

  clear(): void {
    this.message = undefined;
    this.grid.requestUpdate();
  }

  render(): unknown {
    const { grid, message } = this;
    for (const render of grid.read(barOverride)) {
      const bar = render();
      if (bar) return bar;
    }
    if (!message) return nothing;
    return html`<div class="edit-bar edit-note" part="edit-bar">
      ${icon(ALERT)}<span>${message}</span>
      <button
        class="icon-button"
        tabindex="-1"
        aria-label=${grid.words.say('close')}
        @mousedown=${(event: Event) => event.preventDefault()}
        @click=${() => this.clear()}
      >
        ${icon(CLOSE)}
      </button>
    </div>`;
  }
}
