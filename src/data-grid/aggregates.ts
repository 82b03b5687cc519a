import { textOf } from '../collection-view/accessor.js';
import { compareQuantities, type Quantity } from '../collection-view/decimal.js';
import type { GroupRow, NodeRow } from '../rows/rows.js';
import { misuse } from '../element/events.js';
import { instantIn } from './core/columns/column-keys.js';
import type { GridColumn } from './columns/grid-column.js';
import type { XDataGrid } from './data-grid.js';
import { ExactSum } from './exact-sum.js';
import { isBlank } from './values/infer.js';
import { numberFormat } from '../values/intl.js';
import { isNumeric } from '../values/numbers.js';

/** Each built-in aggregate, with the key of its name. */
export const AGGREGATES = {
  sum: 'gridSum',
  average: 'gridAverage',
  min: 'gridMin',
  max: 'gridMax',
  count: 'gridCount',
} as const;

function total<T>(column: GridColumn<T>, items: readonly T[], average: boolean): unknown {
  const { read, type } = column.values;
  const sum = new ExactSum();
  for (const item of items) {
    const value = read(item);
    const number = typeof value === 'boolean' ? +value : column.quantity(value);
    if (!Number.isNaN(number)) sum.add(type !== 'date' && isNumeric(value) ? value : number);
  }
  return sum.count ? sum.result(average ? sum.count : 1) : undefined;
}

function extreme<T>(
  column: GridColumn<T>,
  items: readonly T[],
  sign: number,
  lang: string,
): unknown {
  const { read, type } = column.values;
  const collator = type === 'text' ? new Intl.Collator(lang) : undefined;
  let best: unknown;
  let bestQuantity: Quantity = 0;
  for (const item of items) {
    const value = read(item);
    const quantity = collator
      ? 0
      : type === 'date'
        ? instantIn(column.values, value)
        : column.exactQuantity(value);
    if (isBlank(value) || Number.isNaN(quantity)) continue;
    const order =
      collator?.compare(textOf(value), textOf(best)) ?? compareQuantities(quantity, bestQuantity);
    if (best === undefined || order * sign > 0) [best, bestQuantity] = [value, quantity];
  }
  return best;
}

/** The figures of group rows and of the totals row. Each is computed when it is first drawn. */
export class Aggregates<T> {
  /** By row key, then by the column's settled definition. */
  private readonly cache = new Map<unknown, WeakMap<object, string>>();
  private stamp = '';

  constructor(private readonly host: XDataGrid<T>) {}

  /** A server's rows are never all there, so they have no totals. */
  get hasTotals(): boolean {
    const { columnSet, isRemote, rows } = this.host;
    return !isRemote && rows.count > 0 && columnSet.shown.some(({ given }) => given.aggregate);
  }

  forget(): void {
    this.stamp = '';
  }

  /** The column's aggregate over the rows that pass the filters: all, or those that a row encloses. */
  text(column: GridColumn<T>, row?: GroupRow<T> | NodeRow<T>): string {
    if (!column.given.aggregate) return '';
    const { data, words, problems, sources } = this.host;
    const stamp = `${data.view.version} ${words.lang}`;
    if (stamp !== this.stamp) this.cache.clear();
    this.stamp = stamp;
    const scope = row ? row.key : this;
    const texts = this.cache.get(scope) ?? new WeakMap<object, string>();
    this.cache.set(scope, texts);
    if (!texts.has(column.settled)) {
      // In a tree only the leaves count: a parent's figure would count its children twice.
      const items =
        row?.kind === 'group' ? row.group.items : (sources.tree?.leaves(row) ?? data.view.peek());
      const compute = problems.guard(() => this.compute(column, items), '');
      texts.set(column.settled, row && !items.length ? '' : compute(undefined));
    }
    return texts.get(column.settled)!;
  }

  private compute(column: GridColumn<T>, items: readonly T[]): string {
    const { aggregate, format } = column.given;
    const { read, type } = column.values;
    const { lang } = this.host.words;
    let value: unknown;
    if (typeof aggregate === 'function') {
      value = aggregate(items.map(read), items);
      if (typeof value === 'string') return value;
    } else if (aggregate === 'count') {
      const count = items.reduce((sum, item) => sum + Number(!isBlank(read(item))), 0);
      return (column.given.field ? count : items.length).toLocaleString(lang);
    } else if (aggregate === 'min' || aggregate === 'max') {
      return column.format(extreme(column, items, aggregate === 'min' ? -1 : 1, lang));
    } else if (aggregate === 'sum' || aggregate === 'average') {
      value = total(column, items, aggregate === 'average');
    } else {
      const mend = `aggregate is one of ${Object.keys(AGGREGATES).join(', ')} or a function.`;
      throw misuse(this.host, 'columns', mend);
    }
    const isPlain = type === 'number' ? aggregate === 'average' && !format : type !== 'date';
    return isPlain && isNumeric(value) ? numberFormat(lang).format(value) : column.format(value);
  }
}
