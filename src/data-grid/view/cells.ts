import { html, nothing } from 'lit';
import { checkMark } from '../../element/list/check-mark.js';
import type { Slot } from '../columns/track.js';
import type { XDataGrid } from '../data-grid.js';
import type { CellState } from '../editing/host.js';
import type { CheckState } from '../selecting.js';
import { cellStrip, type Cell } from './cell-strip.js';

/** A row's cells, each kept with its column. */
export function eachSlot<T>(host: XDataGrid<T>, cellOf: (slot: Slot<T>) => Cell): unknown {
  return cellStrip(host.track.drawn.map(cellOf));
}

/** The slot with the tab stop, if that is in this row. */
export function tabStopIn<T>({ cursor }: XDataGrid<T>, row: number): Slot<T> | undefined {
  return cursor.rowIndex === row ? cursor.slot : undefined;
}

export function cell<T>(
  slot: Slot<T>,
  tabStop: Slot<T> | undefined,
  content: unknown,
  state?: Partial<CellState>,
): Cell {
  const attributes = {
    role: 'gridcell',
    part: 'cell',
    class: state?.classes ? `${slot.className} ${state.classes}` : slot.className,
    tabindex: slot === tabStop ? '0' : '-1',
    'aria-colindex': slot.index + 1,
    'aria-readonly': state?.readOnly,
    'aria-selected': state?.inRange,
    'aria-invalid': state?.invalid,
  };
  return { key: slot.key, attributes, content };
}

/** The cell has the focus, and Space on it flips the box. */
export function checkBox(state: CheckState, label: string, enabled = true): unknown {
  return html`<span
    class="box"
    role="checkbox"
    aria-checked=${state}
    aria-label=${label}
    aria-disabled=${!enabled || nothing}
    >${checkMark(state)}</span
  >`;
}

/** The room for handles and locks. It is no cell: the row itself tells what they show. */
export function gutter<T>(host: XDataGrid<T>, content: unknown = nothing): unknown {
  return host.track.gutter
    ? html`<div class="gutter" aria-hidden="true">${content}</div>`
    : nothing;
}
