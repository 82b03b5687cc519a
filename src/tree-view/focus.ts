import type { ReactiveController } from 'lit';
import type { Key } from '../collection-view/keys.js';
import { ancestorsOf } from '../rows/tree/hierarchy.js';
import { RowCursor } from '../element/list/row-cursor.js';
import type { TreeRow } from './rooted-rows.js';
import type { XTreeView } from './tree-view.js';

/** The tree's one tab stop. */
export class TreeFocus<T> implements ReactiveController {
  /** The row that has the tab stop, as of the last update or move; -1 without rows. */
  index = -1;
  /** Its key, once it has been put somewhere. */
  key: Key;
  private readonly cursor: RowCursor<T>;
  /** The node whose rendered content, such as a button, had focus before this update. */
  private contentHolder?: { key: Key };

  constructor(private readonly host: XTreeView<T>) {
    this.cursor = new RowCursor(() => host.rows);
    host.addController(this);
  }

  get row(): TreeRow<T> | undefined {
    return this.cursor.row as TreeRow<T> | undefined;
  }

  get isWithin(): boolean {
    return this.host.matches(':focus-within');
  }

  /** A node that has been hidden hands the tab stop to its nearest shown ancestor. */
  hostUpdate(): void {
    const { rows, tree, viewport, shadowRoot } = this.host;
    const inContent = !shadowRoot?.activeElement && viewport.scroller?.matches(':focus-within');
    this.contentHolder = inContent ? { key: this.key } : undefined;
    const node = rows.indexOf(this.key) < 0 ? tree.find(this.key) : undefined;
    const shown = node && ancestorsOf(node).find(({ key }) => rows.indexOf(key) >= 0);
    if (shown) this.cursor.index = rows.indexOf(shown.key);
    this.index = this.cursor.index;
    if (this.cursor.isSet && rows.count) this.key = this.row?.key;
  }

  /** Moves the tab stop, without taking focus or scrolling. */
  place(index: number): void {
    if (index < 0) return;
    this.cursor.index = index;
    this.index = this.cursor.index;
    this.key = this.row?.key;
    this.host.requestUpdate();
  }

  /** Moves the tab stop and scrolls to it. Focus goes there now if `take` is set. */
  moveTo(index: number, take = true): void {
    this.place(index);
    this.host.viewport.scrollTo(this.index);
    if (!take) return;
    this.host.drawNow();
    this.take();
  }

  /**
   * Focus that is on a row, or on the tree for want of rows, follows the tab stop. So does focus in
   * rendered content that was removed, or that now draws another node.
   */
  afterDraw(): void {
    const holder = this.contentHolder;
    this.contentHolder = undefined;
    if (holder && (!this.isWithin || this.host.rows.indexOf(holder.key) < 0)) return this.take();
    const focused = this.host.shadowRoot?.activeElement;
    const stop = this.host.viewport.elementAt(this.index);
    if (stop && focused !== stop && focused?.matches('.node, .scroller')) this.take();
  }

  /** Focuses the row with the tab stop, or the tree itself when it has no rows. */
  take(): void {
    const { viewport } = this.host;
    (viewport.elementAt(this.index) ?? viewport.scroller)?.focus({ preventScroll: true });
  }

  readonly onFocusIn = (event: FocusEvent): void => {
    const { viewport } = this.host;
    const index = viewport.indexFromEvent(event);
    if (index >= 0 && (index !== this.index || !this.cursor.isSet)) this.place(index);
    if (event.target === viewport.scroller && this.index >= 0) this.take();
  };

  /** The browser's own scroll to a row reached by Tab knows nothing of sticky rows. */
  readonly onKeyUp = (event: KeyboardEvent): void => {
    if (event.key === 'Tab' && (event.target as Element).matches('.node')) {
      this.host.viewport.scrollTo(this.index);
    }
  };
}
