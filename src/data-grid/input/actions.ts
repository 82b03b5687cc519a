// What a click and a key both do.
import { hasItem, rowAt, type Row } from '../../rows/rows.js';
import { emit } from '../../element/events.js';
import type { Modifiers } from '../../element/list/row-selection.js';
import type { XDataGrid } from '../data-grid.js';
import { HEADER } from './cursor.js';

/** Whether a row is open; `undefined` for one that encloses nothing. */
export function expansionOf<T>(row?: Row<T>): boolean | undefined {
  return row?.kind === 'group' || (row?.kind === 'node' && row.expandable)
    ? row.expanded
    : undefined;
}

export function toggleExpanded<T>(host: XDataGrid<T>, index: number): void {
  const expanded = expansionOf(rowAt(host.rows, index));
  if (expanded === undefined) return;
  host.requestUpdate();
  // A stuck row that closes would otherwise leave the view far below it.
  host.viewport.scrollTo(index);
  host.sources.current.setExpanded?.(index, !expanded);
  host.saved.changed();
}

/** Flips the check box of a row, a group or the header. */
export function toggleChecked<T>(host: XDataGrid<T>, index: number, keys: Modifiers): void {
  const row = rowAt(host.rows, index);
  if (hasItem(row)) host.selection.toggle(index, keys);
  else if (row?.kind === 'group') host.selecting.toggle(row.group);
  else if (index === HEADER) host.selecting.toggle();
}

export function activate<T>(host: XDataGrid<T>, row?: Row<T>): void {
  if (hasItem(row) && !host.isItemDisabled(row.item)) {
    emit(host, 'x-activate', { key: row.key, item: row.item });
  }
}

/** Whether Shift and dragging span cells. Otherwise they select and move rows. */
export function selectsRanges<T>(host: XDataGrid<T>): boolean {
  return host.editable || (host.selectionMode !== 'multiple' && !host.reorderable);
}
