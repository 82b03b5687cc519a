import { feature } from '../../core/feature.js';
import { footerOption, popupHidden } from '../../core/points.js';
import { commands } from '../commands/index.js';
import { pendingEntries } from '../pending-entries/index.js';
import { Adder } from './adder.js';
import { styles } from './styles.js';

/** The Add row, which makes an item of the typed text. */
export const add = feature({
  name: 'add',
  requires: [pendingEntries, commands],
  styles: [styles],
  setup(box, { pendingEntries: entries, commands }) {
    const adder = new Adder(box, entries, commands);
    entries.add = (entry) => void adder.add(entry.text, entry);
    box.provide(footerOption, adder);
    box.provide(popupHidden, () => (adder.asksForText = false));
  },
});
