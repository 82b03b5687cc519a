import type { ApiOf } from '../../../element/features/feature.js';
import type { Item } from '../../core/base.js';
import { feature } from '../../core/feature.js';
import { beforeQuery } from '../../core/points.js';

/**
 * Sorts, groups and filters that come from an old layout or an earlier file may name a column that
 * is gone, and would then hide or muddle every row. This drops them.
 */
export const staleNames = feature({
  name: 'staleNames',
  setup(grid) {
    const { props, columns, sorting } = grid;
    let unverified: string[] = [];

    const inUse = (): unknown[] => [
      ...sorting.sort.map(({ by }) => by),
      ...sorting.groupBy,
      ...Object.keys(props.columnFilters ?? {}),
    ];

    const exists = (name: string): boolean =>
      !!columns.find(name) ||
      columns.sample.some((item) => grid.problems.guardReader<Item>(name)(item) !== undefined);

    /** Drops the names that are neither a column nor a field, once that can be told. */
    const dropMissing = (): void => {
      if (!unverified.length || !(grid.source.paging ? columns.all : columns.sample).length) return;
      const missing: unknown[] = unverified.splice(0).filter((name) => !exists(name));
      const stays = (name: unknown): boolean => !missing.includes(name);
      if (!missing.length) return;
      props.sort = sorting.sort.filter(({ by }) => stays(by));
      props.groupBy = sorting.groupBy.filter(stays);
      props.columnFilters = Object.fromEntries(
        Object.entries(props.columnFilters ?? {}).filter(([id]) => stays(id)),
      );
    };
    grid.provide(beforeQuery, dropMissing);

    return {
      /** All that the grid sorts, groups and filters by. */
      inUse,
      /** Has the names in use checked, but for the trusted ones. */
      markUnverified(trusted: readonly unknown[] = []): void {
        const names = inUse().filter((name) => typeof name === 'string');
        unverified = names.filter((name) => !trusted.includes(name));
      },
    };
  },
});

export type StaleNames = ApiOf<typeof staleNames>;
