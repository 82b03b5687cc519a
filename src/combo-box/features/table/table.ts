import { html, nothing, type TemplateResult } from 'lit';
import { isObject, reader, textOf } from '../../../collection-view/accessor.js';
import { isDate } from '../../../collection-view/iso-date.js';
import { tooManyColumns } from '../../../collection-view/limits.js';
import { ARROW_DOWN, ARROW_UP, icon } from '../../../element/icons.js';
import { highlight } from '../../../element/list/highlight.js';
import type { ComboBoxColumn } from '../../core/column.js';
import type { ComboContext } from '../../core/context.js';
import { dayText } from '../../core/dates.js';
import { text } from '../../core/option.js';
import type { KeyPress, TableLayout } from '../../core/points.js';
import type { Item } from '../../core/props.js';

type Column = ComboBoxColumn<Item>;

const DEFAULT_WIDTH = 140;
/** Every row draws them all. */
const MAX_COLUMNS = 100;
/** Pixels that the first cell gains for what it also holds. */
const CHECK_BOX_ROOM = 24;
const INDENT_ROOM = 48;

export class Table implements TableLayout {
  constructor(private readonly box: ComboContext) {}

  get columnCount(): number {
    return this.columns.length;
  }

  get hasCustomCells(): boolean {
    return this.columns.some(({ render }) => render);
  }

  cellReaders(): ((item: Item) => string)[] {
    return this.columns.map((column) => this.cellReader(column));
  }

  /** Sorts ascending, then descending, then not at all. */
  activateHeader(index: number): void {
    const { props, viewport } = this.box;
    const column = this.columns[index];
    const now = this.directionOf(column);
    props.sort = now === 'desc' ? [] : [{ by: column.field, direction: now ? 'desc' : 'asc' }];
    viewport.scrollTo(0);
  }

  /** Left and Right move between cells. */
  handleKey({ withinRow }: KeyPress): boolean {
    const { active } = this.box;
    if (!withinRow || !this.columnCount) return false;
    active.column = Math.max(0, Math.min(active.column + withinRow, this.columnCount - 1));
    active.moveTo(active.index);
    return true;
  }

  sizeColumns(): void {
    const { props, choices, dom } = this.box;
    if (!props.open) return;
    const { style } = dom.renderRoot.querySelector<HTMLElement>('.popup')!;
    const widths = this.columns.map(({ width }) => Number(width) || DEFAULT_WIDTH);
    const room = (props.multiple ? CHECK_BOX_ROOM : 0) + (choices.source.nodes ? INDENT_ROOM : 0);
    if (widths.length) widths[0] += room;
    style.setProperty('--_columns', widths.map((width) => `minmax(0,${width}fr)`).join(' '));
    style.setProperty('--_table-width', `${widths.reduce((sum, width) => sum + width, 0)}px`);
  }

  renderHeader(): TemplateResult {
    const cells = this.columns.map((column, at) => {
      const direction = this.directionOf(column);
      const { field, header = typeof field === 'string' ? field : '' } = column;
      const sort = (): void => {
        this.box.active.reset(false);
        this.activateHeader(at);
      };
      return html`<div
        id="o-1-${at}"
        class=${this.cellClass(column, -1, at)}
        part="column-header"
        role="columnheader"
        aria-sort=${direction ? `${direction}ending` : nothing}
        @click=${sort}
      >
        ${text(header)}${direction && icon(direction === 'asc' ? ARROW_UP : ARROW_DOWN)}
      </div>`;
    });
    return html`<div class="header cells" role="row" aria-rowindex="1">${cells}</div>`;
  }

  renderCells(item: Item, index: number, prefix: unknown): unknown {
    const { box } = this;
    return this.columns.map((column, at) => {
      const content = column.render
        ? box.content(column.render, item)
        : highlight(this.cellReader(column, box.words.lang)(item), box.search.matcher);
      return html`<div
        id="o${index}-${at}"
        class=${this.cellClass(column, index, at)}
        part="cell"
        role="gridcell"
      >
        ${at ? nothing : prefix}${text(content)}
      </div>`;
    });
  }

  /** None, if `columns` is not set or is misused. */
  private get columns(): Column[] {
    const { props, problems } = this.box;
    const given: unknown = props.columns;
    if (!given) return [];
    const refuse = (hint: string): Column[] => {
      problems.reportOnce(problems.misuse('columns', hint));
      return [];
    };
    if (Array.isArray(given) && given.length > MAX_COLUMNS) {
      return refuse(tooManyColumns(MAX_COLUMNS));
    }
    const columns = [given].flat().map((entry) => (isObject(entry) ? entry : { field: entry }));
    const isValid = columns.every(({ field }) => /string|function/.test(typeof field));
    return isValid
      ? (columns as unknown as Column[])
      : refuse("give a list such as [{ field: 'name' }].");
  }

  /** Reads a cell's text. Without `lang`, as for searching, numbers stay unformatted. */
  private cellReader(column: Column, lang?: string): (item: Item) => string {
    const { problems, words } = this.box;
    const read = reader(column.field);
    return problems.guard((item: Item) => {
      const value = read(item);
      if (value != null && column.format) return textOf(column.format(value, item));
      if (isDate(value)) return dayText(value, words.lang);
      const isNumber = column.type === 'number' && typeof value === 'number';
      return lang && isNumber ? value.toLocaleString(lang) : textOf(value);
    }, '');
  }

  private directionOf(column: Column): string | undefined {
    const first = this.box.props.sort?.[0];
    return first?.by === column.field ? (first.direction ?? 'asc') : undefined;
  }

  private cellClass({ type }: Column, row: number, at: number): string {
    const { index, column, moved } = this.box.active;
    return `cell ${type ?? ''} ${moved && index === row && column === at ? 'current' : ''}`;
  }
}
