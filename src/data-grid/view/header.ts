import { html, nothing } from 'lit';
import { ARROW_DOWN, ARROW_UP, icon } from '../../element/icons.js';
import { sortOf, sortState } from '../columns/sorting.js';
import type { Slot } from '../columns/track.js';
import type { XDataGrid } from '../data-grid.js';
import { FILTER, MORE } from '../icons.js';
import { HEADER } from '../input/cursor.js';
import type { Cell } from './cell-strip.js';
import { checkBox, eachSlot, gutter, tabStopIn } from './cells.js';

export function renderHeader<T>(host: XDataGrid<T>): unknown {
  if (!host.track.slots.length) return nothing;
  const tabStop = tabStopIn(host, HEADER);
  return html`<div class="row" role="row" part="header" aria-rowindex="1">
    ${gutter(host)}${eachSlot(host, (slot) => headerCell(host, slot, slot === tabStop))}
  </div>`;
}

function headerCell<T>(host: XDataGrid<T>, slot: Slot<T>, isTabStop: boolean): Cell {
  const { words } = host;
  const { column } = slot;
  const { direction, place } = column ? sortState(host, column) : { place: -1, direction: '' };
  const isFiltered = !!column && !!host.filters.of(column);
  const order = direction === 'asc' ? 'ascending' : 'descending';
  const sorted = words.say(direction === 'asc' ? 'gridSortedAscending' : 'gridSortedDescending', {
    column: column?.header ?? '',
  });
  // Only one header may carry aria-sort, so the others of a sort tell theirs in words.
  const notes = [place > 0 && sorted, isFiltered && words.say('gridFiltered')].filter(Boolean);
  let content: unknown;
  if (column) {
    const rank = sortOf(host).length > 1 ? place + 1 : nothing;
    const arrow = icon(direction === 'asc' ? ARROW_UP : ARROW_DOWN);
    const button = (name: string, path: string, title: string): unknown =>
      html`<span class="icon-button ${name}" part=${name} title=${title} aria-hidden="true"
        >${icon(path)}</span
      >`;
    const named = { column: column.header };
    content = html`<span class="title">${column.header || hiddenName(column.id)}</span>
      ${direction ? html`<span class="sort" data-rank=${rank}>${arrow}</span>` : nothing}
      ${isFiltered ? button('column-filter', FILTER, words.say('gridFilterOf', named)) : nothing}
      ${button('column-menu', MORE, words.say('gridColumnMenu', named))}
      <span class="resizer" part="resizer"></span>`;
  } else if (slot.key === 'check')
    content = checkBox(host.selecting.stateOf(), words.say('selectAll'));
  else content = hiddenName(words.say('gridDetails'));
  const attributes = {
    role: slot.key === 'check' ? 'gridcell' : 'columnheader',
    part: 'header-cell',
    class: column?.sortable ? `${slot.className} sortable` : slot.className,
    tabindex: isTabStop ? '0' : '-1',
    'aria-colindex': slot.index + 1,
    'aria-sort': !place && order,
    'aria-haspopup': column && 'menu',
    'aria-description': notes.join(', '),
  };
  return { key: slot.key, attributes, content };
}

function hiddenName(name: string): unknown {
  return html`<span class="visually-hidden">${name}</span>`;
}
