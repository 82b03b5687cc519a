import { feature } from '../../core/feature.js';
import { dataReplaced, panel } from '../../core/points.js';
import { MessageBar } from './message-bar.js';
import { messageBarStyles } from './styles.js';

/** The bar below the rows, which says what an action could not do. */
export const messageBar = feature({
  name: 'messageBar',
  styles: [messageBarStyles],
  setup(grid) {
    const bar = new MessageBar(grid);
    grid.provide(panel, { place: 'below', render: () => bar.render() }, 'high');
    grid.provide(dataReplaced, () => bar.clear(), 'lowest');
    return bar;
  },
});
