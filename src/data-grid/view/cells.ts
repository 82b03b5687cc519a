import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { checkMark } from '../../element/list/check-mark.js';
import type { Slot } from '../columns/track.js';
import type { XDataGrid } from '../data-grid.js';
import type { CellState } from '../editing/host.js';
import type { CheckState } from '../selecting.js';

const fenced = new WeakMap<object, ({ key: string } | Slot<never>)[]>();
let fences = 0;

/**
 * A row's cells, each kept with its column. New entries at both ends stop `repeat` from moving a
 * cell that stays, which would take focus from it.
 */
export function eachSlot<T>(host: XDataGrid<T>, cell: (slot: Slot<T>) => unknown): unknown {
  const { drawn, slots } = host.track;
  let list = fenced.get(drawn);
  if (!list) {
    const fence = (): { key: string } => ({ key: String(fences++) });
    fenced.set(drawn, (list = drawn.length < slots.length ? [fence(), ...drawn, fence()] : drawn));
  }
  return repeat(
    list,
    ({ key }) => key,
    (entry) => ('index' in entry ? cell(entry as unknown as Slot<T>) : nothing),
  );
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
): unknown {
  // prettier-ignore
  return html`<div
    role="gridcell"
    part="cell"
    class=${state?.classes ? `${slot.className} ${state.classes}` : slot.className}
    tabindex=${slot === tabStop ? 0 : -1}
    aria-colindex=${slot.index + 1}
    aria-readonly=${state?.readOnly || nothing}
    aria-selected=${state?.inRange || nothing}
    aria-invalid=${state?.invalid || nothing}
  >${content}</div>`;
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
