import { phase } from '../../../element/features/phases.js';
import { feature } from '../../core/feature.js';
import { panel, queryChanged } from '../../core/points.js';
import { LiveFeed } from './live-feed.js';
import { liveFeedStyles } from './styles.js';

/** `follow` and `maxItems`: a grid that shows a feed. */
export const liveFeed = feature({
  name: 'liveFeed',
  styles: [liveFeedStyles],
  setup(grid) {
    const feed = new LiveFeed(grid);
    grid.provide(phase.data, () => feed.trim(), 'high');
    grid.provide(queryChanged, () => feed.restart());
    // Last, so that following wins over a restored scroll position.
    grid.provide(phase.geometry, () => feed.keepUp(), 'low');
    grid.provide(phase.afterDraw, () => feed.watch());
    grid.provide(panel, { place: 'over', render: () => feed.render() });
  },
});
