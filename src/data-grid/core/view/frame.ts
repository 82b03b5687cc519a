import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { ALERT, icon } from '../../../element/icons.js';
import { ariaDescription, ariaName } from '../../../element/outer-aria.js';
import type { GridContext } from '../context.js';
import { onKeyDown, onKeyUp } from '../input/keyboard.js';
import {
  onClick,
  onDoubleClick,
  onFocusIn,
  onPointerDown,
  onPointerOver,
} from '../input/pointer.js';
import { filterOf, panel, type Panel } from '../points.js';
import { renderHeader } from './header.js';
import type { RowRenderer } from './rows.js';

/** Everything but the rows of the body, which the viewport draws into the canvas. */
export function renderGrid(grid: GridContext, renderer: RowRenderer): TemplateResult {
  const { source, rows, geometry, bands, dom, props } = grid;
  const { busy, nested } = source;
  const hasCells = geometry.positions.length > 0;
  const isOpenEnded = !!source.paging && source.matchCount === undefined;
  const isEmpty = !(rows.count && hasCells) && !source.failure;
  return html`${renderPanels(grid, 'above')}
    <div class="frame">
      <div
        class="scroller"
        role=${hasCells ? (nested ? 'treegrid' : 'grid') : 'group'}
        tabindex=${hasCells ? -1 : 0}
        aria-label=${ariaName(props, props.label) || nothing}
        aria-description=${ariaDescription(dom) || nothing}
        aria-rowcount=${hasCells ? (isOpenEnded ? -1 : bands.rowCount) : nothing}
        aria-colcount=${geometry.positions.length || nothing}
        aria-multiselectable=${(hasCells && grid.selection.isMultiple) || nothing}
        aria-readonly=${(hasCells && !props.editable) || nothing}
        aria-busy=${busy || nothing}
        @keydown=${(event: KeyboardEvent) => onKeyDown(grid, event)}
        @keyup=${(event: KeyboardEvent) => onKeyUp(grid, event)}
        @pointerdown=${(event: PointerEvent) => onPointerDown(grid, event)}
        @pointerover=${onPointerOver}
        @click=${(event: MouseEvent) => onClick(grid, event)}
        @dblclick=${(event: MouseEvent) => onDoubleClick(grid, event)}
        @focusin=${(event: FocusEvent) => onFocusIn(grid, event)}
      >
        <div class="head wide" role="none">${renderHeader(grid)}${renderer.bands('top')}</div>
        <div class="canvas wide" role="none" ?data-empty=${isEmpty}></div>
        <div class="foot wide" role="none">${renderer.bands('bottom')}</div>
      </div>
      ${busy ? html`<div class="progress" part="progress"></div>` : nothing}
      ${isEmpty ? renderEmpty(grid, hasCells) : nothing} ${renderPanels(grid, 'over')}
    </div>
    ${renderPanels(grid, 'below')} ${renderLoadFailure(grid)} ${grid.problems.render()}
    ${renderPanels(grid, 'popup')} ${grid.live.render()}`;
}

/** Keyed, so that a feature that arrives leaves the panels of the others in place. */
function renderPanels(grid: GridContext, place: Panel['place']): unknown {
  const panels = grid.read(panel).filter((each) => each.place === place);
  return repeat(
    panels,
    (each) => each,
    (each) => each.render(),
  );
}

function renderEmpty(grid: GridContext, hasCells: boolean): unknown {
  const word = grid.source.busy ? 'loading' : filterOf(grid)?.criterion ? 'noMatches' : 'noItems';
  const text = grid.words.say(word);
  return html`<div class=${hasCells ? 'empty' : 'empty headless'} part="empty">
    ${word === 'noItems' ? html`<slot name="empty">${text}</slot>` : text}
  </div>`;
}

function renderLoadFailure(grid: GridContext): unknown {
  const { failure } = grid.source;
  if (!failure) return nothing;
  const retry = (): void => {
    grid.focus();
    failure.retry();
  };
  return html`<div class="problem" part="error" role="alert">
    ${icon(ALERT)}<span>${grid.words.say('loadFailed', { reason: failure.error.message })}</span>
    <button class="button" @click=${retry}>${grid.words.say('retry')}</button>
  </div>`;
}
