import { html, nothing } from 'lit';
import { ARROW_DOWN, ARROW_UP, icon } from '../../../element/icons.js';
import type { Words } from '../../../element/strings/words.js';
import type { TreeContext } from '../../core/context.js';
import type { TreeSearch } from './search.js';
import type { searchWords } from './words.js';

/** The count of matches, with buttons for what F3 and Shift+F3 do. */
export function renderMatchBar(
  { tree, rows }: TreeContext,
  search: TreeSearch,
  words: Words<keyof typeof searchWords | 'loading'>,
): unknown {
  if (!tree.filtered || !rows.count) return nothing;
  const button = (step: 1 | -1, label: string, path: string): unknown =>
    html`<button
      class="icon-button"
      tabindex="-1"
      aria-label=${label}
      title=${label}
      ?disabled=${!tree.matchCount}
      @mousedown=${(event: Event) => event.preventDefault()}
      @click=${() => search.go(step)}
    >
      ${icon(path)}
    </button>`;
  return html`<div class="matches" part="matches">
    <span>${tree.busy ? words.say('loading') : search.summary}</span>
    ${button(-1, words.say('treePreviousMatch'), ARROW_UP)}
    ${button(1, words.say('treeNextMatch'), ARROW_DOWN)}
  </div>`;
}
