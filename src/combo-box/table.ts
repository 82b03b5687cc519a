import { html, nothing, type TemplateResult } from 'lit';
import { isObject, reader, textOf, type Accessor } from '../collection-view/accessor.js';
import { isDate } from '../collection-view/iso-date.js';
import { tooManyColumns } from '../collection-view/limits.js';
import type { Content } from '../element/content.js';
import { misuse } from '../element/events.js';
import { ARROW_DOWN, ARROW_UP, icon } from '../element/icons.js';
import { highlight } from '../element/list/highlight.js';
import type { XComboBox } from './combo-box.js';
import { dayText } from './dates.js';

/** A column of a combo box's table. */
export interface ComboBoxColumn<T = unknown> {
  /** What the column shows, searches and sorts by. */
  field: Accessor<T>;
  /** By default `field`, if that is a path. */
  header?: string;
  /** Numbers are formatted for the language and aligned at the end. */
  type?: 'text' | 'number';
  /** In pixels, 140 by default. Columns grow and shrink in proportion to it. */
  width?: number;
  /** Turns a value that is not blank into text. */
  format?(value: unknown, item: T): string;
  /** Draws the cell. */
  render?: (item: T) => Content;
}

const DEFAULT_WIDTH = 140;
/** Every row draws them all. */
const MAX_COLUMNS = 100;

export function columnsOf<T>(host: XComboBox<T>): ComboBoxColumn<T>[] {
  const given: unknown = host.columns;
  if (!given) return [];
  if (Array.isArray(given) && given.length > MAX_COLUMNS) {
    host.problems.reportOnce(misuse(host, 'columns', tooManyColumns(MAX_COLUMNS)));
    return [];
  }
  const columns = [given].flat().map((entry) => (isObject(entry) ? entry : { field: entry }));
  const isValid = columns.every(({ field }) => /string|function/.test(typeof field));
  if (isValid) return columns as unknown as ComboBoxColumn<T>[];
  host.problems.reportOnce(misuse(host, 'columns', "give a list such as [{ field: 'name' }]."));
  return [];
}

/** Reads a cell's text. Without `lang`, as for searching, numbers stay unformatted. */
export function cellReader<T>(
  host: XComboBox<T>,
  column: ComboBoxColumn<T>,
  lang?: string,
): (item: T) => string {
  const read = reader(column.field);
  return host.problems.guard((item: T) => {
    const value = read(item);
    if (value != null && column.format) return textOf(column.format(value, item));
    if (isDate(value)) return dayText(value, host.words.lang);
    const isNumber = column.type === 'number' && typeof value === 'number';
    return lang && isNumber ? value.toLocaleString(lang) : textOf(value);
  }, '');
}

export function sizeColumns<T>(host: XComboBox<T>, { style }: HTMLElement): void {
  const widths = columnsOf(host).map(({ width }) => Number(width) || DEFAULT_WIDTH);
  // The first cell also holds the check box and the tree's indentation.
  if (widths.length) widths[0] += (host.multiple ? 24 : 0) + (host.options.tree ? 48 : 0);
  style.setProperty('--_columns', widths.map((width) => `minmax(0,${width}fr)`).join(' '));
  style.setProperty('--_table-width', `${widths.reduce((sum, width) => sum + width, 0)}px`);
}

function directionOf<T>(host: XComboBox<T>, column: ComboBoxColumn<T>): string | undefined {
  const first = host.sort?.[0];
  return first?.by === column.field ? (first.direction ?? 'asc') : undefined;
}

/** Ascending, then descending, then not at all. */
export function sortBy<T>(host: XComboBox<T>, index: number): void {
  const column = columnsOf(host)[index];
  const now = directionOf(host, column);
  host.sort = now === 'desc' ? [] : [{ by: column.field, direction: now ? 'desc' : 'asc' }];
  host.viewport.scrollTo(0);
}

function cellClass<T>(
  host: XComboBox<T>,
  { type }: ComboBoxColumn<T>,
  row: number,
  at: number,
): string {
  const { index, column, moved } = host.active;
  return `cell ${type ?? ''} ${moved && index === row && column === at ? 'current' : ''}`;
}

export function renderHeader<T>(host: XComboBox<T>): TemplateResult {
  const cells = columnsOf(host).map((column, at) => {
    const direction = directionOf(host, column);
    const { field, header = typeof field === 'string' ? field : '' } = column;
    const sort = (): void => {
      host.active.reset(false);
      sortBy(host, at);
    };
    return html`<div
      id="o-1-${at}"
      class=${cellClass(host, column, -1, at)}
      part="column-header"
      role="columnheader"
      aria-sort=${direction ? `${direction}ending` : nothing}
      @click=${sort}
    >
      <span class="text">${header}</span
      >${direction && icon(direction === 'asc' ? ARROW_UP : ARROW_DOWN)}
    </div>`;
  });
  return html`<div class="header cells" role="row" aria-rowindex="1">${cells}</div>`;
}

/** `before` is the expander and the check box, which share the first cell. */
export function renderCells<T>(
  host: XComboBox<T>,
  item: T,
  index: number,
  before: unknown,
): unknown {
  return columnsOf(host).map((column, at) => {
    const content = column.render
      ? host.content(column.render, item)
      : highlight(cellReader(host, column, host.words.lang)(item), host.options.matcher);
    return html`<div
      id="o${index}-${at}"
      class=${cellClass(host, column, index, at)}
      part="cell"
      role="gridcell"
    >
      ${at ? nothing : before}<span class="text">${content}</span>
    </div>`;
  });
}
