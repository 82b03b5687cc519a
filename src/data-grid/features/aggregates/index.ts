import { html } from 'lit';
import { feature } from '../../core/feature.js';
import { cell } from '../../core/points.js';
import { isBlank } from '../../values/infer.js';
import { Aggregates } from './aggregates.js';
import { aggregateStyles } from './styles.js';

/** A column's `aggregate` in the header of a group, and in a tree's parent that has no value. */
export const aggregates = feature({
  name: 'aggregates',
  styles: [aggregateStyles],
  setup(grid) {
    const figures = new Aggregates(grid);
    grid.provide(
      cell,
      (column) => {
        if (!column.given.aggregate) return undefined;
        return (view, { row, item }) => {
          if (row?.kind === 'group') view.content = figures.text(column, row);
          else if (row?.kind === 'node' && row.expandable && isBlank(column.values.read(item))) {
            if (view.content !== undefined || column.showsCheckMark) return;
            view.content = html`<span class="figure">${figures.text(column, row)}</span>`;
          }
        };
      },
      'low',
    );
    return figures;
  },
});
