import { ContextMenu, type MenuTarget } from '../../../element/context-menu.js';
import { Menu } from '../../../element/menu.js';
import { menuStyles } from '../../../element/menu.styles.js';
import type { Item } from '../../core/base.js';
import type { TreeContext } from '../../core/context.js';
import { feature } from '../../core/feature.js';
import { hitOf } from '../../core/pointer.js';
import { dragStart, isDragging, popup } from '../../core/points.js';

function targetOf(context: TreeContext, event: Event): MenuTarget<Item> | undefined {
  const hit = hitOf(context, event);
  if (hit?.row.kind !== 'node' || isDragging(context)) return undefined;
  const { key, item } = hit.row;
  return {
    parameter: item,
    anchor: context.viewport.elementAt(hit.index)!.querySelector('.label')!,
    label: context.labelOf(item),
    onOpen: () => {
      const index = context.rows.indexOf(key);
      if (index < 0) return;
      context.cursor.moveTo(index);
      context.selection.include(index);
    },
  };
}

/** The context menu, whose commands get the node's item. */
export const menu = feature({
  name: 'menu',
  styles: [menuStyles],
  setup(context) {
    const { dom, problems, props } = context;
    const list = new Menu(dom, (error) => problems.show(error.message));
    new ContextMenu(dom, list, {
      source: () => props.menu,
      target: (event) => targetOf(context, event),
    });
    context.provide(popup, () => list.render());
    context.provide(dragStart, () => list.close());
  },
});
