import { isObject } from '../collection-view/accessor.js';
import {
  isStorable,
  SavedLayout,
  storableKeys,
  type StoredKey,
  type UncheckedLayout,
} from '../element/saved-layout.js';
import { sortOf } from './columns/sorting.js';
import { NARROWEST, WIDEST } from './columns/widths.js';
import type { XDataGrid } from './data-grid.js';
import { OPERATORS, type ColumnFilter } from './filters/operators.js';
import { groupByOf } from './sources/list-source.js';

/** What the user has changed about a column. */
export interface ColumnLayout {
  id: string;
  width?: number;
  /** `null` for a column that the user has unpinned. */
  pinned?: 'left' | 'right' | null;
  hidden?: boolean;
}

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
export class Layout<T> extends SavedLayout<GridLayout> {
  /** Where to scroll to once there are rows. */
  private scroll?: { index: number; key?: StoredKey };

  constructor(private readonly grid: XDataGrid<T>) {
    super(grid, {
      storageKey: () => grid.persist,
      read: () => this.read(),
      apply: (layout) => this.apply(layout),
    });
  }

  restoreScroll(): void {
    const { scroll } = this;
    const { rows, viewport, sources } = this.grid;
    if (!scroll || !rows.count || sources.current.busy) return;
    this.scroll = undefined;
    const found = scroll.key === undefined ? -1 : rows.indexOf(scroll.key);
    viewport.scrollTo(found < 0 ? scroll.index : found, 'start');
  }

  private read(): Omit<GridLayout, 'version'> {
    const { grid } = this;
    const { columnSet, sources, selection, rows, viewport } = grid;
    const nameOf = (by: unknown): unknown => columnSet.find(by as string)?.id ?? by;
    const { index } = viewport.position;
    const key = index && index < rows.count ? rows.at(index).key : undefined;
    grid.filters.sync();
    const exact = (_: string, value: unknown): unknown =>
      typeof value === 'bigint' ? String(value) : value;
    return {
      columns: columnSet.layout,
      sort: sortOf(grid).flatMap(({ by, direction = 'asc' }) =>
        [nameOf(by)].filter(isText).map((name) => ({ by: name, direction })),
      ),
      groupBy: groupByOf(grid).map(nameOf).filter(isText),
      columnFilters: JSON.parse(JSON.stringify(grid.filters.active, exact)) as Record<
        string,
        never
      >,
      collapsedGroups: sources.list.rows.collapsedIds,
      expandedKeys: storableKeys(grid.expandedKeys),
      detailsKeys: storableKeys(grid.detailsKeys),
      selectedKeys: selection.model.size > MOST_SELECTED ? [] : storableKeys(grid.selectedKeys),
      scroll: this.scroll ?? (isStorable(key) ? { index, key } : { index }),
    };
  }

  private apply(layout: UncheckedLayout): void {
    const { grid } = this;
    const { columnFilters, scroll } = layout;
    const { staleNames } = grid.sources;
    const trusted = staleNames.inUse;
    const use = (name: keyof GridLayout, set: (list: unknown[]) => unknown): void => {
      if (Array.isArray(layout[name])) set(layout[name]);
    };
    // Functions cannot be saved, so those that the application sorts and groups by stay.
    const isUnnamed = (by: unknown): boolean => !isText(by) && !grid.columnSet.find(by as string);
    use('columns', (list) => (grid.columnSet.layout = objectsIn(list).flatMap(checkedColumn)));
    use('sort', (list) => {
      const sort = objectsIn(list).flatMap(({ by, direction }) =>
        isText(by) ? [{ by, direction: direction === 'desc' ? direction : 'asc' } as const] : [],
      );
      grid.sort = sort.length ? sort : sortOf(grid).filter(({ by }) => isUnnamed(by));
    });
    use('groupBy', (list) => {
      grid.groupBy = [...groupByOf(grid).filter(isUnnamed), ...list.filter(isText)];
    });
    use('collapsedGroups', (list) => (grid.sources.list.rows.collapsedIds = list.filter(isText)));
    use('expandedKeys', (list) => (grid.expandedKeys = storableKeys(list)));
    use('detailsKeys', (list) => (grid.detailsKeys = storableKeys(list)));
    use('selectedKeys', (list) => (grid.selectedKeys = storableKeys(list)));
    if (isObject(columnFilters)) {
      const known = Object.entries(columnFilters).filter(
        ([, filter]) =>
          isObject(filter) && isText(filter.operator) && Object.hasOwn(OPERATORS, filter.operator),
      );
      grid.columnFilters = Object.fromEntries(known) as Record<string, ColumnFilter>;
    }
    if (isObject(scroll) && Number.isSafeInteger(scroll.index)) {
      const index = scroll.index as number;
      this.scroll = isStorable(scroll.key) ? { index, key: scroll.key } : { index };
    }
    staleNames.doubt(trusted);
    grid.requestUpdate();
  }
}
