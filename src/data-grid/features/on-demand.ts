import type { Offer } from '../../element/features/catalog.js';
import type { GridContext } from '../core/context.js';
import { dataColumns, declaredColumns, firstOf } from '../core/points.js';
import type { GridFeatures } from './apis.js';

function hasColumnFilters({ props }: GridContext): boolean {
  return Object.keys(props.columnFilters ?? {}).length > 0;
}

/** The definitions are asked, since the columns are not made before the first update. */
function anyColumnHas(grid: GridContext, option: 'aggregate' | 'commands'): boolean {
  grid.data.sync();
  const given = grid.props.columns ?? firstOf(grid, declaredColumns) ?? firstOf(grid, dataColumns);
  const hasOption = (column: unknown): unknown => (column as Record<string, unknown>)?.[option];
  return Array.isArray(given) && given.some(hasOption);
}

/** How and when the lean entry fetches each feature. A stored layout may call for those after it. */
export const offers: Record<keyof GridFeatures, Offer<GridContext>> = {
  layout: {
    load: () => import('./layout/index.js'),
    when: ({ props }) => props.persist,
    onInterest: true,
  },
  markup: {
    load: () => import('./markup/index.js'),
    when: ({ dom }) => dom.querySelector(':scope > :is(x-column, table)'),
  },
  csv: { load: () => import('./csv/index.js'), when: ({ props }) => props.src },
  serverRows: {
    load: () => import('./server-rows/index.js'),
    when: ({ props }) => props.dataSource,
  },
  tree: {
    load: () => import('./tree/index.js'),
    when: ({ props }) => props.itemChildren || props.itemParent || props.loadChildren,
  },
  groups: {
    load: () => import('./groups/index.js'),
    when: ({ sorting }) => sorting.groupBy.length,
    onInterest: true,
  },
  filters: {
    load: () => import('./filters/index.js'),
    when: (grid) => grid.props.filter || hasColumnFilters(grid),
  },
  aggregates: { load: () => import('./aggregates/index.js') },
  totals: {
    load: () => import('./totals/index.js'),
    when: (grid) => anyColumnHas(grid, 'aggregate'),
  },
  details: {
    load: () => import('./details/index.js'),
    when: ({ props, dom }) => props.renderDetails || dom.querySelector(':scope > [slot=details]'),
  },
  checkboxes: {
    load: () => import('./checkboxes/index.js'),
    when: ({ props }) => props.selectionMode === 'checkbox',
  },
  liveFeed: {
    load: () => import('./live-feed/index.js'),
    when: ({ props }) => props.follow || props.maxItems,
  },
  headerMenu: { load: () => import('./header-menu/index.js'), onInterest: true },
  contextMenu: { load: () => import('./context-menu/index.js'), onInterest: true },
  filterPanel: {
    load: () => import('./filter-panel/index.js'),
    when: hasColumnFilters,
    onInterest: true,
  },
  columnResize: { load: () => import('./column-resize/index.js'), onInterest: true },
  columnDrag: { load: () => import('./column-drag/index.js'), onInterest: true },
  rowLocks: { load: () => import('./row-locks/index.js'), when: ({ props }) => props.rowReadOnly },
  mutations: { load: () => import('./mutations/index.js') },
  rowStatus: {
    load: () => import('./row-status/index.js'),
    when: ({ props }) => props.validateRow ?? props.saveChanges,
  },
  range: { load: () => import('./range/index.js'), onInterest: true },
  clipboard: { load: () => import('./clipboard/index.js'), onInterest: true },
  editing: { load: () => import('./editing/index.js'), when: ({ props }) => props.editable },
  newRow: { load: () => import('./new-row/index.js'), when: ({ props }) => props.allowAdd },
  fill: { load: () => import('./fill/index.js'), when: ({ props }) => props.editable },
  rowCommands: {
    load: () => import('./row-commands/index.js'),
    when: (grid) => grid.props.menu || anyColumnHas(grid, 'commands'),
  },
  reorder: { load: () => import('./reorder/index.js'), when: ({ props }) => props.reorderable },
};
