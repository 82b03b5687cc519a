import { GroupedRemoteSource } from '../../../rows/remote/grouped-source.js';
import { feature } from '../../core/feature.js';
import { grouping, rowSource } from '../../core/points.js';
import { hasGroups, type Item } from '../../core/props.js';
import { pendingEntries } from '../pending-entries/index.js';
import { styles } from './styles.js';

/** How long typing must pause before the server is asked. */
const DEBOUNCE_MS = 250;

/** Takes the options from the pages of a `dataSource`. */
export const remote = feature({
  name: 'remote',
  requires: [pendingEntries],
  styles: [styles],
  setup(box) {
    const { props } = box;
    const create = (): GroupedRemoteSource<Item> =>
      new GroupedRemoteSource(box, {
        delay: (next, last) => (next.filter && next.filter !== last?.filter ? DEBOUNCE_MS : 0),
        keepsAllPages: () => hasGroups(props),
        groupBy: (items) => box.read(grouping).at(0)?.orderOf(items).groupBy,
        groupBasis: () => box.read(grouping).length && props.groupBy,
      });
    // It comes before a tree, which pages cannot be.
    box.provide(rowSource, { applies: () => props.dataSource, create }, 'high');
  },
});
