import { hasItem, rowAt } from '../../rows/rows.js';
import { ContextMenu, type MenuSource, type MenuTarget } from '../../element/context-menu.js';
import type { XDataGrid } from '../data-grid.js';
import { HEADER } from './cursor.js';
import { isOn, placeOf } from './pointer.js';

/** The menus of rows and of headers. A reorderable grid adds its moves to those of rows. */
export function gridContextMenu<T>(host: XDataGrid<T>): ContextMenu<T> {
  const source = (): MenuSource<T> | undefined =>
    host.reorderable
      ? (item) => [...ownEntries(item), '-', ...host.reorder.entries(item)]
      : host.menu;

  const ownEntries = (item: T): Exclude<MenuSource<T>, string | ((item: T) => unknown)> => {
    const { menu } = host;
    const entries = (typeof menu === 'function' ? menu(item) : menu) ?? [];
    return typeof entries === 'string' ? entries.split(/[\s,]+/) : entries;
  };

  const target = (event: Event): MenuTarget<T> | undefined => {
    const place = placeOf(host, event);
    if (!place || isOn(event, 'resizer')) return undefined;
    const { row: index, slot, element: anchor } = place;
    const { key = 'F10' } = event as Partial<KeyboardEvent>;
    const isShortcut = key !== 'F10' && key !== 'ContextMenu';
    // A key pressed in a control inside the cell is not meant for the row.
    const path = event.composedPath() as Partial<Element>[];
    const inner = path.slice(0, path.indexOf(anchor));
    if (isShortcut && inner.some((node) => node.shadowRoot)) return undefined;
    const row = rowAt(host.rows, index);
    const onOpen = (): void => {
      const picks = row && host.selectionMode !== 'checkbox' && !host.selection.has(row);
      if (picks) host.selection.pick(index);
      host.cursor.set(index, slot);
      host.cursor.focus();
    };
    if (hasItem(row)) return { parameter: row.item, anchor, onOpen };
    const column = index === HEADER && slot?.column;
    // A header's entries have no shortcuts, so other keys need not have them made.
    if (!column || isShortcut) return undefined;
    const { headerMenu } = host;
    const [entries, label] = [headerMenu.entries(column), headerMenu.labelOf(column)];
    return { parameter: undefined as T, anchor, entries, label, onOpen };
  };

  return new ContextMenu(host, host.popupMenu, { source, target });
}
