import { isObject } from '../../../collection-view/accessor.js';
import { storableKeys, type UncheckedLayout } from '../../../element/saved-layout.js';
import type { TreeContext } from '../../core/context.js';

/** Restores expansion, selection, focus and scroll, by key. */
export class LayoutRestorer {
  private isRestoring = false;

  constructor(private readonly context: TreeContext) {}

  /** Resolves once the layout's lazy branches have loaded. */
  async apply(layout: UncheckedLayout): Promise<void> {
    const { context } = this;
    const { tree, selection } = context;
    const { expanded, selected, mixed, focused, scroll } = layout;
    if (Array.isArray(expanded)) tree.expandedKeys = storableKeys(expanded);
    if (Array.isArray(selected)) selection.restore(storableKeys(selected), storableKeys(mixed));
    context.rows.rootOpen = layout.rootCollapsed !== true;
    context.position.restore({
      focused,
      scroll: isObject(scroll)
        ? { key: scroll.key, offset: Number(scroll.offset) || 0 }
        : undefined,
    });
    this.isRestoring = true;
    context.requestUpdate();
    // This may run during an update, and the rows must not be read before that has ended.
    await Promise.resolve();
    do {
      if (context.dom.isConnected) await context.tree.settled();
      await context.whenDrawn();
    } while (tree.data.loader.pending.size);
  }

  /** Once the data is there, deselects the restored keys that it lacks. A lazy tree cannot tell. */
  dropMissingKeys(): void {
    const { data, model, selection, props } = this.context;
    if (!this.isRestoring || !data.all.count || !model.isComplete) return;
    if (!props.loadChildren) selection.dropMissing(selection.model.keys);
    this.isRestoring = false;
  }
}
