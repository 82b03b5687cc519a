import { historyKey } from '../../../command/history.js';
import { feature } from '../../core/feature.js';
import { keyHandler } from '../../core/points.js';
import { Mutations } from './mutations.js';

/** Writes a user's changes to the data, with undo and redo. */
export const mutations = feature({
  name: 'mutations',
  setup(context) {
    const api = new Mutations(context);
    context.provide(keyHandler, ({ event }) => {
      const step = historyKey(event);
      return !!step && api.history[step]();
    });
    return api;
  },
});
