import { html } from 'lit';
import { sameData } from '../../../rows/same-data.js';
import { phase } from '../../../element/features/phases.js';
import { RemoteSource } from '../../../rows/remote/remote-source.js';
import type { Item } from '../../core/base.js';
import { feature } from '../../core/feature.js';
import { cell, rowSource, type CellDecorator } from '../../core/points.js';
import { serverRowStyles } from './styles.js';

/** How long typing in a filter must rest before the server is asked. */
const TYPING_MS = 200;

const skeleton: CellDecorator = (view, { row }) => {
  if (row?.kind === 'placeholder') view.content = html`<span class="skeleton"></span>`;
};

/** Pages from `dataSource`, which does the sorting and filtering. */
export const serverRows = feature({
  name: 'serverRows',
  styles: [serverRowStyles],
  setup(grid) {
    const { props, problems } = grid;
    let source: RemoteSource<Item> | undefined;
    const create = (): RemoteSource<Item> =>
      new RemoteSource(grid, {
        selection: grid.selection.model,
        delay: (next, last) => (last && sameData(next.sort, last.sort) ? TYPING_MS : 0),
      });
    grid.provide(rowSource, () => (props.dataSource ? (source ??= create()) : undefined), 'high');
    grid.provide(cell, () => (props.dataSource ? skeleton : undefined));

    const refuse = (property: string, hint: string, isSet: () => unknown): void => {
      problems.check(property, hint, () => props.dataSource && isSet());
    };
    grid.provide(phase.query, () => {
      if (!props.dataSource) return;
      refuse('filter', 'a dataSource takes text only.', () => typeof props.filter === 'function');
      const isGrouped = (): number => grid.sorting.groupBy.length;
      refuse('groupBy', 'rows from a dataSource cannot be grouped.', isGrouped);
    });
  },
});
