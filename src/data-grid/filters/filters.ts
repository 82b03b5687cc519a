import { isObject, textOf } from '../../collection-view/accessor.js';
import { textMatcher, type MatchMode, type Marker } from '../../collection-view/match.js';
import { sameData } from '../../collection-view/same-data.js';
import { allOf } from '../../collection-view/predicate.js';
import { misuse } from '../../element/events.js';
import type { Criterion } from '../../element/list/presenter.js';
import { GridColumn } from '../columns/grid-column.js';
import type { XDataGrid } from '../data-grid.js';
import { fingerprint } from '../fingerprint.js';
import { isComplete, testOf, type ColumnFilter } from './operators.js';
import { anyOf, quickTest, wordsOf } from './quick.js';

/** One filter in force. */
interface Term<T> {
  /** A column's id; none for the quick filter. */
  id?: string;
  /** All that decides the result but `query`. */
  basis: unknown;
  /** Text that matches less as it grows. */
  query?: string;
  makeTest(): (item: T) => boolean;
}

/** Combines the quick filter and the column filters into one test. */
export class Filters<T> {
  /** The column filters that are complete. */
  active: Record<string, ColumnFilter> = {};
  /** The same object until a filter changes. */
  criterion?: Criterion<T>;
  /** Differs when the filters do. */
  fingerprint = '';
  private inputs: unknown[] = [];
  private terms: Term<T>[] = [];
  private tests: ((item: T) => boolean)[] = [];
  private readonly matchers = new Map<GridColumn<T>, Marker | undefined>();
  /** Stands for everything but the query of the term that is being typed. */
  private run?: { id?: string };

  constructor(private readonly host: XDataGrid<T>) {}

  sync(): void {
    const { host } = this;
    const inputs = [host.columnFilters, host.filter, host.columnSet.shown, host.words.lang];
    if (inputs.every((input, at) => input === this.inputs[at])) return;
    this.inputs = inputs;
    const entries = Object.entries(host.columnFilters ?? {}).filter(([id, filter]) => {
      if (isObject(filter) && typeof filter.operator === 'string') return isComplete(filter);
      if (filter != null) this.complain(id, 'give { operator, value }.');
      return false;
    });
    this.active = Object.fromEntries(entries) as Record<string, ColumnFilter>;
    const earlier = this.fingerprint;
    this.fingerprint = fingerprint([host.filter || '', this.active]);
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
    if (!host.isRemote) host.selection.model.settle();
    else if (host.selection.model.isAll && this.fingerprint !== earlier) {
      host.selection.change((model) => model.replace([]));
    }
    this.tests = terms.map((each) => this.build(each));
    const query = (terms.find(({ id }) => id === this.run?.id) ?? term)?.query;
    this.criterion = terms.length
      ? { test: this.testWithout(), basis: [this.run], query }
      : undefined;
  }

  /** The test of all filters but one column's. */
  testWithout(column?: GridColumn<T>): (item: T) => boolean {
    const tests = this.tests.filter(
      (_, at) => !column || this.host.columnSet.find(this.terms[at].id ?? '') !== column,
    );
    return allOf(tests);
  }

  of(column: GridColumn<T>): ColumnFilter | undefined {
    return Object.entries(this.active).find(
      ([name]) => this.host.columnSet.find(name) === column,
    )?.[1];
  }

  /** The column that a filter names. A field without a column can be filtered too. */
  columnOf(id: string): GridColumn<T> {
    const { host } = this;
    let column = host.columnSet.find(id);
    if (!column) (column = new GridColumn(host, id)).define({ field: id }, host.columnSet.sample);
    return column;
  }

  /** A user's change of one column's filter. */
  set(id: string, filter?: ColumnFilter): void {
    const { host } = this;
    const column = host.columnSet.find(id);
    // The application may have named the same column by its field.
    const stays = (name: string): boolean =>
      name === id || !column || host.columnSet.find(name) !== column;
    const entries = Object.entries({ ...host.columnFilters, [id]: filter });
    host.columnFilters = Object.fromEntries(
      entries.filter(([name, entry]) => entry && stays(name)),
    );
    host.saved.changed();
  }

  /** What to mark in a column's cells. */
  matcherOf(column: GridColumn<T>): Marker | undefined {
    if (!this.criterion) return undefined;
    if (!this.matchers.has(column)) {
      const { filter } = this.host;
      const { lang } = this.host.words;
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

  private readTerms(): Term<T>[] {
    const { filter, columnSet, words } = this.host;
    const terms = Object.entries(this.active).map(([id, entry]): Term<T> => {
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
      const columns = columnSet.shown.filter(({ filterable }) => filterable);
      const basis = Object.fromEntries(columns.map((column) => [column.id, column.basis]));
      terms.push({ basis, query, makeTest: () => quickTest(columns, query, words.lang) });
    }
    return terms;
  }

  private build(term: Term<T>): (item: T) => boolean {
    try {
      return term.makeTest();
    } catch (error) {
      // Without rows the column's type is not known yet.
      if (this.host.columnSet.sample.length) this.complain(term.id, (error as Error).message);
      return () => true;
    }
  }

  private complain(id: string | undefined, mend: string): void {
    this.host.problems.reportOnce(misuse(this.host, `columnFilters.${id}`, mend));
  }
}
