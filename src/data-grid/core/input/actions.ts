// What a click and a key both do.
import { hasItem, type Row } from '../../../rows/rows.js';
import type { Item } from '../base.js';
import type { GridContext } from '../context.js';
import { cursorMoved, input, type InputHandler } from '../points.js';
import type { CellAddress } from '../position.js';

/** Offers an event to the features. Returns whether one has used it. */
export function offer(grid: GridContext, ask: (handler: InputHandler) => unknown): boolean {
  return grid.read(input).some(ask);
}

export function activate(grid: GridContext, row?: Row<Item>): void {
  if (hasItem(row) && !grid.isItemDisabled(row.item)) {
    grid.emit('x-activate', { key: row.key, item: row.item });
  }
}

export function reportMove(grid: GridContext, from: CellAddress, extend: boolean): void {
  for (const listener of grid.read(cursorMoved)) listener(from, extend);
  grid.requestUpdate();
}
