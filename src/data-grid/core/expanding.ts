import type { Key } from '../../collection-view/keys.js';
import type { Row } from '../../rows/rows.js';
import type { Item } from './base.js';
import type { GridContext } from './context.js';
import { layoutChanged } from './points.js';

/** Whether a row is open; `undefined` for one that encloses nothing. */
export function expansionOf(row?: Row<Item>): boolean | undefined {
  const encloses = row?.kind === 'group' || (row?.kind === 'node' && row.expandable);
  return encloses ? row.expanded : undefined;
}

export async function setAllExpanded(grid: GridContext, expanded: boolean): Promise<void> {
  grid.sync();
  grid.requestUpdate();
  await grid.source.expansion?.setAllExpanded(expanded);
  layoutChanged(grid, false);
}

/** Opens the groups or rows around an item. */
export function revealItem(grid: GridContext, key: Key): void {
  grid.sync();
  grid.requestUpdate();
  grid.source.expansion?.reveal(grid.data.resolveKey(key));
}
