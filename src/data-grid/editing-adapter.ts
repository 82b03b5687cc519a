import { hasItem, rowAt } from '../rows/rows.js';
import type { Slot } from './columns/track.js';
import type { XDataGrid } from './data-grid.js';
import type { EditingGrid } from './editing/host.js';
import { selectsRanges } from './input/actions.js';
import type { ColumnValues } from './values/column-values.js';

/** The grid as editing sees it: a table of the shown data columns. */
export function editingAdapter<T>(host: XDataGrid<T>): EditingGrid<T> {
  const lists = new WeakMap<object, ColumnValues<T>[]>();
  const slotAt = (column: number): Slot<T> | undefined =>
    column < 0 ? undefined : host.track.slots[column + (host.track.first?.index ?? 0)];
  return {
    words: host.words,
    commands: host.popupMenu.commands,
    get rows() {
      return host.rows;
    },
    get tree() {
      return host.sources.tree?.rows;
    },
    get remote() {
      return host.sources.remote?.rows;
    },
    get columns() {
      const { shown } = host.columnSet;
      if (!lists.has(shown))
        lists.set(
          shown,
          shown.map(({ values }) => values),
        );
      return lists.get(shown)!;
    },
    get cursor() {
      const { rowIndex, slot } = host.cursor;
      const isTotals = rowIndex >= host.rows.count + Number(host.editing.hasNewRow);
      return { row: isTotals ? -1 : rowIndex, column: slot?.columnIndex ?? -1 };
    },
    get scroller() {
      return host.viewport.scroller!;
    },
    get selectsRanges() {
      return selectsRanges(host);
    },
    focusCell({ row, column }) {
      host.cursor.moveTo(row, slotAt(column));
    },
    placeCursor: (row) => host.cursor.follow(row),
    sync: () => host.sources.sync(),
    reveal: (key) => host.sources.current.reveal?.(key),
    cellElement({ row, column }) {
      const slot = slotAt(column);
      return slot && host.cursor.cellAt(row, slot);
    },
    cellOf(node) {
      const { row = -1, slot } = host.cursor.locate(node) ?? {};
      const isData = row >= 0 && row < host.rows.count + Number(host.editing.hasNewRow);
      return isData && slot?.column ? { row, column: slot.columnIndex } : undefined;
    },
    headerOf: (values) => host.columnSet.all.find((c) => c.values === values)?.header ?? '',
    isSelected(index) {
      const row = rowAt(host.rows, index);
      if (row?.kind === 'placeholder') return host.selection.model.isAll;
      return hasItem(row) && host.selection.has(row);
    },
  };
}
