import type { Key } from '../collection-view/keys.js';
import {
  collapseAll,
  expandAll,
  findLoosely,
  openAncestors,
  openBeside,
  openPath,
} from '../rows/tree/expansion.js';
import type { TreeNode } from '../rows/tree/hierarchy.js';
import { emit } from '../element/events.js';
import { isExpandable, type TreeRow } from './rooted-rows.js';
import type { XTreeView } from './tree-view.js';

/** Opens and closes nodes. Only a user's action fires events. */
export class Expansion<T> {
  private expandingAll?: AbortController;

  /** Calls that were made while `src` was loading. */
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly host: XTreeView<T>) {
    const resume = (): void => this.waiting.splice(0).forEach((go) => go());
    host.addController({
      hostUpdated: () => host.data.loading || resume(),
      hostDisconnected: resume,
    });
  }

  /** The keys of the open nodes. Those that the data lacks are left out, once it is there. */
  get keys(): Key[] {
    const { tree } = this.host;
    const { hierarchy, loader } = tree.data;
    const keys = tree.expandedKeys;
    const complete =
      keys.length && hierarchy.top.items.length && !tree.busy && !loader.pending.size;
    return complete ? keys.filter((key) => tree.find(key)) : keys;
  }

  /** A user opens or closes a row. */
  toggle(row: TreeRow<T>, open = !row.expanded): void {
    const { host } = this;
    if (!isExpandable(row) || open === row.expanded) return;
    if (row.kind === 'node') void this.set(row.key, open, true);
    else host.rows.rootOpen = open;
    host.requestUpdate();
    if (!host.tree.filtered) host.layout.changed();
  }

  /** Opens all the closed rows beside a row, and that row. */
  openSiblings(index: number): void {
    const { host } = this;
    if (host.autoCollapse) return this.toggle(host.rows.at(index), true);
    const closed = host.rows
      .siblingsOf(index)
      .map((sibling) => host.rows.at(sibling))
      .filter((row) => isExpandable(row) && !row.expanded);
    for (const row of closed) this.toggle(row, true);
  }

  async set(key: Key, open: boolean, byUser = false): Promise<void> {
    const { host } = this;
    const { tree } = host;
    if (!byUser && this.isLoading) await this.loaded();
    const node = findLoosely(tree, key);
    if (!node) return;
    if (open) this.closeOthers(node, byUser);
    const loading = open ? tree.expand(node.key) : tree.collapse(node.key);
    if (byUser) emit(host, open ? 'x-expand' : 'x-collapse', { key: node.key, item: node.item });
    else host.layout.changed(false);
    await loading;
  }

  async expandAll(signal?: AbortSignal): Promise<void> {
    const { host } = this;
    this.stop();
    if (signal?.aborted) return;
    const running = (this.expandingAll = new AbortController());
    signal?.addEventListener('abort', () => running.abort(), { signal: running.signal });
    if (this.isLoading) await this.loaded();
    host.rows.rootOpen = true;
    await expandAll(host.tree, running.signal);
    running.abort();
    host.layout.changed(false);
  }

  collapseAll(): void {
    this.stop();
    collapseAll(this.host.tree);
    this.host.layout.changed(false);
  }

  /** Cancels `expandAll`. */
  stop(): void {
    this.expandingAll?.abort();
  }

  /** Opens the way along a path and moves the tab stop there. Returns whether the node is shown. */
  async reveal(path: readonly Key[]): Promise<boolean> {
    const { host } = this;
    if (this.isLoading) await this.loaded();
    const node = await openPath(host.tree, path);
    return !!node && this.show(node.key);
  }

  /** Opens a node's ancestors, scrolls to it and gives it the tab stop, unless a filter hides it. */
  show(key: Key): boolean {
    const { host } = this;
    const node = host.tree.find(key);
    if (!node) return false;
    this.open(node);
    const index = host.rows.indexOf(key);
    if (index >= 0) host.cursor.moveTo(index, false);
    return index >= 0;
  }

  /** Gives a node a row, by opening its ancestors. */
  open(node: TreeNode<T>): void {
    const { host } = this;
    const { tree, layout } = host;
    openAncestors(tree, [node]);
    this.closeOthers(node, false);
    host.rows.rootOpen = true;
    tree.settle();
    layout.dismiss();
    layout.changed(false);
    host.requestUpdate();
  }

  private get isLoading(): boolean {
    const { data } = this.host;
    return !data.all.count && data.loading;
  }

  private loaded(): Promise<void> {
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  /** With `autoCollapse`, leaves open only the branch that leads to the node. */
  private closeOthers(node: TreeNode<T>, byUser: boolean): void {
    const { host } = this;
    if (!host.autoCollapse || host.tree.filtered) return;
    for (const { key } of openBeside(host.tree, node)) void this.set(key, false, byUser);
  }
}
