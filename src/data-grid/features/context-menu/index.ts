import { ContextMenu, type MenuSource, type MenuTarget } from '../../../element/context-menu.js';
import type { MenuEntry } from '../../../element/menu.js';
import { hasItem } from '../../../rows/rows.js';
import type { Item } from '../../core/base.js';
import { feature } from '../../core/feature.js';
import { isOn } from '../../core/input/events.js';
import { dragStarted, rowMenu } from '../../core/points.js';
import { headerMenu } from '../header-menu/index.js';
import { menu } from '../menu/index.js';

/** Opens the menus of rows and headers by right click, long press and key, and runs shortcuts. */
export const contextMenu = feature({
  name: 'contextMenu',
  requires: [menu, headerMenu],
  setup(grid, { menu, headerMenu }) {
    const { props, selection, cursor } = grid;

    const rowEntries = (item: Item): readonly MenuEntry<Item>[] => {
      const given = (typeof props.menu === 'function' ? props.menu(item) : props.menu) ?? [];
      const own = typeof given === 'string' ? given.split(/[\s,]+/) : given;
      const added = grid.read(rowMenu).flatMap((provider) => provider(item) ?? []);
      return added.length ? [...own, '-', ...added] : own;
    };

    const target = (event: Event): MenuTarget<Item> | undefined => {
      const cell = cursor.targetOf(event);
      if (!cell || isOn(event, 'resizer')) return undefined;
      const { row, index, position, element: anchor } = cell;
      const { key = 'F10' } = event as Partial<KeyboardEvent>;
      const isShortcut = key !== 'F10' && key !== 'ContextMenu';
      // A key pressed in a control inside the cell is not meant for the row.
      const path = event.composedPath() as Partial<Element>[];
      const inner = path.slice(0, path.indexOf(anchor));
      if (isShortcut && inner.some((node) => node.shadowRoot)) return undefined;
      const onOpen = (): void => {
        const picks = row && props.selectionMode !== 'checkbox' && !selection.has(row);
        if (picks) selection.pick(index);
        cursor.set(cell, position);
        cursor.focus();
      };
      if (hasItem(row)) return { parameter: row.item, anchor, onOpen };
      const column = grid.bands.columnOfHeader(cell);
      // A header's entries have no shortcuts, so other keys need not have them made.
      if (!column || isShortcut) return undefined;
      const [entries, label] = [headerMenu.entries(column), headerMenu.labelOf(column)];
      return { parameter: undefined, anchor, entries, label, onOpen };
    };

    const source = (): MenuSource<Item> => rowEntries;
    const { cancelLongPress } = new ContextMenu(grid.dom, menu, { source, target });
    grid.provide(dragStarted, cancelLongPress);
  },
});
