import { phase } from '../../../element/features/phases.js';
import { feature } from '../../core/feature.js';
import { rowFilter } from '../../core/points.js';
import { Filters } from './filters.js';

/** Applies `filter` and `columnFilters`, and tells screen readers how many rows match. */
export const filters = feature({
  name: 'filters',
  setup(grid) {
    const applied = new Filters(grid);
    // A filter that the grid starts with is no news.
    let announced = grid.dom.hasUpdated ? '' : undefined;
    grid.provide(rowFilter, applied);
    grid.provide(phase.draw, () => {
      const { source, live, words } = grid;
      announced ??= applied.fingerprint;
      if (applied.fingerprint === announced || source.busy) return;
      announced = applied.fingerprint;
      const count = source.matchCount;
      if (count === undefined || (source.nodes && !applied.criterion)) return;
      live.announceAfterPaint(() => words.say(count ? 'matchCount' : 'noMatches', { count }));
    });
    return applied;
  },
});
