import type { XDataGrid } from '../data-grid.js';
import { groupByOf } from '../sources/list-source.js';
import { sortOf } from './sorting.js';

/**
 * Sorts, groups and filters that come from an old layout or an earlier file may name a column that
 * is gone, and would then hide or muddle every row.
 */
export class StaleNames<T> {
  private doubted: unknown[] = [];

  constructor(private readonly host: XDataGrid<T>) {}

  /** All that the host sorts, groups and filters by. */
  get inUse(): unknown[] {
    const { host } = this;
    const sorted = sortOf(host).map(({ by }) => by);
    return [...sorted, ...groupByOf(host), ...Object.keys(host.columnFilters ?? {})];
  }

  /** Has the names in use checked, but for the trusted ones. */
  doubt(trusted: readonly unknown[] = []): void {
    this.doubted = this.inUse.filter((name) => typeof name === 'string' && !trusted.includes(name));
  }

  /** Drops the doubted names that are neither a column nor a field, once that can be told. */
  sweep(): void {
    const { host } = this;
    const { all, sample } = host.columnSet;
    if (!this.doubted.length || !(host.isRemote ? all : sample).length) return;
    const exists = (name: string): boolean =>
      !!host.columnSet.find(name) ||
      sample.some((item) => host.problems.guardReader<T>(name)(item) !== undefined);
    const gone = this.doubted.splice(0).filter((name) => !exists(name as string));
    const stays = (name: unknown): boolean => !gone.includes(name);
    if (!gone.length) return;
    host.sort = sortOf(host).filter(({ by }) => stays(by));
    host.groupBy = groupByOf(host).filter(stays);
    host.columnFilters = Object.fromEntries(
      Object.entries(host.columnFilters ?? {}).filter(([id]) => stays(id)),
    );
  }
}
