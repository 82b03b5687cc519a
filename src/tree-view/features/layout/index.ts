import { phase } from '../../../element/features/phases.js';
import { SavedLayout } from '../../../element/saved-layout.js';
import { feature } from '../../core/feature.js';
import { layoutChange } from '../../core/points.js';
import type { TreeLayout } from '../../types.js';
import { LayoutRestorer } from './restore.js';
import { readLayout } from './read.js';

/** `getLayout`, `setLayout`, `persist` and `x-layout-change`. */
export const layout = feature({
  name: 'layout',
  setup(context) {
    const restorer = new LayoutRestorer(context);
    const saved = new SavedLayout<TreeLayout>(context.dom, {
      storageKey: () => context.props.persist,
      read: () => readLayout(context),
      apply: (stored) => restorer.apply(stored),
    });
    context.provide(layoutChange, (byUser) => saved.changed(byUser));
    context.provide(phase.query, () => restorer.dropMissingKeys(), 'highest');
    return saved;
  },
});
