import { html, nothing, type TemplateResult } from 'lit';
import { ALERT, icon } from '../../element/icons.js';
import { ariaDescription, ariaName } from '../../element/outer-aria.js';
import type { XDataGrid } from '../data-grid.js';
import { renderFilterBar } from '../filters/bar.js';
import { onKeyDown, onKeyUp } from '../input/keyboard.js';
import {
  onClick,
  onDoubleClick,
  onFocusIn,
  onPointerDown,
  onPointerOver,
} from '../input/pointer.js';
import { renderFooter } from './footer.js';
import { renderHeader } from './header.js';

/** Everything but the rows, which the viewport draws into the canvas. */
export function renderGrid<T>(host: XDataGrid<T>): TemplateResult {
  const { sources, rows, track, cursor, words } = host;
  const { busy, nested } = sources.current;
  const isOpenEnded = !!sources.remote && sources.remote.rows.total === undefined;
  const hasCells = track.slots.length > 0;
  const emptyText = busy ? 'loading' : host.filters.criterion ? 'noMatches' : 'noItems';
  const isEmpty = !(rows.count && hasCells) && !sources.current.failure;
  return html`${renderFilterBar(host)}
    <div class="frame">
      <div
        class="scroller"
        role=${hasCells ? (nested ? 'treegrid' : 'grid') : 'group'}
        tabindex=${hasCells ? -1 : 0}
        aria-label=${ariaName(host, host.label) || nothing}
        aria-description=${ariaDescription(host) || nothing}
        aria-rowcount=${hasCells ? (isOpenEnded ? -1 : cursor.lastRow + 2) : nothing}
        aria-colcount=${track.slots.length || nothing}
        aria-multiselectable=${(hasCells && host.selection.isMultiple) || nothing}
        aria-readonly=${(hasCells && !host.editable) || nothing}
        aria-busy=${busy || nothing}
        @keydown=${(event: KeyboardEvent) => onKeyDown(host, event)}
        @keyup=${(event: KeyboardEvent) => onKeyUp(host, event)}
        @pointerdown=${(event: PointerEvent) => onPointerDown(host, event)}
        @pointerover=${onPointerOver}
        @click=${(event: MouseEvent) => onClick(host, event)}
        @dblclick=${(event: MouseEvent) => onDoubleClick(host, event)}
        @focusin=${(event: FocusEvent) => onFocusIn(host, event)}
      >
        <div class="head wide" role="none">${renderHeader(host)}</div>
        <div class="canvas wide" role="none" ?data-empty=${isEmpty}></div>
        <div class="foot wide" role="none">${renderFooter(host)}</div>
      </div>
      ${busy ? html`<div class="progress" part="progress"></div>` : nothing}
      ${
        isEmpty
          ? html`<div class=${hasCells ? 'empty' : 'empty headless'} part="empty">
              ${emptyText === 'noItems' ? html`<slot name="empty">${words.say(emptyText)}</slot>` : words.say(emptyText)}
            </div>`
          : nothing
      }
      ${host.feed.render()}
    </div>
    ${host.editing.render()} ${renderLoadFailure(host)} ${host.problems.render()}
    ${host.filterPanel.render()} ${host.popupMenu.render()} ${host.live.render()}`;
}

function renderLoadFailure<T>(host: XDataGrid<T>): unknown {
  const { failure } = host.sources.current;
  if (!failure) return nothing;
  const retry = (): void => {
    host.focus();
    failure.retry();
  };
  return html`<div class="problem" part="error" role="alert">
    ${icon(ALERT)}<span>${host.words.say('loadFailed', { reason: failure.error.message })}</span>
    <button class="button" @click=${retry}>${host.words.say('retry')}</button>
  </div>`;
}
