import { isObject } from '../collection-view/accessor.js';
import type { Key } from '../collection-view/keys.js';
import { rowAt } from '../rows/rows.js';
import {
  isStorable,
  SavedLayout,
  storableKeys,
  type StoredKey,
  type UncheckedLayout,
} from '../element/saved-layout.js';
import type { XTreeView } from './tree-view.js';

/** What a user has arranged in a tree, as plain JSON. */
export interface TreeLayout {
  version: 1;
  control?: string;
  expanded?: StoredKey[];
  selected?: StoredKey[];
  /** Partly checked nodes of a lazy tree, which are loaded to find their checked children. */
  mixed?: StoredKey[];
  /** The node with the tab stop. */
  focused?: StoredKey;
  /** The first node in view, and how many of its pixels are scrolled away. */
  scroll?: { key: StoredKey; offset: number };
  /** Whether the root that `rootLabel` adds is closed. */
  rootCollapsed?: boolean;
}

interface Position {
  focused?: Key;
  scroll?: { key: Key; offset: number };
}

/** Reads and restores expansion, selection, focus and scroll, by key. */
export class Layout<T> {
  readonly saved: SavedLayout<TreeLayout>;
  /** Where to go once the data and the open lazy nodes have loaded. */
  private awaited?: Position;
  /** Where the tree was before a filter. */
  private held?: Position;
  private restoring = false;
  private lastScroll?: Position['scroll'];

  constructor(private readonly host: XTreeView<T>) {
    this.saved = new SavedLayout(host, {
      storageKey: () => host.persist,
      read: () => this.read(),
      apply: (layout) => this.apply(layout),
    });
    host.addController({ hostUpdate: () => this.update() });
    // Nothing may jump under a user who has begun to work.
    for (const type of ['pointerdown', 'keydown', 'wheel']) {
      host.addEventListener(type, () => (this.awaited = undefined), { passive: true });
    }
  }

  changed(byUser = true): void {
    this.saved.changed(byUser);
  }

  /** Scrolling is saved, but is too frequent and too slight for an event. */
  afterDraw(): void {
    const { scroll } = this.position;
    const last = this.lastScroll;
    if (scroll?.key !== last?.key || scroll?.offset !== last?.offset) this.changed(false);
    this.lastScroll = scroll;
  }

  /** Keeps the position for the time of a filter. */
  hold(): void {
    this.held = { focused: this.host.cursor.key, scroll: this.lastScroll };
  }

  release(): void {
    this.awaited ??= this.held;
    this.held = undefined;
  }

  /** Gives up a position that was waited for, because code has asked for another. */
  dismiss(): void {
    this.awaited = undefined;
  }

  private get position(): Position {
    const { viewport, rows, cursor } = this.host;
    const { index, within } = viewport.position;
    const row = index || within ? rowAt(rows, index) : undefined;
    const scroll = row && { key: row.key, offset: Math.round(within) };
    return this.awaited ?? this.held ?? { focused: cursor.key, scroll };
  }

  private read(): Omit<TreeLayout, 'version'> {
    const { host } = this;
    const selected = storableKeys(host.selection.savedKeys);
    const { focused, scroll } = this.position;
    const mixed = storableKeys(host.selection.mixedKeys);
    return {
      // In a lazy tree, a key that is not there may be beneath a node that is not loaded.
      expanded: storableKeys(host.loadChildren ? host.tree.expandedKeys : host.expandedKeys),
      selected,
      ...(mixed.length > 0 && { mixed }),
      ...(isStorable(focused) && { focused }),
      ...(scroll && isStorable(scroll.key) && { scroll: { ...scroll, key: scroll.key } }),
      ...(!host.rows.rootOpen && { rootCollapsed: true }),
    };
  }

  private async apply(layout: UncheckedLayout): Promise<void> {
    const { host } = this;
    const { tree } = host;
    const { expanded, selected, mixed, focused, scroll } = layout;
    if (Array.isArray(expanded)) tree.expandedKeys = storableKeys(expanded);
    if (Array.isArray(selected))
      host.selection.restore(storableKeys(selected), storableKeys(mixed));
    host.rows.rootOpen = layout.rootCollapsed !== true;
    const position = {
      focused,
      scroll: isObject(scroll)
        ? { key: scroll.key, offset: Number(scroll.offset) || 0 }
        : undefined,
    };
    if (tree.filtered) this.held = position;
    else this.awaited = position;
    this.restoring = true;
    host.requestUpdate();
    // This may be the middle of an update, which the rows must not be read ahead of.
    await Promise.resolve();
    do {
      if (host.isConnected) await host.tree.settled();
      await host.whenDrawn();
    } while (tree.data.loader.pending.size);
  }

  private update(): void {
    const { host, awaited } = this;
    const { tree, rows, cursor } = host;
    if (!host.data.all.count) {
      // Items are often emptied while new ones load.
      if (this.lastScroll)
        this.awaited ??= this.held ?? { focused: cursor.key, scroll: this.lastScroll };
      return;
    }
    if (tree.busy || tree.data.loader.pending.size) return;
    if (this.restoring && !host.loadChildren) host.selection.forget(host.selection.model.keys);
    this.restoring = false;
    if (!awaited || tree.filtered) return;
    this.awaited = undefined;
    if (!cursor.isWithin) cursor.place(rows.indexOf(awaited.focused));
    const index = rows.indexOf(awaited.scroll?.key);
    host.viewport.scrollTo(Math.max(0, index), 'start', index < 0 ? 0 : awaited.scroll!.offset);
  }
}
