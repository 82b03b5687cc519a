import { ContextMenu } from '../element/context-menu.js';
import { Menu } from '../element/menu.js';
import { hitOf } from './pointer.js';
import type { XTreeView } from './tree-view.js';

/** The context menu, whose commands get the node's item. */
export function treeMenu<T>(host: XTreeView<T>): Menu {
  const menu = new Menu(host, (error) => host.problems.show(error.message));
  new ContextMenu<T>(host, menu, {
    source: () => host.menu,
    target: (event) => {
      const hit = hitOf(host, event);
      if (hit?.row.kind !== 'node' || host.drag.dragging) return undefined;
      const { row } = hit;
      return {
        parameter: row.item,
        anchor: host.viewport.elementAt(hit.index)!.querySelector('.label')!,
        label: host.labelOf(row.item),
        onOpen: () => {
          const index = host.rows.indexOf(row.key);
          if (index < 0) return;
          host.cursor.moveTo(index);
          if (host.selectionMode !== 'checkbox' && !host.selection.has(row))
            host.selection.pick(index);
        },
      };
    },
  });
  return menu;
}
