import type { Offer } from '../../element/features/catalog.js';
import type { GridContext } from '../core/context.js';
import { dataColumns, declaredColumns, firstOf } from '../core/points.js';
import type { GridFeatures } from './apis.js';

function hasColumnFilters({ props }: GridContext): boolean {
  return Object.keys(props.columnFilters ?? {}).length > 0;
}

/** The definitions are asked, since the columns are not made before the first update. */
function hasAggregates(grid: GridContext): boolean {
  grid.data.sync();
  const given = grid.props.columns ?? firstOf(grid, declaredColumns) ?? firstOf(grid, dataColumns);
  const hasAggregate = (column: unknown): unknown => (column as { aggregate?: unknown })?.aggregate;
  return Array.isArray(given) && given.some(hasAggregate);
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
  totals: { load: () => import('./totals/index.js'), when: hasAggregates },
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
};
