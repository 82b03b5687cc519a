import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { icon, SEARCH } from '../../element/icons.js';
import { hasItem } from '../../rows/rows.js';
import type { ComboContext } from './context.js';
import type { Keyboard } from './keyboard.js';
import { SPINNER } from './option.js';
import { keepFocus, onListClick } from './pointer.js';
import { renderOption } from './render-row.js';

export function listRole(box: ComboContext): string {
  const { table, source } = box.choices;
  if (table) return source.nodes ? 'treegrid' : 'grid';
  return source.nodes ? 'tree' : 'listbox';
}

/** The id for `aria-activedescendant`: in a table a cell, else a row. */
export function activeId(box: ComboContext): string | typeof nothing {
  const { index, row, column } = box.active;
  if (!box.props.open || index === undefined) return nothing;
  const length = box.choices.table?.columnCount ?? 0;
  const cell = index < 0 || hasItem(row) ? Math.min(column, length - 1) : 0;
  return length ? `o${index}-${cell}` : `o${index}`;
}

function renderSearch(box: ComboContext, keyboard: Keyboard): TemplateResult {
  const name = box.coreWords.say('comboSearch');
  return html`<div class="search">
    ${icon(SEARCH)}
    <input
      id="search"
      part="search"
      role="searchbox"
      autocomplete="off"
      spellcheck="false"
      aria-autocomplete="list"
      aria-controls="list"
      aria-label=${name}
      aria-activedescendant=${activeId(box)}
      placeholder=${name}
      .value=${live(box.field.text ?? '')}
      @input=${keyboard.onInput}
      @keydown=${keyboard.onKeyDown}
    />
  </div>`;
}

/** Says why there are no rows, or why some are missing. */
function renderStatus(box: ComboContext): unknown {
  const { options, choices, field, words, problems } = box;
  const { source } = choices;
  const pages = source.paging?.pages;
  const error = pages?.error;
  if (error) {
    return html`<div class="problem" part="status" role="alert">
      <span>${words.say('loadFailed', { reason: error.message })}</span>
      <button class="button" tabindex="-1" @click=${() => pages.retry()}>
        ${words.say('retry')}
      </button>
    </div>`;
  }
  if (source.rows.count || problems.message || (options.footer && !source.outdated)) return nothing;
  const isLoading = source.outdated || pages?.loading;
  const phrase = isLoading ? 'loading' : field.query ? 'noMatches' : 'noItems';
  return html`<div class="empty" part="status">
    ${isLoading ? SPINNER : nothing}${words.say(phrase)}
  </div>`;
}

function renderList(box: ComboContext, keyboard: Keyboard): TemplateResult {
  const { choices, options, field, rows } = box;
  const { table, source } = choices;
  const { footer } = options;
  const rowCount = source.matchCount === undefined ? -1 : rows.count + 1 + Number(!!footer);
  return html`${field.searchesInDropdown ? renderSearch(box, keyboard) : nothing}
    <div
      id="list"
      class="scroller"
      part="list"
      tabindex="-1"
      role=${listRole(box)}
      aria-label=${field.accessibleName || nothing}
      aria-multiselectable=${box.props.multiple || nothing}
      aria-rowcount=${table ? rowCount : nothing}
      aria-busy=${source.outdated || nothing}
      @click=${(event: Event) => onListClick(box, event)}
    >
      ${table?.renderHeader()}
      <div class="canvas"></div>
      ${footer && renderOption(box, footer.state(), rows.count)}
    </div>
    ${renderStatus(box)}${box.refusals.render()}${box.problems.render()}`;
}

export function renderPopup(box: ComboContext, keyboard: Keyboard): TemplateResult {
  return html`<div class="popup" part="popup" popover="manual" @mousedown=${keepFocus}>
    ${box.props.open ? renderList(box, keyboard) : nothing}
  </div>`;
}
