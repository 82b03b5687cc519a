import type { Key } from '../../collection-view/keys.js';
import { phase } from '../../element/features/phases.js';
import { RowCursor } from '../../element/list/row-cursor.js';
import { ancestorsOf } from '../../rows/tree/hierarchy.js';
import type { BaseContext, Item } from './base.js';
import type { TreeModel } from './model.js';
import type { TreeRow } from './rooted-rows.js';

/** The tree's one tab stop. */
export class TreeCursor {
  /** The row that has the tab stop, as of the last update or move; -1 without rows. */
  index = -1;
  /** Its key, once it has been put somewhere. */
  key: Key;
  private readonly cursor: RowCursor<Item>;
  /** The node whose rendered content, such as a button, had focus before this update. */
  private contentHolder?: { key: Key };

  constructor(
    private readonly context: BaseContext,
    private readonly model: TreeModel,
  ) {
    this.cursor = new RowCursor(() => model.rows);
    context.provide(phase.geometry, () => this.followRows(), 'high');
    context.provide(phase.afterDraw, () => this.keepFocus(), 'high');
  }

  get row(): TreeRow<Item> | undefined {
    return this.cursor.row as TreeRow<Item> | undefined;
  }

  /** Whether focus is anywhere in the tree. */
  get hasFocus(): boolean {
    return this.context.dom.matches(':focus-within');
  }

  /** Moves the tab stop, without taking focus or scrolling. */
  place(index: number): void {
    if (index < 0) return;
    this.cursor.index = index;
    this.index = this.cursor.index;
    this.key = this.row?.key;
    this.context.requestUpdate();
  }

  /** Moves the tab stop and scrolls to it, without taking focus. */
  reveal(index: number): void {
    this.place(index);
    this.context.viewport.scrollTo(this.index);
  }

  /** Moves the tab stop, scrolls to it and focuses it at once. */
  moveTo(index: number): void {
    this.reveal(index);
    this.context.updateNow();
    this.focus();
  }

  /** Focuses the row with the tab stop, or the tree itself when it has no rows. */
  focus(): void {
    const { viewport } = this.context;
    (viewport.elementAt(this.index) ?? viewport.scroller)?.focus({ preventScroll: true });
  }

  readonly onFocusIn = (event: FocusEvent): void => {
    const { viewport } = this.context;
    const index = viewport.indexFromEvent(event);
    if (index >= 0 && (index !== this.index || !this.cursor.isSet)) this.place(index);
    if (event.target === viewport.scroller && this.index >= 0) this.focus();
  };

  /** The browser's own scroll to a row reached by Tab knows nothing of sticky rows. */
  readonly onKeyUp = (event: KeyboardEvent): void => {
    if (event.key === 'Tab' && (event.target as Element).matches('.node')) {
      this.context.viewport.scrollTo(this.index);
    }
  };

  /** A node that has been hidden hands the tab stop to its nearest shown ancestor. */
  private followRows(): void {
    const { viewport, dom } = this.context;
    const { rows } = this.model;
    const tree = this.model.sync();
    const inContent = !dom.shadowRoot?.activeElement && viewport.scroller?.matches(':focus-within');
    this.contentHolder = inContent ? { key: this.key } : undefined;
    const node = rows.indexOf(this.key) < 0 ? tree.find(this.key) : undefined;
    const shown = node && ancestorsOf(node).find(({ key }) => rows.indexOf(key) >= 0);
    if (shown) this.cursor.index = rows.indexOf(shown.key);
    this.index = this.cursor.index;
    if (this.cursor.isSet && rows.count) this.key = this.row?.key;
  }

  /**
   * Focus that is on a row, or on the tree for want of rows, follows the tab stop. So does focus in
   * rendered content that was removed, or that now draws another node.
   */
  private keepFocus(): void {
    const { viewport, dom } = this.context;
    const holder = this.contentHolder;
    this.contentHolder = undefined;
    if (holder && (!this.hasFocus || this.model.rows.indexOf(holder.key) < 0)) return this.focus();
    const focused = dom.shadowRoot?.activeElement;
    const stop = viewport.elementAt(this.index);
    if (stop && focused !== stop && focused?.matches('.node, .scroller')) this.focus();
  }
}
