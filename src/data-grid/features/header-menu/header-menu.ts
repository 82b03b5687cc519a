import { Command, type CommandOptions } from '../../../command/command.js';
import { ARROW_DOWN, ARROW_UP } from '../../../element/icons.js';
import type { Menu, MenuEntry } from '../../../element/menu.js';
import { isRtl } from '../../core/base.js';
import type { GridColumn } from '../../core/columns/grid-column.js';
import type { GridContext } from '../../core/context.js';
import { columnMenu, layoutChanged, type ColumnMenuEntries } from '../../core/points.js';
import { headerMenuWords } from './words.js';

type Entry = MenuEntry<unknown> | false;

/** All that can be done to a column, as a menu. */
export class HeaderMenu {
  private readonly words;

  constructor(
    private readonly grid: GridContext,
    private readonly popup: Menu,
  ) {
    this.words = grid.wordsWith(headerMenuWords);
  }

  entries(column: GridColumn): MenuEntry<unknown>[] {
    const sections = [this.sorting(column), this.provided('rows', column), this.arranging(column)];
    return sections.flatMap((section) => [...section, '-']).filter((entry) => entry !== false);
  }

  labelOf({ header }: GridColumn): string {
    return this.words.say('gridColumnMenu', { column: header });
  }

  toggle(column: GridColumn, anchor: Element): void {
    const request = { entries: this.entries(column), label: this.labelOf(column) };
    this.popup.toggle({ ...request, anchor, parameter: undefined });
  }

  move(column: GridColumn, step: number): void {
    const { columns, geometry, cursor, bands } = this.grid;
    const target = this.neighbour(column, step);
    if (!target) return;
    columns.move(column, target, step > 0);
    geometry.measure();
    cursor.moveTo(bands.inHeader, geometry.positionOf(column));
  }

  private entry(
    name: keyof typeof headerMenuWords,
    execute: () => unknown,
    options?: Partial<CommandOptions<unknown>>,
  ): Entry {
    return new Command({ label: this.words.say(name), execute, ...options });
  }

  private sorting(column: GridColumn): Entry[] {
    const { sorting } = this.grid;
    if (!column.sortable) return [];
    const { direction } = sorting.stateOf(column);
    const sort =
      (to?: 'asc' | 'desc', adding = !!direction) =>
      (): void => {
        sorting.set(column, to, adding);
      };
    return [
      this.entry('gridSortAscending', sort('asc'), { icon: ARROW_UP }),
      this.entry('gridSortDescending', sort('desc'), { icon: ARROW_DOWN }),
      !direction && sorting.sort.length > 0 && this.entry('gridThenSort', sort('asc', true)),
      !!direction && this.entry('gridClearSort', sort()),
    ];
  }

  private provided(section: ColumnMenuEntries['section'], column: GridColumn): Entry[] {
    const providers = this.grid.read(columnMenu).filter((each) => each.section === section);
    return providers.flatMap((each) => each.entries(column));
  }

  private arranging(column: GridColumn): Entry[] {
    const { grid } = this;
    const { columns } = grid;
    const rtl = isRtl(grid);
    const pin = (name: 'gridPinLeft' | 'gridPinRight', side: 'left' | 'right'): Entry => {
      const checked = (): boolean => columns.pinOf(column) === side;
      const flip = (): void => columns.change(column, { pinned: checked() ? null : side });
      return this.entry(name, flip, { checked });
    };
    const move = (name: 'gridMoveLeft' | 'gridMoveRight', step: number): Entry =>
      this.entry(name, () => this.move(column, step), {
        canExecute: () => this.neighbour(column, step),
      });
    const reset = (): void => {
      columns.layout = [];
      layoutChanged(grid);
    };
    return [
      pin('gridPinLeft', rtl ? 'right' : 'left'),
      pin('gridPinRight', rtl ? 'left' : 'right'),
      move('gridMoveLeft', rtl ? 1 : -1),
      move('gridMoveRight', rtl ? -1 : 1),
      ...this.provided('size', column),
      '-',
      this.entry('gridHide', () => columns.change(column, { hidden: true }), {
        canExecute: () => columns.shown.length > 1,
      }),
      this.entry('gridColumns', () => this.chooseColumns(column)),
      columns.layout.length > 0 && this.entry('gridResetColumns', reset),
    ];
  }

  private neighbour(column: GridColumn, step: number): GridColumn | undefined {
    const { shown } = this.grid.columns;
    return shown[shown.indexOf(column) + step];
  }

  private chooseColumns(from: GridColumn): void {
    const { columns, cursor, geometry, bands, dom } = this.grid;
    const entries = columns.all.map((column) => {
      const checked = (): boolean => !columns.isHidden(column);
      return new Command({
        label: column.header || column.id,
        checked,
        canExecute: () => !checked() || columns.shown.length > 1,
        execute: () => columns.change(column, { hidden: checked() }),
      });
    });
    const anchor = cursor.cellAt(bands.inHeader, geometry.positionOf(from)!) ?? dom;
    this.popup.open({
      entries,
      anchor,
      parameter: undefined,
      label: this.words.say('gridColumns'),
    });
  }
}
