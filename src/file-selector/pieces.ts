import { html, type TemplateResult } from 'lit';
import { CLOSE, icon } from '../element/icons.js';
import type { SelectorHost } from './host.js';
import { formatSize } from './rules.js';

export function size(host: SelectorHost, file: File): TemplateResult {
  const text = formatSize(file.size, host.words.lang);
  return html`<span class="muted" part="size"><bdi>${text}</bdi></span>`;
}

export function cross(
  host: SelectorHost,
  part: string,
  title: string,
  onClick: () => void,
): TemplateResult {
  return html`<button
    class="icon-button"
    part=${part}
    tabindex="-1"
    title=${title}
    aria-label=${title}
    ?disabled=${host.isDisabled}
    @click=${onClick}
  >
    ${icon(CLOSE)}
  </button>`;
}
