import { html, nothing } from 'lit';
import { reload } from '../../../rows/tree/expansion.js';
import { addLazyLoading } from '../../../rows/tree/lazy-loading.js';
import { feature } from '../../core/feature.js';
import { rowControl, rowEnd } from '../../core/points.js';
import { lazyChildrenStyles } from './styles.js';

/** Loads children with `loadChildren`. A failure shows in its row, with a way to try again. */
export const lazyChildren = feature({
  name: 'lazyChildren',
  styles: [lazyChildrenStyles],
  setup(context) {
    const { words, expansion } = context;
    addLazyLoading(context.model.source, context);
    context.provide(rowEnd, (row) => {
      if (row.kind !== 'node' || !row.error) return nothing;
      const text = words.say('loadFailed', { reason: row.error.message });
      // Not a button: the tree has one tab stop, and its keys for opening a node retry too.
      return html`<span class="node-error" part="node-error" title=${text}>${text}</span>
        <span class="button" part="retry">${words.say('retry')}</span>`;
    });
    context.provide(rowControl, {
      selector: '[part~=retry]',
      click: (row) => (row.expanded ? void reload(context.tree, row.key) : expansion.toggle(row)),
    });
  },
});
