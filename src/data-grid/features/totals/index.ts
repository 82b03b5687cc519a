import { html, nothing } from 'lit';
import { feature } from '../../core/feature.js';
import { band } from '../../core/points.js';
import type { ColumnPosition } from '../../core/position.js';
import { aggregates } from '../aggregates/index.js';
import { totalStyles } from './styles.js';
import { totalWords } from './words.js';

/** The aggregates that are named beside their figure. A sum needs no name. */
const NAMES: Record<string, keyof typeof totalWords | undefined> = {
  average: 'gridAverage',
  min: 'gridMin',
  max: 'gridMax',
  count: 'gridCount',
};

/** The row at the bottom with each column's `aggregate`. */
export const totals = feature({
  name: 'totals',
  requires: [aggregates],
  styles: [totalStyles],
  setup(grid, { aggregates }) {
    const words = grid.wordsWith(totalWords);
    // A server's rows are never all there, so they have no totals.
    const isShown = (): boolean =>
      grid.columns.shown.some(({ given }) => given.aggregate) &&
      !grid.source.paging &&
      grid.rows.count > 0;
    const content = ({ column, columnIndex }: ColumnPosition): unknown => {
      const aggregate = column?.given.aggregate;
      if (!column || !aggregate) return columnIndex ? nothing : words.say('gridTotal');
      const name = typeof aggregate === 'string' && NAMES[aggregate];
      const kind = name ? html`<span class="kind">${words.say(name)}</span> ` : nothing;
      return [kind, aggregates.text(column)];
    };
    const count = (): number => Number(isShown());
    grid.provide(band, { edge: 'bottom', part: 'totals', count, content }, 'low');
  },
});
