import { isObject } from '../collection-view/accessor.js';
import { patched, sameKey, type Key, type Patch } from '../collection-view/keys.js';
import { fieldOf, updateNode } from '../rows/tree/edits.js';
import type { TreeNode } from '../rows/tree/hierarchy.js';
import { emit } from '../element/events.js';
import { describeChange } from './edits.js';
import type { XTreeView } from './tree-view.js';

function patchFor<T>(host: XTreeView<T>, item: T, text: string): Patch<T> {
  if (!isObject(item)) return () => text as T;
  const accessor = host.itemLabel || (item.label == null && 'name' in item ? 'name' : 'label');
  return { [fieldOf<T>(item, accessor, 'itemLabel')]: text };
}

function keyAfter<T>(host: XTreeView<T>, item: T, text: string): Key {
  return host.data.all.keyOf(patched(item, patchFor(host, item, text)));
}

/** Where the name is the key: a message when another node has it. */
export function clashOf<T>(
  host: XTreeView<T>,
  node: TreeNode<T>,
  text: string,
): string | undefined {
  const key = keyAfter(host, node.item, text);
  return !sameKey(key, node.key) && host.tree.find(key)
    ? host.words.say('treeNameTaken')
    : undefined;
}

/** Returns the node's key. If that is a new one, all that was held by the old one follows. */
function write<T>(host: XTreeView<T>, node: TreeNode<T>, text: string): Key {
  const { tree, data, selection, itemParent } = host;
  const { hierarchy, loader } = tree.data;
  const key = keyAfter(host, node.item, text);
  if (!sameKey(key, node.key)) {
    if (tree.isExpanded(node.key)) tree.setExpanded([key], true);
    selection.model.rename(node.key, key);
    if (itemParent && !loader.loaded.has(node.key)) {
      for (const child of hierarchy.branchOf(node)?.items ?? []) {
        data.all.update(data.all.keyOf(child), { [fieldOf(child, itemParent, 'itemParent')]: key });
      }
    }
  }
  updateNode(tree, node.key, patchFor(host, node.item, text));
  return key;
}

/** Changes a node's label as a user's edit, which can be vetoed and undone. */
export function relabel<T>(
  host: XTreeView<T>,
  key: Key,
  oldText: string,
  newText: string,
  showNow: boolean,
): void {
  const change = (forward: boolean, show: boolean): boolean | undefined => {
    const [previous, value] = forward ? [oldText, newText] : [newText, oldText];
    const node = host.tree.find(key);
    if (!host.editable) return false;
    if (!node || host.isItemDisabled(node.item)) return undefined;
    if (host.labelOf(node.item) !== previous || clashOf(host, node, value)) return undefined;
    if (!emit(host, 'x-before-edit', { key, item: node.item, value, previous })) return false;
    const renamed = host.edits.write(() => {
      // A listener may have changed the data.
      const before = host.tree.find(key);
      if (!before) return [];
      key = write(host, before, value);
      return [describeChange('update', before, host.tree.find(key) ?? before)];
    });
    if (renamed) host.live.announce(host.words.say('treeRenamed', { name: value }));
    if (renamed && show) host.expansion.show(key);
    return renamed;
  };
  if (change(true, showNow)) host.edits.record((forward) => change(forward, true));
}
