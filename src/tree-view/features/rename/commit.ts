import { sameKey } from '../../../collection-view/keys.js';
import { emitError } from '../../../element/events.js';
import type { TreeNode } from '../../../rows/tree/hierarchy.js';
import type { Item } from '../../core/base.js';
import type { TreeContext } from '../../core/context.js';
import type { Draft, Drafts } from './drafts.js';
import type { Notices } from './notices.js';
import type { Relabeler } from './relabel.js';

/** Validates a draft, and then writes it or tells why not. */
export class Committer {
  constructor(
    private readonly context: TreeContext,
    private readonly drafts: Drafts,
    private readonly notices: Notices,
    private readonly relabeler: Relabeler,
  ) {}

  /** An invalid name stays in its text box, with the reason, until it is corrected or given up. */
  async commit(draft: Draft): Promise<void> {
    const { context, drafts } = this;
    const { validating } = drafts;
    const value = draft.text.trim();
    if (validating.has(draft)) return;
    if (draft.text === draft.label || value === draft.label) {
      return drafts.shown === draft ? drafts.close() : undefined;
    }
    const node = this.nodeOf(draft);
    if (!node) return;
    const attempt = {};
    let error: string | undefined;
    validating.set(draft, attempt);
    try {
      const result =
        this.relabeler.errorFor(node, value) ?? context.props.validateLabel?.(value, node.item);
      error = (result && typeof result === 'object' ? await result : result) || undefined;
    } catch (thrown) {
      error = emitError(context.dom, thrown).message;
    }
    if (validating.get(draft) !== attempt) return;
    draft.error = error;
    if (error) this.refuse(draft, `${value}: ${error}`);
    else this.write(draft, value);
  }

  /** The node that a draft may be written to. Without one, the user is told. */
  private nodeOf(draft: Draft): TreeNode<Item> | undefined {
    const { context } = this;
    // Reading the tree takes in new `items`, which may change the draft's flags.
    const node = context.tree.find(draft.key);
    if (node && context.props.editable && !draft.isOrphan && !draft.isUnverified) return node;
    if (this.drafts.shown === draft && node && !draft.isOrphan) context.requestUpdate();
    else this.notices.showNotEntered(draft);
    return undefined;
  }

  /** The user may have gone on meanwhile, to rename another node or to close this one's parent. */
  private refuse(draft: Draft, message: string): void {
    const { context, drafts } = this;
    drafts.validating.delete(draft);
    if (drafts.shown !== draft) return this.notices.showRefusal(message);
    context.requestUpdate();
    context.viewport.scrollTo(drafts.index);
  }

  private write(draft: Draft, value: string): void {
    const { drafts } = this;
    const { validating } = drafts;
    const node = this.nodeOf(draft);
    // A name that was typed earlier for this node must not overwrite this one.
    for (const other of validating.keys()) {
      if (other === draft || (node && sameKey(other.key, draft.key))) validating.delete(other);
      if (other === draft) break;
    }
    if (!node) return;
    const isShown = drafts.shown === draft;
    // After a click elsewhere, focus stays there.
    const reveals = isShown && drafts.hasFocus;
    if (isShown) drafts.close();
    const previous = this.context.labelOf(node.item);
    if (value !== previous) this.relabeler.relabel(node.key, previous, value, reveals);
  }
}
