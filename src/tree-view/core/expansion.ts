import type { Key } from '../../collection-view/keys.js';
import {
  collapseAll,
  expandAll,
  findLoosely,
  openAncestors,
  openBeside,
  openPath,
} from '../../rows/tree/expansion.js';
import type { TreeNode } from '../../rows/tree/hierarchy.js';
import { emit } from '../../element/events.js';
import { isExpandable, type TreeRow } from './rooted-rows.js';
import type { BaseContext, Item } from './base.js';
import type { TreeCursor } from './cursor.js';
import type { TreeModel } from './model.js';
import { notifyLayoutChange } from './points.js';
import type { PositionKeeper } from './position.js';

/** Opens and closes nodes. Only a user's action fires events. */
export class Expansion {
  private expandingAll?: AbortController;

  /** Calls that were made while `src` was loading. */
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly context: BaseContext,
    private readonly model: TreeModel,
    private readonly cursor: TreeCursor,
    private readonly position: PositionKeeper,
  ) {
    const resume = (): void => this.waiting.splice(0).forEach((go) => go());
    this.context.dom.addController({
      hostUpdated: () => this.context.data.loading || resume(),
      hostDisconnected: resume,
    });
  }

  /** The keys of the open nodes. Those that the data lacks are left out, once it is there. */
  get keys(): Key[] {
    const tree = this.model.sync();
    const keys = tree.expandedKeys;
    const complete = keys.length && tree.data.hierarchy.top.items.length && this.model.isComplete;
    return complete ? keys.filter((key) => tree.find(key)) : keys;
  }

  /** A user opens or closes a row. */
  toggle(row: TreeRow<Item>, open = !row.expanded): void {
    if (!isExpandable(row) || open === row.expanded) return;
    if (row.kind === 'node') void this.set(row.key, open, true);
    else this.model.rows.rootOpen = open;
    this.context.requestUpdate();
    if (!this.model.sync().filtered) notifyLayoutChange(this.context, { byUser: true });
  }

  /** Opens all the closed rows beside a row, and that row. */
  openSiblings(index: number): void {
    if (this.context.props.autoCollapse) return this.toggle(this.model.rows.at(index), true);
    const closed = this.model.rows
      .siblingsOf(index)
      .map((sibling) => this.model.rows.at(sibling))
      .filter((row) => isExpandable(row) && !row.expanded);
    for (const row of closed) this.toggle(row, true);
  }

  async set(key: Key, open: boolean, byUser = false): Promise<void> {
    const tree = this.model.sync();
    if (!byUser && this.isLoading) await this.loaded();
    const node = findLoosely(tree, key);
    if (!node) return;
    if (open) this.closeOthers(node, byUser);
    const loading = open ? tree.expand(node.key) : tree.collapse(node.key);
    if (byUser)
      emit(this.context.dom, open ? 'x-expand' : 'x-collapse', { key: node.key, item: node.item });
    else notifyLayoutChange(this.context, { byUser: false });
    await loading;
  }

  async expandAll(signal?: AbortSignal): Promise<void> {
    this.cancelExpandAll();
    if (signal?.aborted) return;
    const running = (this.expandingAll = new AbortController());
    signal?.addEventListener('abort', () => running.abort(), { signal: running.signal });
    if (this.isLoading) await this.loaded();
    this.model.rows.rootOpen = true;
    await expandAll(this.model.sync(), running.signal);
    running.abort();
    notifyLayoutChange(this.context, { byUser: false });
  }

  collapseAll(): void {
    this.cancelExpandAll();
    collapseAll(this.model.sync());
    notifyLayoutChange(this.context, { byUser: false });
  }

  cancelExpandAll(): void {
    this.expandingAll?.abort();
  }

  /** Opens the way along a path and moves the tab stop there. Returns whether the node is shown. */
  async reveal(path: readonly Key[]): Promise<boolean> {
    if (this.isLoading) await this.loaded();
    const node = await openPath(this.model.sync(), path);
    return !!node && this.show(node.key);
  }

  /** Opens a node's ancestors, scrolls to it and gives it the tab stop, unless a filter hides it. */
  show(key: Key): boolean {
    const node = this.model.sync().find(key);
    if (!node) return false;
    this.open(node);
    const index = this.model.rows.indexOf(key);
    if (index >= 0) this.cursor.reveal(index);
    return index >= 0;
  }

  /** Gives a node a row, by opening its ancestors. */
  open(node: TreeNode<Item>): void {
    const tree = this.model.sync();
    openAncestors(tree, [node]);
    this.closeOthers(node, false);
    this.model.rows.rootOpen = true;
    tree.settle();
    this.position.cancelPending();
    notifyLayoutChange(this.context, { byUser: false });
    this.context.requestUpdate();
  }

  private get isLoading(): boolean {
    const { data } = this.context;
    return !data.all.count && data.loading;
  }

  private loaded(): Promise<void> {
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  /** With `autoCollapse`, leaves open only the branch that leads to the node. */
  private closeOthers(node: TreeNode<Item>, byUser: boolean): void {
    if (!this.context.props.autoCollapse || this.model.sync().filtered) return;
    for (const { key } of openBeside(this.model.sync(), node)) void this.set(key, false, byUser);
  }
}
