import { feature } from '../../core/feature.js';
import { keyHandler, rendered, tableLayout } from '../../core/points.js';
import { styles } from './styles.js';
import { Table } from './table.js';

/** Makes the list a table of `columns`, which are searched and can be sorted. */
export const table = feature({
  name: 'table',
  styles: [styles],
  setup(box) {
    const layout = new Table(box);
    box.provide(tableLayout, layout);
    box.provide(keyHandler, (press) => layout.handleKey(press));
    box.provide(rendered, () => layout.sizeColumns());
  },
});
