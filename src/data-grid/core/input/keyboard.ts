import { latinKey } from '../../../command/shortcut.js';
import { isComposing } from '../../../element/events.js';
import { hasItem } from '../../../rows/rows.js';
import type { GridContext } from '../context.js';
import type { CellTarget, ColumnPosition, RowAddress } from '../position.js';
import { activate, offer, reportMove } from './actions.js';
import { isActivation, sideways } from './events.js';
import { widgetKey, widgetsIn } from './widgets.js';

/** The keys of the WAI-ARIA grid pattern. */
export function onKeyDown(grid: GridContext, event: KeyboardEvent): void {
  const origin = event.composedPath()[0];
  const target = grid.cursor.locate(origin);
  if (!target || event.defaultPrevented) return;
  const { element, position } = target;
  let handled: boolean;
  if (!position) {
    // All keys in a details panel are its own, but for an Escape that nothing there wanted.
    handled = event.key === 'Escape';
    if (handled) grid.cursor.moveTo(target);
  } else if (offer(grid, (each) => each.keydown?.(event, target)) || isComposing(event)) return;
  else handled = origin === element ? cellKey(grid, event, element) : widgetKey(event, element);
  if (handled) event.preventDefault();
}

/** The browser scrolls to a cell that Tab reaches, but knows nothing of what is pinned over it. */
export function onKeyUp({ cursor }: GridContext, event: KeyboardEvent): void {
  if (event.key === 'Tab' && event.composedPath()[0] === cursor.element) cursor.reveal();
}

/** Moves the cursor. The selection follows it, unless rows are picked by check box or Ctrl is held. */
export function moveByKey(
  grid: GridContext,
  event: KeyboardEvent,
  address: RowAddress,
  position?: ColumnPosition,
): void {
  const { cursor, selection, props } = grid;
  const { shiftKey } = event;
  const { cell: start, rowIndex: from } = cursor;
  const passes = (event.ctrlKey || event.metaKey) && event.key.startsWith('Arrow');
  const picks = props.selectionMode !== 'checkbox' && !(passes && !shiftKey);
  if (picks && shiftKey && !selection.model.size && from >= 0) selection.pick(from);
  cursor.moveTo(address, position);
  const to = cursor.rowIndex;
  if (picks && to !== from && to >= 0) selection.pick(to, { shiftKey });
  reportMove(grid, start, shiftKey);
}

/** The key is for the cursor's cell, which focus may not have reached yet. */
function cellKey(grid: GridContext, event: KeyboardEvent, focused: HTMLElement): boolean {
  const { cursor } = grid;
  const { position } = cursor;
  if (!position) return false;
  const target = { ...cursor.cell, row: cursor.row, element: cursor.element ?? focused };
  if (isActivation(event) && position.utility?.activate(target, event)) return true;
  if (offer(grid, (each) => each.cellKey?.(event, target))) return true;
  return !event.altKey && (move(grid, event, position) || act(grid, event, target));
}

function move(grid: GridContext, event: KeyboardEvent, { index: column }: ColumnPosition): boolean {
  const { cursor, geometry, viewport, bands } = grid;
  const row = bands.numberOf(cursor.address);
  const bodyStart = bands.numberOf(bands.inBody(0));
  const bodyEnd = bodyStart + grid.rows.count - 1;
  const lastColumn = geometry.positions.length - 1;
  const far = event.ctrlKey || event.metaKey;
  const top = Math.min(bodyStart, row);
  const step = sideways(grid, event);
  const targets: Record<string, [row: number, column: number] | undefined> = {
    // Shift extends a selection, of which the header is no part.
    ArrowUp: [event.shiftKey ? Math.max(row - 1, top) : row - 1, column],
    ArrowDown: [row + 1, column],
    PageUp: [Math.max(row - viewport.pageSize, top), column],
    PageDown: [Math.min(row + viewport.pageSize, Math.max(bodyEnd, row)), column],
    Home: [far ? bodyStart : row, 0],
    End: [far ? bodyEnd : row, lastColumn],
  };
  const target = step ? [row, column + step * (far ? lastColumn : 1)] : targets[event.key];
  if (!target) return false;
  const position = geometry.positions[Math.max(0, Math.min(target[1], lastColumn))];
  moveByKey(grid, event, bands.at(target[0]), position);
  return true;
}

function act(grid: GridContext, event: KeyboardEvent, target: CellTarget): boolean {
  const { selection } = grid;
  const { row, index, band, position, element } = target;
  const { key } = event;
  if ((event.ctrlKey || event.metaKey) && latinKey(event) === 'a') {
    if (selection.isMultiple) grid.selectAll.select();
    return true;
  }
  if (!isActivation(event) && key !== 'F2') return false;
  const widget = key !== ' ' && row && widgetsIn(element).at(0);
  if (widget) widget.focus();
  else if (key === 'F2') return false;
  else if (band === grid.bands.header) {
    if (position?.column) grid.sorting.cycle(position.column, event.shiftKey);
  } else if (key === 'Enter') activate(grid, row);
  else if (hasItem(row) && selection.isMultiple) selection.toggle(index);
  else if (hasItem(row)) selection.pick(index);
  return true;
}
