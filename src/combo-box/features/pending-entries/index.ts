import { feature } from '../../core/feature.js';
import { disconnected, entryQueue, rendered } from '../../core/points.js';
import { Entries } from './entries.js';

/** Lets the user enter text, and submit the form, before the item for that text is known. */
export const pendingEntries = feature({
  name: 'pendingEntries',
  setup(box) {
    const entries = new Entries(box);
    box.provide(entryQueue, entries);
    box.provide(rendered, () => entries.scheduleAdvance());
    box.provide(disconnected, () => entries.refuseAll());
    return entries;
  },
});
