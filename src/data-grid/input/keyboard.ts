import { hasItem, rowAt } from '../../rows/rows.js';
import { latinKey } from '../../command/shortcut.js';
import { isComposing } from '../../element/events.js';
import { cycleSort } from '../columns/sorting.js';
import type { Slot } from '../columns/track.js';
import type { XDataGrid } from '../data-grid.js';
import { activate, expansionOf, selectsRanges, toggleChecked, toggleExpanded } from './actions.js';
import { HEADER } from './cursor.js';
import { widgetKey, widgetsIn } from './widgets.js';

/** The keys of the WAI-ARIA grid and treegrid patterns. */
export function onKeyDown<T>(host: XDataGrid<T>, event: KeyboardEvent): void {
  const origin = event.composedPath()[0];
  const place = host.cursor.locate(origin);
  if (!place || event.defaultPrevented) return;
  const { element, slot } = place;
  let handled: boolean;
  if (!slot) {
    // All keys in a details panel are its own, but for an Escape that nothing there wanted.
    handled = event.key === 'Escape';
    if (handled) host.cursor.moveTo(place.row);
  } else if (host.editing.keydown(event) || isComposing(event)) return;
  else handled = origin === element ? cellKey(host, event) : widgetKey(event, element);
  if (handled) event.preventDefault();
}

/** The browser scrolls to a cell that Tab reaches, but knows nothing of what is pinned over it. */
export function onKeyUp<T>({ cursor }: XDataGrid<T>, event: KeyboardEvent): void {
  if (event.key === 'Tab' && event.composedPath()[0] === cursor.element) cursor.reveal();
}

function cellKey<T>(host: XDataGrid<T>, event: KeyboardEvent): boolean {
  const { rowIndex, slot } = host.cursor;
  if (!slot) return false;
  if (rowIndex === HEADER && slot.column && host.headerMenu.keydown(event, slot.column))
    return true;
  if (event.altKey) return host.reorder.keydown(event);
  return treeKey(host, event, slot) || move(host, event, slot) || act(host, event, slot);
}

/** 1 for the arrow that points to later columns, -1 for the other, else 0. */
export function sideways<T>(host: XDataGrid<T>, { key }: KeyboardEvent): number {
  const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
  return step && host.isRtl ? -step : step;
}

/** In the first column the arrows open and close a row, and lead to its parent. */
function treeKey<T>(host: XDataGrid<T>, event: KeyboardEvent, slot: Slot<T>): boolean {
  const { cursor, rows } = host;
  const { row, rowIndex } = cursor;
  const step = sideways(host, event);
  if (!row || !step || event.shiftKey || event.ctrlKey || event.metaKey) return false;
  if (slot.columnIndex === 0 && expansionOf(row) === step < 0) toggleExpanded(host, rowIndex);
  else if (slot.index === 0 && step < 0 && row.level)
    go(host, event, rows.parentOf(rowIndex), slot);
  else return false;
  return true;
}

function move<T>(host: XDataGrid<T>, event: KeyboardEvent, slot: Slot<T>): boolean {
  const { cursor, track, viewport, rows } = host;
  const { rowIndex: row, lastRow } = cursor;
  const far = event.ctrlKey || event.metaKey;
  const lastSlot = track.slots.length - 1;
  const lastOfData = Math.max(rows.count - 1, Math.min(row, lastRow));
  const first = Math.min(0, row);
  const step = sideways(host, event);
  const targets: Record<string, [row: number, slot: number] | undefined> = {
    // Shift extends a selection, of which the header is no part.
    ArrowUp: [Math.max(row - 1, event.shiftKey ? first : HEADER), slot.index],
    ArrowDown: [row + 1, slot.index],
    PageUp: [Math.max(row - viewport.pageSize, first), slot.index],
    PageDown: [Math.min(row + viewport.pageSize, lastOfData), slot.index],
    Home: [far ? Math.min(0, lastRow) : row, 0],
    End: [far ? rows.count - 1 : row, lastSlot],
  };
  const target = step ? [row, slot.index + step * (far ? lastSlot : 1)] : targets[event.key];
  if (!target) return false;
  go(host, event, target[0], track.slots[Math.max(0, Math.min(target[1], lastSlot))]);
  return true;
}

/** Moves the cursor. The selection follows it, unless rows are picked by check box or Ctrl is held. */
function go<T>(host: XDataGrid<T>, event: KeyboardEvent, row: number, slot: Slot<T>): void {
  const { cursor, selection, selectionMode, rows } = host;
  const { shiftKey } = event;
  const from = cursor.rowIndex;
  const passes = (event.ctrlKey || event.metaKey) && event.key.startsWith('Arrow');
  const picks = selectionMode !== 'checkbox' && !(passes && !shiftKey);
  if (picks && shiftKey && !selection.model.size && rowAt(rows, from)) selection.pick(from);
  cursor.moveTo(row, slot);
  const to = cursor.rowIndex;
  if (picks && to !== from && rowAt(rows, to)) selection.pick(to, { shiftKey });
  host.editing.cursorMoved(shiftKey && selectsRanges(host));
}

function act<T>(host: XDataGrid<T>, event: KeyboardEvent, slot: Slot<T>): boolean {
  const { cursor, selection, editing } = host;
  const { row, rowIndex, element } = cursor;
  const { key, shiftKey } = event;
  const withControl = event.ctrlKey || event.metaKey;
  if (withControl && latinKey(event) === 'a') {
    if (selection.isMultiple) host.selecting.selectAll();
    if (!selection.isMultiple || host.editable) editing.selectAllCells();
    return true;
  }
  if (withControl && key === ' ' && slot.column && selectsRanges(host)) {
    editing.selectColumn();
    return true;
  }
  if (key !== 'Enter' && key !== ' ' && key !== 'F2') return false;
  const widget = key !== ' ' && row && element && widgetsIn(element).at(0);
  if (widget) widget.focus();
  else if (key === 'F2') return false;
  else if (slot.key === 'check') toggleChecked(host, rowIndex, event);
  else if (rowIndex === HEADER) {
    if (slot.column) cycleSort(host, slot.column, shiftKey);
  } else if (!hasItem(row)) toggleExpanded(host, rowIndex);
  else if (slot.key === 'details') host.details.toggle(row.key);
  else if (key === 'Enter') activate(host, row);
  else if (selection.isMultiple) selection.toggle(rowIndex);
  else selection.pick(rowIndex);
  return true;
}
