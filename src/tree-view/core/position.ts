import type { Key } from '../../collection-view/keys.js';
import { phase } from '../../element/features/phases.js';
import { rowAt } from '../../rows/rows.js';
import type { BaseContext } from './base.js';
import type { TreeCursor } from './cursor.js';
import type { TreeModel } from './model.js';
import { notifyLayoutChange } from './points.js';

/** Where the user is in the tree, by key. */
export interface Position {
  focused?: Key;
  /** The first node in view, and how many of its pixels are scrolled away. */
  scroll?: { key: Key; offset: number };
}

/** Brings the cursor and the scroll back after a filter, an empty spell or a restored layout. */
export class PositionKeeper {
  /** Where to go once the data and the open lazy nodes have loaded. */
  private pending?: Position;
  private beforeFilter?: Position;
  private lastScroll?: Position['scroll'];

  constructor(
    private readonly context: BaseContext,
    private readonly model: TreeModel,
    private readonly cursor: TreeCursor,
  ) {
    context.provide(phase.query, () => this.goToPending(), 'high');
    context.provide(phase.afterDraw, () => this.noteScroll());
    // Nothing may jump under a user who has begun to work.
    for (const type of ['pointerdown', 'keydown', 'wheel']) {
      context.dom.addEventListener(type, () => this.cancelPending(), { passive: true });
    }
  }

  /** The position to save: one that the tree will return to, else the one that shows. */
  get current(): Position {
    const { index, within } = this.context.viewport.position;
    const row = index || within ? rowAt(this.model.rows, index) : undefined;
    const scroll = row && { key: row.key, offset: Math.round(within) };
    return this.pending ?? this.beforeFilter ?? { focused: this.cursor.key, scroll };
  }

  /** Goes to a position once its rows are there and no filter is set. */
  restore(position: Position): void {
    if (this.model.tree.filtered) this.beforeFilter = position;
    else this.pending = position;
  }

  cancelPending(): void {
    this.pending = undefined;
  }

  filterStarted(): void {
    this.beforeFilter = this.lastDrawn;
  }

  filterEnded(): void {
    this.pending ??= this.beforeFilter;
    this.beforeFilter = undefined;
  }

  private get lastDrawn(): Position {
    return { focused: this.cursor.key, scroll: this.lastScroll };
  }

  /** Scrolling is saved, but is too frequent and too slight for an event. */
  private noteScroll(): void {
    const { scroll } = this.current;
    const last = this.lastScroll;
    if (scroll?.key !== last?.key || scroll?.offset !== last?.offset) {
      notifyLayoutChange(this.context, { byUser: false });
    }
    this.lastScroll = scroll;
  }

  private goToPending(): void {
    const { context, model, cursor, pending } = this;
    const { rows } = model;
    const tree = model.sync();
    if (!context.data.all.count) {
      // Items are often emptied while new ones load.
      if (this.lastScroll) this.pending ??= this.beforeFilter ?? this.lastDrawn;
      return;
    }
    if (!model.isComplete || !pending || tree.filtered) return;
    this.pending = undefined;
    if (!cursor.hasFocus) cursor.place(rows.indexOf(pending.focused));
    const index = rows.indexOf(pending.scroll?.key);
    context.viewport.scrollTo(Math.max(0, index), 'start', index < 0 ? 0 : pending.scroll!.offset);
  }
}
