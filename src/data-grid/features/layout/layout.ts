import { isObject } from '../../../collection-view/accessor.js';
import {
  isStorable,
  storableKeys,
  type StoredKey,
  type UncheckedLayout,
} from '../../../element/saved-layout.js';
import { OPERATORS, type ColumnFilter } from '../../core/column-filter.js';
import type { ColumnLayout } from '../../core/columns/column-set.js';
import { NARROWEST, WIDEST } from '../../core/columns/widths.js';
import type { GridContext } from '../../core/context.js';
import { filterOf } from '../../core/points.js';
import type { StaleNames } from '../stale-names/index.js';

/** How a grid is arranged, as plain JSON. `setLayout` leaves alone what a layout does not mention. */
export interface GridLayout {
  version: 1;
  /** In the user's order. Empty while the columns are as they were defined. */
  columns?: ColumnLayout[];
  sort?: { by: string; direction?: 'asc' | 'desc' }[];
  groupBy?: string[];
  columnFilters?: Record<string, ColumnFilter>;
  collapsedGroups?: string[];
  expandedKeys?: (string | number | boolean)[];
  detailsKeys?: (string | number | boolean)[];
  selectedKeys?: (string | number | boolean)[];
  /** The first row in view. */
  scroll?: { index: number; key?: string | number | boolean };
}

/** A larger selection would crowd the page's storage, and is not saved. */
const MOST_SELECTED = 5000;

const isText = (value: unknown): value is string => typeof value === 'string';
const objectsIn = (list: unknown[]): Record<string, unknown>[] => list.filter(isObject);

function checkedColumn({ id, width, pinned, hidden }: Record<string, unknown>): ColumnLayout[] {
  if (!isText(id)) return [];
  const column: ColumnLayout = { id };
  if (typeof width === 'number' && width > 0) {
    column.width = Math.min(Math.max(width, NARROWEST), WIDEST);
  }
  if (pinned === 'left' || pinned === 'right' || pinned === null) column.pinned = pinned;
  if (typeof hidden === 'boolean') column.hidden = hidden;
  return [column];
}

/** Reads and applies the grid's saved layout. */
export class Layout {
  /** Where to scroll to once there are rows. */
  private scroll?: { index: number; key?: StoredKey };

  constructor(
    readonly grid: GridContext,
    readonly staleNames: StaleNames,
  ) {}

  restoreScroll(): void {
    const { scroll } = this;
    const { rows, viewport, source } = this.grid;
    if (!scroll || !rows.count || source.busy) return;
    this.scroll = undefined;
    const found = scroll.key === undefined ? -1 : rows.indexOf(scroll.key);
    viewport.scrollTo(found < 0 ? scroll.index : found, 'start');
  }

  read(): Omit<GridLayout, 'version'> {
    const { grid } = this;
    const { columns, sorting, open, selection, rows, viewport } = grid;
    const nameOf = (by: unknown): unknown => columns.find(by as string)?.id ?? by;
    const { index } = viewport.position;
    const key = index && index < rows.count ? rows.at(index).key : undefined;
    const filter = filterOf(grid);
    filter?.sync();
    const filters = filter?.active ?? grid.props.columnFilters ?? {};
    const exact = (_: string, value: unknown): unknown =>
      typeof value === 'bigint' ? String(value) : value;
    return {
      columns: columns.layout,
      sort: sorting.sort.flatMap(({ by, direction = 'asc' }) =>
        [nameOf(by)].filter(isText).map((name) => ({ by: name, direction })),
      ),
      groupBy: sorting.groupBy.map(nameOf).filter(isText),
      columnFilters: JSON.parse(JSON.stringify(filters, exact)) as Record<string, never>,
      collapsedGroups: open.groups.collapsedIds,
      expandedKeys: storableKeys(open.nodes.expandedKeys),
      detailsKeys: storableKeys([...open.details]),
      selectedKeys: selection.model.size > MOST_SELECTED ? [] : storableKeys(selection.model.keys),
      scroll: this.scroll ?? (isStorable(key) ? { index, key } : { index }),
    };
  }

  apply(layout: UncheckedLayout): void {
    const { grid, staleNames } = this;
    const { props, sorting, open } = grid;
    const { columnFilters, scroll } = layout;
    const trusted = staleNames.inUse();
    const use = (name: keyof GridLayout, set: (list: unknown[]) => unknown): void => {
      if (Array.isArray(layout[name])) set(layout[name]);
    };
    // Functions cannot be saved, so those that the application sorts and groups by stay.
    const isUnnamed = (by: unknown): boolean => !isText(by) && !grid.columns.find(by as string);
    use('columns', (list) => (grid.columns.layout = objectsIn(list).flatMap(checkedColumn)));
    use('sort', (list) => {
      const sort = objectsIn(list).flatMap(({ by, direction }) =>
        isText(by) ? [{ by, direction: direction === 'desc' ? direction : 'asc' } as const] : [],
      );
      props.sort = sort.length ? sort : sorting.sort.filter(({ by }) => isUnnamed(by));
    });
    use('groupBy', (list) => {
      props.groupBy = [...sorting.groupBy.filter(isUnnamed), ...list.filter(isText)];
    });
    use('collapsedGroups', (list) => (open.groups.collapsedIds = list.filter(isText)));
    use('expandedKeys', (list) => (open.nodes.expandedKeys = storableKeys(list)));
    use('detailsKeys', (list) => (open.details = new Set(storableKeys(list))));
    use('selectedKeys', (list) => (props.selectedKeys = storableKeys(list)));
    if (isObject(columnFilters)) {
      const known = Object.entries(columnFilters).filter(
        ([, filter]) =>
          isObject(filter) && isText(filter.operator) && Object.hasOwn(OPERATORS, filter.operator),
      );
      props.columnFilters = Object.fromEntries(known) as Record<string, ColumnFilter>;
    }
    if (isObject(scroll) && Number.isSafeInteger(scroll.index)) {
      const index = scroll.index as number;
      this.scroll = isStorable(scroll.key) ? { index, key: scroll.key } : { index };
    }
    staleNames.markUnverified(trusted);
    grid.requestUpdate();
  }
}
