import { phase } from '../../../element/features/phases.js';
import { addLazyLoading } from '../../../rows/tree/lazy-loading.js';
import { TreeSource } from '../../../rows/tree/tree-source.js';
import type { Item } from '../../core/base.js';
import { feature } from '../../core/feature.js';
import { rowSource } from '../../core/points.js';
import { expansion } from '../expansion/index.js';

/** Items with children: nested, by parent key, or loaded on demand. */
export const tree = feature({
  name: 'tree',
  requires: [expansion],
  setup(grid) {
    const { props, open } = grid;
    const isTree = (): unknown => props.itemChildren || props.itemParent || props.loadChildren;
    let source: TreeSource<Item> | undefined;
    grid.provide(rowSource, () => {
      if (!isTree()) return undefined;
      if (!source) {
        source = new TreeSource(grid);
        addLazyLoading(source, grid);
        source.sync();
        source.rows.expandedKeys = open.nodes.expandedKeys;
        open.nodes = source.rows;
      }
      return source;
    });
    const isGrouped = (): unknown => isTree() && grid.sorting.groupBy.length;
    grid.provide(phase.query, () => {
      if (grid.source !== source) return;
      grid.problems.check('groupBy', 'the rows of a tree cannot be grouped.', isGrouped);
    });
  },
});
