import { html, nothing } from 'lit';
import { CHEVRON_RIGHT, icon } from '../../../element/icons.js';
import type { NodeRow } from '../../../rows/rows.js';
import { addLazyLoading } from '../../../rows/tree/lazy-loading.js';
import { TreeSource } from '../../../rows/tree/tree-source.js';
import type { ComboContext } from '../../core/context.js';
import { feature } from '../../core/feature.js';
import { SPINNER } from '../../core/option.js';
import { blocksPick, itemPrefix, keyHandler, rowSource, type KeyPress } from '../../core/points.js';
import { isTree, type Item } from '../../core/props.js';
import { styles } from './styles.js';

function renderExpander({ expandable, loading }: NodeRow<Item>): unknown {
  const mark = loading ? SPINNER : expandable ? icon(CHEVRON_RIGHT) : nothing;
  return html`<span class="expander" part=${expandable ? 'expander' : nothing}>${mark}</span>`;
}

/** Left and Right close and open the active node, or go to its parent or first child. */
function handleKey({ active, choices, rows }: ComboContext, { withinRow }: KeyPress): boolean {
  const { row, index = 0 } = active;
  if (!withinRow || row?.kind !== 'node') return false;
  const opens = withinRow > 0;
  if (row.expandable && row.expanded !== opens) choices.source.expansion?.setExpanded(row, opens);
  else if (opens) active.moveTo(row.expanded ? active.next(index + 1, 1) : undefined);
  else if (row.level) active.moveTo(rows.parentOf(index));
  return true;
}

/** Makes the list a tree of nested or lazily loaded items. */
export const tree = feature({
  name: 'tree',
  styles: [styles],
  setup(box) {
    const { props, choices } = box;
    // A source listens to the items for good, so there is only ever one.
    let source: TreeSource<Item> | undefined;
    box.provide(rowSource, {
      applies: () => isTree(props),
      create() {
        if (!source) addLazyLoading((source = new TreeSource(box)), box);
        return source;
      },
      sync: () => source?.sync(),
    });
    box.provide(
      blocksPick,
      (item) => props.leavesOnly && choices.source === source && source.isBranch(item),
    );
    box.provide(itemPrefix, (row) => (row.kind === 'node' ? renderExpander(row) : nothing));
    // In a table of nodes, the keys are the tree's.
    box.provide(keyHandler, (press) => handleKey(box, press), 'high');
  },
});
