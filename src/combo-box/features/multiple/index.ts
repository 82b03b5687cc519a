import { feature } from '../../core/feature.js';
import { disconnected, keyHandler, rendered, valueDisplay } from '../../core/points.js';
import { Chips } from './chips.js';
import { styles } from './styles.js';
import { multipleWords } from './words.js';

/** Shows several values as chips. The core holds and submits them, so they never wait for this. */
export const multiple = feature({
  name: 'multiple',
  styles: [styles],
  setup(box) {
    const words = box.wordsWith(multipleWords);
    const chips = new Chips(box, words);
    box.provide(valueDisplay, chips);
    // In the list, Left and Right belong to a tree or a table.
    box.provide(keyHandler, (press) => chips.handleKey(press), 'low');
    box.provide(rendered, () => chips.keepFitted());
    box.provide(disconnected, () => chips.stop());
    return { words };
  },
});
