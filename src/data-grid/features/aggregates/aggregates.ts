import { textOf } from '../../../collection-view/accessor.js';
import { compareQuantities, type Quantity } from '../../../collection-view/decimal.js';
import { memo } from '../../../rows/memo.js';
import { misuse } from '../../../element/events.js';
import type { GroupRow, NodeRow } from '../../../rows/rows.js';
import { numberFormat } from '../../../values/intl.js';
import { isNumeric } from '../../../values/number-display.js';
import type { Item } from '../../core/base.js';
import { instantIn } from '../../core/columns/column-keys.js';
import type { GridColumn } from '../../core/columns/grid-column.js';
import type { GridContext } from '../../core/context.js';
import { isBlank } from '../../values/infer.js';
import { ExactSum } from './exact-sum.js';

const BUILT_IN = ['sum', 'average', 'min', 'max', 'count'];

function total(column: GridColumn, items: readonly Item[], average: boolean): unknown {
  const { read, type } = column.values;
  const sum = new ExactSum();
  for (const item of items) {
    const value = read(item);
    const number = typeof value === 'boolean' ? +value : column.quantity(value);
    if (!Number.isNaN(number)) sum.add(type !== 'date' && isNumeric(value) ? value : number);
  }
  return sum.count ? sum.result(average ? sum.count : 1) : undefined;
}

function extreme(column: GridColumn, items: readonly Item[], sign: number, lang: string): unknown {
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
export class Aggregates {
  /** By row key, then by the column's settled definition. */
  private readonly cache = memo<Map<unknown, WeakMap<object, string>>>();

  constructor(private readonly grid: GridContext) {}

  /** The column's aggregate over the rows that pass the filters: all, or those that a row encloses. */
  text(column: GridColumn, row?: GroupRow<Item> | NodeRow<Item>): string {
    if (!column.given.aggregate) return '';
    const { data, words, problems, source } = this.grid;
    const basis = [data.view.version, source, source.version, words.lang];
    const cache = this.cache(basis, () => new Map());
    const scope = row ? row.key : this;
    const texts = cache.get(scope) ?? new WeakMap<object, string>();
    cache.set(scope, texts);
    if (!texts.has(column.settled)) {
      // In a tree only the leaves count: a parent's figure would count its children twice.
      const items = source.leaves(row);
      const compute = problems.guard(() => this.compute(column, items), '');
      texts.set(column.settled, row && !items.length ? '' : compute(undefined));
    }
    return texts.get(column.settled)!;
  }

  private compute(column: GridColumn, items: readonly Item[]): string {
    const { aggregate, format } = column.given;
    const { read, type } = column.values;
    const { lang } = this.grid.words;
    let value: unknown;
    if (typeof aggregate === 'function') {
      value = aggregate(items.map(read), items);
      if (typeof value === 'string') return value;
    } else if (aggregate === 'count') {
      const count = items.reduce<number>((sum, item) => sum + Number(!isBlank(read(item))), 0);
      return (column.given.field ? count : items.length).toLocaleString(lang);
    } else if (aggregate === 'min' || aggregate === 'max') {
      return column.format(extreme(column, items, aggregate === 'min' ? -1 : 1, lang));
    } else if (aggregate === 'sum' || aggregate === 'average') {
      value = total(column, items, aggregate === 'average');
    } else {
      const hint = `aggregate is one of ${BUILT_IN.join(', ')} or a function.`;
      throw misuse(this.grid.dom, 'columns', hint);
    }
    const isPlain = type === 'number' ? aggregate === 'average' && !format : type !== 'date';
    return isPlain && isNumeric(value) ? numberFormat(lang).format(value) : column.format(value);
  }
}
