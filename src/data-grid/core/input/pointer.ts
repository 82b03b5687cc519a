import type { GridContext } from '../context.js';
import { activate, offer, reportMove } from './actions.js';
import { isFromWidget } from './widgets.js';

export function onPointerDown(grid: GridContext, event: PointerEvent): void {
  const { cursor } = grid;
  const target = cursor.targetOf(event);
  if (!target || event.button) return;
  const from = cursor.cell;
  cursor.set(target, target.position);
  reportMove(grid, from, event.shiftKey);
}

export function onClick(grid: GridContext, event: MouseEvent): void {
  const target = grid.cursor.targetOf(event);
  if (!target) return;
  const { position, band, row, element } = target;
  if (!position) grid.cursor.moveTo(target);
  if (position?.utility?.activate(target, event)) return;
  if (offer(grid, (each) => each.click?.(event, target))) return;
  if (band === grid.bands.header && position?.column) {
    grid.sorting.cycle(position.column, event.shiftKey || event.ctrlKey || event.metaKey);
  } else if (row && row.kind !== 'group' && grid.props.selectionMode !== 'checkbox') {
    if (!isFromWidget(event, element)) grid.selection.pick(target.index, event);
  }
}

export function onDoubleClick(grid: GridContext, event: MouseEvent): void {
  const target = grid.cursor.targetOf(event);
  if (!target?.position?.column || event.defaultPrevented) return;
  if (offer(grid, (each) => each.dblclick?.(event, target))) return;
  if (!isFromWidget(event, target.element)) activate(grid, target.row);
}

/** Text that is cut short shows whole as a tooltip, for as long as the pointer is on it. */
export function onPointerOver(event: PointerEvent): void {
  const cell = (event.target as Element).closest<HTMLElement>('.title, .canvas .cell');
  if (!cell || cell.scrollWidth <= cell.clientWidth || cell.closest('[title]')) return;
  cell.title = cell.textContent.trim();
  cell.addEventListener('pointerleave', () => cell.removeAttribute('title'), { once: true });
}

/** Focus that arrives by Tab, by a click or from a screen reader takes the cursor along. */
export function onFocusIn({ cursor, viewport }: GridContext, event: FocusEvent): void {
  const origin = event.composedPath()[0] as HTMLElement;
  const target = cursor.locate(origin);
  if (origin === viewport.scroller && cursor.element) cursor.focus();
  // The tab stop itself may be where the cursor was before a move that is still to be drawn.
  else if (target && target.element.tabIndex < 0) cursor.set(target, target.position);
  else if (target) cursor.pin();
}
