import type { Group } from '../collection-view/rows.js';
import { textOf } from '../collection-view/accessor.js';
import { misuse } from '../element/events.js';
import type { GridColumn } from './columns/grid-column.js';
import type { XDataGrid } from './data-grid.js';
import { isBlank } from './values/infer.js';

/** Each built-in aggregate, with the key of its name. */
export const AGGREGATES = {
  sum: 'gridSum',
  average: 'gridAverage',
  min: 'gridMin',
  max: 'gridMax',
  count: 'gridCount',
} as const;

/** Sums with compensation (Neumaier), so that many small amounts add up as they do on paper. */
function total<T>(column: GridColumn<T>, items: readonly T[], average: boolean): unknown {
  const { read } = column.values;
  let [sum, lost, count, whole] = [0, 0, 0, 0n];
  for (const item of items) {
    const value = read(item);
    const number = typeof value === 'boolean' ? +value : column.quantity(value);
    if (Number.isNaN(number)) continue;
    count++;
    if (typeof value === 'bigint') {
      whole += value;
      continue;
    }
    const next = sum + number;
    lost += Math.abs(sum) >= Math.abs(number) ? sum - next + number : number - next + sum;
    sum = next;
  }
  if (!count) return undefined;
  if (whole && !sum && !average) return whole;
  return (sum + (lost || 0) + Number(whole)) / (average ? count : 1);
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
  let bestQuantity = NaN;
  for (const item of items) {
    const value = read(item);
    const quantity = collator ? 0 : column.quantity(value);
    if (isBlank(value) || Number.isNaN(quantity)) continue;
    const order = collator?.compare(textOf(value), textOf(best)) ?? quantity - bestQuantity;
    if (best === undefined || order * sign > 0) [best, bestQuantity] = [value, quantity];
  }
  return best;
}

/** The figures of group rows and of the totals row. Each is computed when it is first drawn. */
export class Aggregates<T> {
  private cache = new WeakMap<object, { items: readonly T[]; texts: Map<object, string> }>();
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

  /** The column's aggregate over a group, or over all rows that pass the filters. */
  text(column: GridColumn<T>, group?: Group<T>): string {
    if (!column.given.aggregate) return '';
    const { data, words, problems } = this.host;
    const stamp = `${data.view.version} ${words.lang}`;
    if (stamp !== this.stamp) this.cache = new WeakMap();
    this.stamp = stamp;
    const entry = this.cache.get(group ?? this) ?? {
      items: group?.items ?? this.totalled(),
      texts: new Map<object, string>(),
    };
    this.cache.set(group ?? this, entry);
    const compute = problems.guard((items: readonly T[]) => this.compute(column, items), '');
    if (!entry.texts.has(column.values)) entry.texts.set(column.values, compute(entry.items));
    return entry.texts.get(column.values)!;
  }

  /** In a tree only the leaves count: a parent's figure would count its children twice. */
  private totalled(): readonly T[] {
    const { sources, data } = this.host;
    return sources.tree?.leaves() ?? data.view.peek();
  }

  private compute(column: GridColumn<T>, items: readonly T[]): string {
    const { aggregate, format } = column.given;
    const { read, type } = column.values;
    const { lang } = this.host.words;
    let value: unknown;
    if (typeof aggregate === 'function') value = aggregate(items.map(read), items);
    else if (aggregate === 'count') {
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
    if (typeof value === 'string') return value;
    const isPlain = type === 'number' ? aggregate === 'average' && !format : type !== 'date';
    return isPlain && typeof value === 'number' ? value.toLocaleString(lang) : column.format(value);
  }
}
