import { phase } from '../../../element/features/phases.js';
import { SavedLayout } from '../../../element/saved-layout.js';
import { feature } from '../../core/feature.js';
import { layoutChange } from '../../core/points.js';
import { staleNames } from '../stale-names/index.js';
import { Layout, type GridLayout } from './layout.js';

/** `getLayout`, `setLayout`, `persist` and `x-layout-change`. */
export const layout = feature({
  name: 'layout',
  requires: [staleNames],
  setup(grid, { staleNames }) {
    const current = new Layout(grid, staleNames);
    const saved = new SavedLayout<GridLayout>(grid.dom, {
      storageKey: () => grid.props.persist,
      read: () => current.read(),
      apply: (stored) => current.apply(stored),
    });
    // A stored layout may call for other features, which the coming update must know of.
    saved.hostUpdate();
    grid.provide(phase.data, () => saved.hostUpdate(), 'highest');
    grid.provide(phase.geometry, () => current.restoreScroll());
    grid.provide(layoutChange, (byUser) => saved.changed(byUser));

    let last = { first: 0, selection: 0 };
    grid.provide(phase.afterDraw, () => {
      const drawn = { first: grid.viewport.first, selection: grid.selection.model.version };
      if (drawn.first !== last.first || drawn.selection !== last.selection) saved.changed(false);
      last = drawn;
    });
    return saved;
  },
});
