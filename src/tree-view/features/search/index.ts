import { phase } from '../../../element/features/phases.js';
import { feature } from '../../core/feature.js';
import { filter, footer, keyHandler, rowParts, textMarker } from '../../core/points.js';
import { renderMatchBar } from './match-bar.js';
import { TreeSearch } from './search.js';
import { searchStyles } from './styles.js';
import { searchWords } from './words.js';

/** The `filter` property: its matches, their count, and going from one to the next. */
export const search = feature({
  name: 'search',
  styles: [searchStyles],
  setup(context) {
    const api = new TreeSearch(context);
    const words = context.wordsWith(searchWords);
    context.provide(filter, () => api.criterion());
    context.provide(phase.query, () => api.showResult(), 'lowest');
    context.provide(textMarker, () => api.matcher);
    context.provide(rowParts, (row, index) => api.partsOf(row, index), 'high');
    context.provide(footer, () => renderMatchBar(context, api, words));
    context.provide(keyHandler, ({ key, event }) => {
      if (key !== 'F3' || !context.tree.filtered) return false;
      api.go(event.shiftKey ? -1 : 1);
      return true;
    });
    return api;
  },
});
