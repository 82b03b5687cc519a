import type { Offer } from '../../element/features/catalog.js';
import type { TreeContext } from '../core/context.js';
import type { TreeFeatureName } from '../types.js';

/** When the lean entry fetches each feature. */
export const offers: Record<TreeFeatureName, Offer<TreeContext>> = {
  checkboxes: {
    load: () => import('./checkboxes/index.js'),
    when: ({ props }) => props.selectionMode === 'checkbox',
  },
  layout: {
    load: () => import('./layout/index.js'),
    when: ({ props }) => props.persist,
    // Any user's change fires `x-layout-change`.
    onInterest: true,
  },
  lazyChildren: {
    load: () => import('./lazy-children/index.js'),
    when: ({ props }) => props.loadChildren,
  },
  markup: {
    load: () => import('./markup/index.js'),
    when: ({ dom }) => dom.querySelector(':scope > :is(ul, ol, template)'),
  },
  menu: { load: () => import('./menu/index.js'), when: ({ props }) => props.menu },
  mutations: { load: () => import('./mutations/index.js') },
  rename: { load: () => import('./rename/index.js'), when: ({ props }) => props.editable },
  reorder: { load: () => import('./reorder/index.js'), when: ({ props }) => props.reorderable },
  search: { load: () => import('./search/index.js'), when: ({ props }) => props.filter },
};
