import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../element/icons.js';
import type { Notice } from './notice.js';
import type { PopupHost } from './host.js';

const CIRCLE = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5Z';
const ICONS = {
  info: `${CIRCLE}M8 7.5V11M8 5v.01`,
  success: `${CIRCLE}M5.5 8.2l1.8 1.8 3.2-3.8`,
  warning: 'M8 2 1.5 13.5h13ZM8 6.5V9M8 11.3v.01',
  error: `${CIRCLE}M6 6l4 4m0-4-4 4`,
};

/** Icon, heading, message and repeat count, as both a card and the history show them. */
export function renderNotice(host: PopupHost, notice: Notice, below: unknown): TemplateResult {
  const { heading, message, kind = 'info' } = notice.options;
  const count = notice.repeats;
  return html`<span part="icon" class=${kind}>${icon(ICONS[kind] ?? ICONS.info)}</span>
    <div class="body">
      ${heading ? html`<b part="heading">${heading}</b>` : nothing}
      ${message ? html`<div part="message">${message}</div>` : nothing}${below}
    </div>
    ${
      count > 1
        ? html`<span
            part="repeats"
            role="img"
            aria-label=${host.words.say('notifyRepeats', { count })}
            >×${count.toLocaleString(host.words.lang)}</span
          >`
        : nothing
    }`;
}
