import { hasItem, rowAt } from '../../rows/rows.js';
import { cycleSort } from '../columns/sorting.js';
import type { XDataGrid } from '../data-grid.js';
import { activate, selectsRanges, toggleChecked, toggleExpanded } from './actions.js';
import { HEADER, type Place } from './cursor.js';
import { isFromWidget } from './widgets.js';

/** Whether the event happened in one of the grid's own elements with this class. */
export function isOn(event: Event, className: string): boolean {
  return !!(event.composedPath()[0] as Partial<Element>).closest?.(`.${className}`);
}

/** The cell or gutter of an event. Details panels keep their events to themselves. */
export function placeOf<T>(host: XDataGrid<T>, event: Event): Place<T> | undefined {
  const place = host.cursor.locate(event.composedPath()[0]);
  return place?.element.matches('.details') ? undefined : place;
}

export function onPointerDown<T>(host: XDataGrid<T>, event: PointerEvent): void {
  const place = placeOf(host, event);
  if (!place || event.button) return;
  host.editing.noteCursor();
  host.cursor.set(place.row, place.slot);
  host.editing.cursorMoved(event.shiftKey && selectsRanges(host));
}

export function onClick<T>(host: XDataGrid<T>, event: MouseEvent): void {
  const place = placeOf(host, event);
  if (!place) return;
  const { slot, row: index, element } = place;
  const row = rowAt(host.rows, index);
  if (!slot) host.cursor.moveTo(index);
  if (slot?.key === 'check') toggleChecked(host, index, event);
  else if (index === HEADER) {
    if (!slot?.column || isOn(event, 'resizer')) return;
    if (isOn(event, 'column-menu')) host.headerMenu.toggle(slot.column, element);
    else if (isOn(event, 'column-filter')) host.filterPanel.toggle(slot.column);
    else cycleSort(host, slot.column, event.shiftKey || event.ctrlKey || event.metaKey);
  } else if (!hasItem(row) || isOn(event, 'expander')) toggleExpanded(host, index);
  else if (slot?.key === 'details') host.details.toggle(row.key);
  else if (host.selectionMode !== 'checkbox' && !isFromWidget(event, element)) {
    host.selection.pick(index, event);
  }
}

export function onDoubleClick<T>(host: XDataGrid<T>, event: MouseEvent): void {
  const place = placeOf(host, event);
  if (!place?.slot?.column || event.defaultPrevented || isOn(event, 'expander')) return;
  if (isOn(event, 'resizer')) host.resizing.fit(place.slot.column);
  else if (!isFromWidget(event, place.element)) activate(host, rowAt(host.rows, place.row));
}

/** Text that is cut short shows whole as a tooltip, for as long as the pointer is on it. */
export function onPointerOver(event: PointerEvent): void {
  const cell = (event.target as Element).closest<HTMLElement>('.title, .canvas .cell');
  if (!cell || cell.scrollWidth <= cell.clientWidth || cell.closest('[title]')) return;
  cell.title = cell.textContent.trim();
  cell.addEventListener('pointerleave', () => cell.removeAttribute('title'), { once: true });
}

/** Focus that arrives by Tab, by a click or from a screen reader takes the cursor along. */
export function onFocusIn<T>(host: XDataGrid<T>, event: FocusEvent): void {
  const { cursor, viewport } = host;
  const origin = event.composedPath()[0] as HTMLElement;
  const place = cursor.locate(origin);
  if (origin === viewport.scroller && cursor.element) cursor.focus();
  // The tab stop itself may be where the cursor was before a move that is still to be drawn.
  else if (place && place.element.tabIndex < 0) cursor.set(place.row, place.slot);
  else if (place) cursor.pin();
}
