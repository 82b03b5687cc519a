import { isStorable, storableKeys } from '../../../element/saved-layout.js';
import type { TreeContext } from '../../core/context.js';
import type { TreeLayout } from '../../types.js';

export function readLayout(context: TreeContext): Omit<TreeLayout, 'version'> {
  const { selection, expansion, props } = context;
  const selected = storableKeys(selection.savedKeys);
  const { focused, scroll } = context.position.current;
  const mixed = storableKeys(selection.mixedKeys);
  return {
    // In a lazy tree, a key that is not there may be beneath a node that is not loaded.
    expanded: storableKeys(props.loadChildren ? context.tree.expandedKeys : expansion.keys),
    selected,
    ...(mixed.length > 0 && { mixed }),
    ...(isStorable(focused) && { focused }),
    ...(scroll && isStorable(scroll.key) && { scroll: { ...scroll, key: scroll.key } }),
    ...(!context.rows.rootOpen && { rootCollapsed: true }),
  };
}
