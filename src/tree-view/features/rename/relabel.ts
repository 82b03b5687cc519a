import { isObject } from '../../../collection-view/accessor.js';
import { patched, sameKey, type Key, type Patch } from '../../../collection-view/keys.js';
import { emit } from '../../../element/events.js';
import { fieldOf, updateNode } from '../../../rows/tree/edits.js';
import type { TreeNode } from '../../../rows/tree/hierarchy.js';
import type { Item } from '../../core/base.js';
import type { TreeContext } from '../../core/context.js';
import { describeChange, type Mutations } from '../mutations/mutations.js';
import { renameWords } from './words.js';

/** Writes a node's label to the data. The label may also be the node's key. */
export class Relabeler {
  private readonly words;

  constructor(
    private readonly context: TreeContext,
    private readonly mutations: Mutations,
  ) {
    this.words = context.wordsWith(renameWords);
  }

  /** Why the tree itself refuses a name, if it does. */
  errorFor(node: TreeNode<Item>, text: string): string | undefined {
    if (!text) return this.words.say('treeNameRequired');
    return this.isTaken(node, text) ? this.words.say('treeNameTaken') : undefined;
  }

  /** Changes a node's label as a user's edit, which can be vetoed and undone. */
  relabel(key: Key, oldText: string, newText: string, revealsNow: boolean): void {
    const { context, mutations } = this;
    const change = (forward: boolean, reveals: boolean): boolean | undefined => {
      const [previous, value] = forward ? [oldText, newText] : [newText, oldText];
      const node = context.tree.find(key);
      if (!context.props.editable) return false;
      if (!node || context.isItemDisabled(node.item)) return undefined;
      if (context.labelOf(node.item) !== previous || this.isTaken(node, value)) return undefined;
      const detail = { key, item: node.item, value, previous };
      if (!emit(context.dom, 'x-before-edit', detail)) return false;
      const renamed = mutations.write(() => {
        // A listener may have changed the data.
        const { tree } = context;
        const before = tree.find(key);
        if (!before) return [];
        key = this.write(before, value);
        return [describeChange('update', before, tree.find(key) ?? before)];
      });
      if (renamed) context.live.announce(this.words.say('treeRenamed', { name: value }));
      if (renamed && reveals) context.expansion.show(key);
      return renamed;
    };
    if (change(true, revealsNow)) mutations.record((forward) => change(forward, true));
  }

  private patchFor(item: Item, text: string): Patch<Item> {
    if (!isObject(item)) return () => text;
    const { itemLabel } = this.context.props;
    const accessor = itemLabel || (item.label == null && 'name' in item ? 'name' : 'label');
    return { [fieldOf<Item>(item, accessor, 'itemLabel')]: text };
  }

  private keyAfter(item: Item, text: string): Key {
    return this.context.data.all.keyOf(patched(item, this.patchFor(item, text)));
  }

  /** Whether the name would give the node another node's key. */
  private isTaken(node: TreeNode<Item>, text: string): boolean {
    const key = this.keyAfter(node.item, text);
    return !sameKey(key, node.key) && !!this.context.tree.find(key);
  }

  /** Returns the node's key. If that is a new one, all that was held by the old one follows. */
  private write(node: TreeNode<Item>, text: string): Key {
    const { tree, data, selection } = this.context;
    const { itemParent } = this.context.props;
    const { hierarchy, loader } = tree.data;
    const key = this.keyAfter(node.item, text);
    if (!sameKey(key, node.key)) {
      if (tree.isExpanded(node.key)) tree.setExpanded([key], true);
      selection.model.rename(node.key, key);
      if (itemParent && !loader.loaded.has(node.key)) {
        for (const child of hierarchy.branchOf(node)?.items ?? []) {
          const field = fieldOf(child, itemParent, 'itemParent');
          data.all.update(data.all.keyOf(child), { [field]: key });
        }
      }
    }
    updateNode(tree, node.key, this.patchFor(node.item, text));
    return key;
  }
}
