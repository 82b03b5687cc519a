import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { hasItem, rowAt } from '../rows/rows.js';
import { keepInside } from '../element/events.js';
import { icon, SEARCH } from '../element/icons.js';
import type { XComboBox } from './combo-box.js';
import { SPINNER } from './render-row.js';
import { columnsOf, renderHeader } from './table.js';

export function listRole<T>(host: XComboBox<T>): string {
  const { tree } = host.options;
  if (columnsOf(host).length) return tree ? 'treegrid' : 'grid';
  return tree ? 'tree' : 'listbox';
}

/** The id for `aria-activedescendant`: in a table a cell, else a row. */
export function activeId<T>(host: XComboBox<T>): string | typeof nothing {
  const { index, row, column } = host.active;
  if (!host.open || index === undefined) return nothing;
  const { length } = columnsOf(host);
  const cell = index < 0 || hasItem(row) ? Math.min(column, length - 1) : 0;
  return length ? `o${index}-${cell}` : `o${index}`;
}

/** Keeps focus where it is when something other than a text box is pressed. */
export function keepFocus(event: Event): void {
  if (!(event.target as Element).matches('input, textarea, select')) event.preventDefault();
}

export function onInput<T>(this: XComboBox<T>, event: Event): void {
  keepInside(event);
  this.picker.type((event.target as HTMLInputElement).value);
}

function onClick<T>(this: XComboBox<T>, event: Event): void {
  const { rows, viewport, active, options, picker } = this;
  const target = event.target as Element;
  // A list that a script opened has no focus yet. After a tap, focus would raise the keyboard.
  const byMouse = (event as PointerEvent).pointerType === 'mouse';
  if (byMouse && !this.matches(':focus-within')) this.focus();
  const index = target.closest('.row.add') ? rows.count : viewport.indexFromEvent(event);
  const row = rowAt(rows, index);
  if (index < 0 || (row && !active.isStop(row))) return;
  active.moveTo(index);
  if (row?.kind === 'node' && target.closest('[part=expander]')) {
    options.tree?.setExpanded(row.key, !row.expanded);
  } else picker.activate(index);
}

function renderSearch<T>(host: XComboBox<T>): TemplateResult {
  const name = host.words.say('comboSearch');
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
      aria-activedescendant=${activeId(host)}
      placeholder=${name}
      .value=${live(host.text ?? '')}
      @input=${onInput}
      @keydown=${host.keyboard.onKeyDown}
    />
  </div>`;
}

/** Says why there are no rows, or why some are missing. */
function renderStatus<T>(host: XComboBox<T>): unknown {
  const { options, words, adder, problems } = host;
  const { source, remote, query } = options;
  const error = remote?.pages.error;
  if (error) {
    return html`<div class="problem" part="status" role="alert">
      <span>${words.say('loadFailed', { reason: error.message })}</span>
      <button class="button" tabindex="-1" @click=${() => remote.pages.retry()}>
        ${words.say('retry')}
      </button>
    </div>`;
  }
  if (source.rows.count || problems.message || (adder.isOffered && !source.pending)) return nothing;
  const isLoading = source.pending || remote?.pages.loading;
  const phrase = isLoading ? 'loading' : query ? 'noMatches' : 'noItems';
  return html`<div class="empty" part="status">
    ${isLoading ? SPINNER : nothing}${words.say(phrase)}
  </div>`;
}

function renderList<T>(host: XComboBox<T>): TemplateResult {
  const { adder, options, rows } = host;
  const isTable = columnsOf(host).length > 0;
  const isCounted = options.source.matchCount !== undefined;
  const rowCount = isCounted ? rows.count + 1 + Number(adder.isOffered) : -1;
  return html`${host.searchesInDropdown ? renderSearch(host) : nothing}
    <div
      id="list"
      class="scroller"
      part="list"
      tabindex="-1"
      role=${listRole(host)}
      aria-label=${host.accessibleName || nothing}
      aria-multiselectable=${host.multiple || nothing}
      aria-rowcount=${isTable ? rowCount : nothing}
      aria-busy=${options.source.pending || nothing}
      @click=${onClick}
    >
      ${isTable ? renderHeader(host) : nothing}
      <div class="canvas"></div>
      ${adder.isOffered ? host.rowRenderer.addRow() : nothing}
    </div>
    ${renderStatus(host)}${host.refusals.render()}${host.problems.render()}`;
}

export function renderPopup<T>(host: XComboBox<T>): TemplateResult {
  return html`<div class="popup" part="popup" popover="manual" @mousedown=${keepFocus}>
    ${host.open ? renderList(host) : nothing}
  </div>`;
}
