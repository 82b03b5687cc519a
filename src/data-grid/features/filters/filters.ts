import { isObject, textOf } from '../../../collection-view/accessor.js';
import { textMatcher, type MatchMode, type Marker } from '../../../collection-view/match.js';
import { memo } from '../../../rows/memo.js';
import { allOf } from '../../../collection-view/predicate.js';
import { sameData } from '../../../rows/same-data.js';
import { misuse } from '../../../element/events.js';
import type { Criterion } from '../../../rows/query.js';
import type { Item } from '../../core/base.js';
import type { ColumnFilter } from '../../core/column-filter.js';
import type { GridColumn } from '../../core/columns/grid-column.js';
import type { GridContext } from '../../core/context.js';
import { fingerprint } from '../../core/fingerprint.js';
import { layoutChanged, type RowFilter } from '../../core/points.js';
import { isComplete, testOf } from './operators.js';
import { anyOf, quickTest, wordsOf } from './quick.js';

/** One filter in force. */
interface Term {
  /** A column's id; none for the quick filter. */
  id?: string;
  /** All that decides the result but `query`. */
  basis: unknown;
  /** Text that matches less as it grows. */
  query?: string;
  makeTest(): (item: Item) => boolean;
}

/** Combines the quick filter and the column filters into one test. */
export class Filters implements RowFilter {
  /** The column filters that are complete. */
  active: Record<string, ColumnFilter> = {};
  /** The same object until a filter changes. */
  criterion?: Criterion<Item>;
  /** Differs when the filters do. */
  fingerprint = '';
  private readonly synced = memo<void>();
  private terms: Term[] = [];
  private tests: ((item: Item) => boolean)[] = [];
  private readonly matchers = new Map<GridColumn, Marker | undefined>();
  /** Stands for everything but the query of the term that is being typed. */
  private run?: { id?: string };

  constructor(private readonly grid: GridContext) {}

  sync(): void {
    const { props, columns, words } = this.grid;
    this.synced([props.columnFilters, props.filter, columns.shown, words.lang], () => this.read());
  }

  /** The test of all filters but one column's. */
  testWithout(column?: GridColumn): (item: Item) => boolean {
    const tests = this.tests.filter(
      (_, at) => !column || this.grid.columns.find(this.terms[at].id ?? '') !== column,
    );
    return allOf(tests);
  }

  of(column: GridColumn): ColumnFilter | undefined {
    return Object.entries(this.active).find(
      ([name]) => this.grid.columns.find(name) === column,
    )?.[1];
  }

  /** The column that a filter names. A field without a column can be filtered too. */
  columnOf(id: string): GridColumn {
    const { columns } = this.grid;
    return columns.find(id) ?? columns.forField(id);
  }

  /** A user's change of one column's filter. */
  set(id: string, filter?: ColumnFilter): void {
    const { grid } = this;
    const column = grid.columns.find(id);
    // The application may have named the same column by its field.
    const stays = (name: string): boolean =>
      name === id || !column || grid.columns.find(name) !== column;
    const entries = Object.entries({ ...grid.props.columnFilters, [id]: filter });
    grid.props.columnFilters = Object.fromEntries(
      entries.filter(([name, entry]) => entry && stays(name)),
    );
    layoutChanged(grid);
  }

  /** What to mark in a column's cells. */
  markerOf(column: GridColumn): Marker | undefined {
    if (!this.criterion) return undefined;
    if (!this.matchers.has(column)) {
      const { filter } = this.grid.props;
      const { lang } = this.grid.words;
      const own = this.of(column);
      const words = typeof filter === 'string' && column.filterable ? wordsOf(filter) : [];
      const matchers = words.map((word) => textMatcher(word, 'contains', lang));
      if (own && /^contains|with$/.test(own.operator)) {
        matchers.push(textMatcher(textOf(own.value), own.operator as MatchMode, lang));
      }
      this.matchers.set(column, anyOf(matchers));
    }
    return this.matchers.get(column);
  }

  private read(): void {
    const { grid } = this;
    const entries = Object.entries(grid.props.columnFilters ?? {}).filter(([id, filter]) => {
      if (isObject(filter) && typeof filter.operator === 'string') return isComplete(filter);
      if (filter != null) this.complain(id, 'give { operator, value }.');
      return false;
    });
    this.active = Object.fromEntries(entries) as Record<string, ColumnFilter>;
    const earlier = this.fingerprint;
    this.fingerprint =
      grid.props.filter || entries.length
        ? fingerprint([grid.props.filter || '', this.active])
        : '';
    const terms = this.readTerms();
    const old = this.terms;
    const sameBasis =
      terms.length === old.length &&
      terms.every(({ id, basis }, at) => id === old[at].id && sameData(basis, old[at].basis));
    const typed = terms.filter(({ query }, at) => query !== old[at]?.query);
    if (sameBasis && !typed.length) return;
    const [term] = typed;
    if (!sameBasis || typed.length > 1 || this.run?.id !== term.id) this.run = { id: term?.id };
    this.terms = terms;
    this.matchers.clear();
    // "All" meant the rows that were shown, and must not take in those that now appear.
    if (!grid.source.paging) grid.selection.model.settle();
    else if (grid.selection.model.isAll && this.fingerprint !== earlier) {
      grid.selection.change((model) => model.replace([]));
    }
    this.tests = terms.map((each) => this.build(each));
    const query = (terms.find(({ id }) => id === this.run?.id) ?? term)?.query;
    this.criterion = terms.length
      ? { test: this.testWithout(), basis: [this.run], query }
      : undefined;
  }

  private readTerms(): Term[] {
    const { columns, words } = this.grid;
    const { filter } = this.grid.props;
    const terms = Object.entries(this.active).map(([id, entry]): Term => {
      const column = this.columnOf(id);
      const grows = entry.operator === 'contains' || entry.operator === 'starts-with';
      return {
        id,
        basis: [column.id, column.basis, grows ? entry.operator : entry],
        query: grows ? textOf(entry.value) : undefined,
        makeTest: () => testOf(column, entry, words.lang),
      };
    });
    if (typeof filter === 'function') terms.push({ basis: filter, makeTest: () => filter });
    else if (textOf(filter).trim()) {
      const query = textOf(filter).trim();
      const searched = columns.shown.filter(({ filterable }) => filterable);
      const basis = Object.fromEntries(searched.map((column) => [column.id, column.basis]));
      terms.push({ basis, query, makeTest: () => quickTest(searched, query, words.lang) });
    }
    return terms;
  }

  private build(term: Term): (item: Item) => boolean {
    try {
      return term.makeTest();
    } catch (error) {
      // Without rows the column's type is not known yet.
      if (this.grid.columns.sample.length) this.complain(term.id, (error as Error).message);
      return () => true;
    }
  }

  private complain(id: string | undefined, hint: string): void {
    this.grid.problems.reportOnce(misuse(this.grid.dom, `columnFilters.${id}`, hint));
  }
}
