import type { Offer } from '../../element/features/catalog.js';
import type { ComboContext } from '../core/context.js';
import { hasGroups, isTree } from '../core/props.js';
import type { all } from './all.js';

export const onDemand: Record<(typeof all)[number]['name'], Offer<ComboContext>> = {
  add: { load: () => import('./add/index.js'), when: ({ props }) => props.allowAdd },
  commands: {
    load: () => import('./commands/index.js'),
    when: ({ props }) => props.command ?? props.itemCommand,
  },
  groups: {
    load: () => import('./groups/index.js'),
    when: ({ props, markup }) => hasGroups(props) || (markup.isUsed && markup.grouped),
  },
  multiple: { load: () => import('./multiple/index.js'), when: ({ props }) => props.multiple },
  pendingEntries: {
    load: () => import('./pending-entries/index.js'),
    // Very long lists and trees are searched in slices, so their matches can be late too.
    when: ({ props, data }) => props.src || isTree(props) || data.busy,
  },
  remote: { load: () => import('./remote/index.js'), when: ({ props }) => props.dataSource },
  selectAll: {
    load: () => import('./select-all/index.js'),
    when: ({ props }) => props.multiple && props.selectAll,
  },
  table: { load: () => import('./table/index.js'), when: ({ props }) => props.columns },
  template: {
    load: () => import('./template/index.js'),
    when: ({ dom }) => dom.querySelector(':scope > template[slot="item"]'),
  },
  tree: { load: () => import('./tree/index.js'), when: ({ props }) => isTree(props) },
};
