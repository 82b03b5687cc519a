import { Command, type CommandOptions } from '../../command/command.js';
import { ARROW_DOWN, ARROW_UP } from '../../element/icons.js';
import type { MenuEntry } from '../../element/menu.js';
import type { gridStrings } from '../../element/strings/english/grid.js';
import type { XDataGrid } from '../data-grid.js';
import { FILTER } from '../icons.js';
import { HEADER } from '../input/cursor.js';
import { sideways } from '../input/keyboard.js';
import { groupByOf } from '../sources/list-source.js';
import type { GridColumn } from './grid-column.js';
import { sortBy, sortOf, sortState } from './sorting.js';

const KEY_STEP = 16;
const MENU_STEP = 48;

type Entry = MenuEntry<unknown> | false;

/** All that can be done to a column, as a menu and as keys on its header. */
export class HeaderMenu<T> {
  constructor(private readonly host: XDataGrid<T>) {}

  entries(column: GridColumn<T>): MenuEntry<unknown>[] {
    const sections = [this.sorting(column), this.narrowing(column), this.arranging(column)];
    return sections.flatMap((section) => [...section, '-']).filter((entry) => entry !== false);
  }

  labelOf({ header }: GridColumn<T>): string {
    return this.host.words.say('gridColumnMenu', { column: header });
  }

  toggle(column: GridColumn<T>, anchor: Element): void {
    const request = { entries: this.entries(column), label: this.labelOf(column) };
    this.host.popupMenu.toggle({ ...request, anchor, parameter: undefined });
  }

  keydown(event: KeyboardEvent, column: GridColumn<T>): boolean {
    const { host } = this;
    const { key, altKey, shiftKey } = event;
    const step = sideways(host, event);
    if (altKey && key === 'ArrowDown') this.toggle(column, host.cursor.element!);
    else if (altKey && step) host.resizing.step(column, step * KEY_STEP);
    else if (shiftKey && step) this.move(column, step);
    else if ((event.ctrlKey || event.metaKey) && key === 'Enter') host.filterPanel.toggle(column);
    else return false;
    return true;
  }

  private entry(
    name: keyof typeof gridStrings,
    execute: () => unknown,
    options?: Partial<CommandOptions<unknown>>,
  ): Entry {
    return new Command({ label: this.host.words.say(name), execute, ...options });
  }

  private sorting(column: GridColumn<T>): Entry[] {
    const { host } = this;
    if (!column.sortable) return [];
    const { direction } = sortState(host, column);
    const sort =
      (to?: 'asc' | 'desc', adding = !!direction) =>
      (): void => {
        sortBy(host, column, to, adding);
      };
    return [
      this.entry('gridSortAscending', sort('asc'), { icon: ARROW_UP }),
      this.entry('gridSortDescending', sort('desc'), { icon: ARROW_DOWN }),
      !direction && sortOf(host).length > 0 && this.entry('gridThenSort', sort('asc', true)),
      !!direction && this.entry('gridClearSort', sort()),
    ];
  }

  private narrowing(column: GridColumn<T>): Entry[] {
    const { host } = this;
    const { filters, sources, columnSet } = host;
    const groupBy = groupByOf(host);
    const others = groupBy.filter((by) => columnSet.find(by) !== column);
    const isGrouped = others.length < groupBy.length;
    const group = (): void => {
      host.groupBy = isGrouped ? others : [...groupBy, column.id];
      host.saved.changed();
    };
    const expand = (expanded: boolean) => (): Promise<void> => {
      host.saved.changed();
      return sources.setAllExpanded(expanded);
    };
    const canGroup = column.sortable && sources.current === sources.list;
    return [
      column.filterable &&
        this.entry('gridFilter', () => host.filterPanel.toggle(column), { icon: FILTER }),
      !!filters.of(column) && this.entry('gridClearFilter', () => filters.set(column.id)),
      canGroup && this.entry('gridGroupBy', group, { checked: () => isGrouped }),
      sources.current.nested && this.entry('gridExpandAll', expand(true)),
      sources.current.nested && this.entry('gridCollapseAll', expand(false)),
    ];
  }

  private arranging(column: GridColumn<T>): Entry[] {
    const { host } = this;
    const { columnSet, resizing, isRtl } = host;
    const pin = (name: 'gridPinLeft' | 'gridPinRight', side: 'left' | 'right'): Entry => {
      const checked = (): boolean => columnSet.pinOf(column) === side;
      const flip = (): void => columnSet.change(column, { pinned: checked() ? null : side });
      return this.entry(name, flip, { checked });
    };
    const move = (name: 'gridMoveLeft' | 'gridMoveRight', step: number): Entry =>
      this.entry(name, () => this.move(column, step), {
        canExecute: () => this.neighbour(column, step),
      });
    const reset = (): void => {
      columnSet.layout = [];
      host.saved.changed();
    };
    return [
      pin('gridPinLeft', isRtl ? 'right' : 'left'),
      pin('gridPinRight', isRtl ? 'left' : 'right'),
      move('gridMoveLeft', isRtl ? 1 : -1),
      move('gridMoveRight', isRtl ? -1 : 1),
      this.entry('gridWiden', () => resizing.step(column, MENU_STEP)),
      this.entry('gridNarrow', () => resizing.step(column, -MENU_STEP)),
      this.entry('gridFit', () => resizing.fit(column)),
      '-',
      this.entry('gridHide', () => columnSet.change(column, { hidden: true }), {
        canExecute: () => columnSet.shown.length > 1,
      }),
      this.entry('gridColumns', () => this.chooseColumns(column)),
      columnSet.layout.length > 0 && this.entry('gridResetColumns', reset),
    ];
  }

  private neighbour(column: GridColumn<T>, step: number): GridColumn<T> | undefined {
    const { shown } = this.host.columnSet;
    return shown[shown.indexOf(column) + step];
  }

  private move(column: GridColumn<T>, step: number): void {
    const { columnSet, track, cursor } = this.host;
    const target = this.neighbour(column, step);
    if (!target) return;
    columnSet.move(column, target, step > 0);
    track.measure();
    cursor.moveTo(HEADER, track.slotOf(column));
  }

  private chooseColumns(from: GridColumn<T>): void {
    const { columnSet, popupMenu, cursor, track, words } = this.host;
    const entries = columnSet.all.map((column) => {
      const checked = (): boolean => !columnSet.isHidden(column);
      return new Command({
        label: column.header || column.id,
        checked,
        canExecute: () => !checked() || columnSet.shown.length > 1,
        execute: () => columnSet.change(column, { hidden: checked() }),
      });
    });
    const anchor = cursor.cellAt(HEADER, track.slotOf(from)!) ?? this.host;
    popupMenu.open({ entries, anchor, parameter: undefined, label: words.say('gridColumns') });
  }
}
