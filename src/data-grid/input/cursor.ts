import type { Key } from '../../collection-view/keys.js';
import { rowAt, type Row } from '../../rows/rows.js';
import { RowCursor } from '../../element/list/row-cursor.js';
import { indexNear } from '../../element/viewport/anchor.js';
import type { Slot } from '../columns/track.js';
import type { XDataGrid } from '../data-grid.js';

/** The header's row index. The new row and the totals row come after the rows of the data. */
export const HEADER = -1;

/** Where in the grid a node is. */
export interface Place<T> {
  row: number;
  /** None in a row's gutter or details. */
  slot?: Slot<T>;
  /** The cell, gutter or details panel. */
  element: HTMLElement;
}

/** A row's element, which knows its key because its index may be out of date. */
type RowElement = HTMLElement & { rowKey?: Key };

/** The cell that is the grid's one tab stop. It holds to its row and column when they move. */
export class Cursor<T> {
  private readonly body: RowCursor<T>;
  private zone: 'head' | 'body' | 'new' | 'totals' = 'body';
  private held = { key: '', index: 0 };
  private wantsFocus = false;
  private hadFocus = false;

  constructor(private readonly host: XDataGrid<T>) {
    this.body = new RowCursor(() => host.rows);
  }

  /** The index of the last row that the cursor can reach. */
  get lastRow(): number {
    const { rows, editing, aggregates } = this.host;
    return rows.count - 1 + Number(editing.hasNewRow) + Number(aggregates.hasTotals);
  }

  get rowIndex(): number {
    const { zone } = this;
    const { count } = this.host.rows;
    if (zone === 'head') return HEADER;
    if (zone === 'body' && count) return this.body.index;
    return zone === 'totals' ? this.lastRow : Math.min(count, this.lastRow);
  }

  get row(): Row<T> | undefined {
    return rowAt(this.host.rows, this.rowIndex);
  }

  get slot(): Slot<T> | undefined {
    const { slots } = this.host.track;
    const { key, index } = this.held;
    const slot =
      slots[index]?.key === key
        ? slots[index]
        : (slots.find((other) => other.key === key) ?? slots.at(index) ?? slots.at(-1));
    if (slot && key) this.held = slot;
    return slot;
  }

  get element(): HTMLElement | undefined {
    return this.slot && this.cellAt(this.rowIndex, this.slot);
  }

  /** Moves the tab stop, and neither focus nor the view. */
  set(row: number, slot: Slot<T> | undefined = this.slot): void {
    const { rows, editing } = this.host;
    const index = Math.min(row, this.lastRow);
    editing.activeRow.cursorMovedTo(index);
    if (index === this.rowIndex && slot === this.slot && this.body.isSet) return;
    const isNew = index === rows.count && editing.hasNewRow;
    this.zone = index < 0 ? 'head' : index < rows.count ? 'body' : isNew ? 'new' : 'totals';
    if (this.zone === 'body') this.body.index = index;
    if (slot) this.held = slot;
    this.host.requestUpdate();
  }

  /** Moves there, scrolls the cell into view and focuses it with the next update. */
  moveTo(row: number, slot: Slot<T> | undefined = this.slot): void {
    this.set(row, slot);
    this.wantsFocus = true;
    this.reveal();
  }

  /** Scrolls the cursor's cell into view with the next update. */
  reveal(): void {
    const { host, slot } = this;
    host.requestUpdate();
    if (this.zone === 'body') host.viewport.scrollTo(this.rowIndex);
    if (slot) host.track.reveal(slot);
  }

  /** Stays with a record that is now at this index. */
  follow(row: number): void {
    this.zone = 'body';
    this.body.index = row;
  }

  /** Ties the cursor to the record that it is on. Until then it is on whichever row is first. */
  pin(): void {
    if (this.zone === 'body' && !this.body.isSet) this.body.index = 0;
  }

  /** The key of the record that has focus, as it was last drawn. */
  get focusedKey(): Key {
    const row = this.host.shadowRoot?.activeElement?.closest<RowElement>('.canvas [role=row]');
    return row?.rowKey;
  }

  /** Returns to the first row, for when the rows are wholly others. */
  reset(): void {
    this.body.reset();
  }

  cellAt(row: number, { index }: Slot<T>): HTMLElement | undefined {
    const selector = `.scroller [aria-rowindex="${row + 2}"] > .c${index}`;
    return this.host.renderRoot.querySelector<HTMLElement>(selector) ?? undefined;
  }

  /** Follows slots and shadow roots outward, so rendered content counts as part of its cell. */
  locate(target: EventTarget | null | undefined): Place<T> | undefined {
    const { host } = this;
    for (let node = target as Element | null; node && node !== host;) {
      const parent = node.parentNode as RowElement | null;
      if (parent?.role === 'row' && parent.getRootNode() === host.renderRoot) {
        const drawnAt = Number(parent.ariaRowIndex) - 2;
        const row = 'rowKey' in parent ? indexNear(host.rows, parent.rowKey, drawnAt) : drawnAt;
        const slot = host.track.slots[Number(node.ariaColIndex) - 1] as Slot<T> | undefined;
        return row < 0 && drawnAt >= 0 ? undefined : { row, slot, element: node as HTMLElement };
      }
      node = node.assignedSlot ?? parent ?? (node as unknown as ShadowRoot).host;
    }
    return undefined;
  }

  /** Call before an update, which may remove the focused element. */
  noteFocus(): void {
    this.hadFocus = !!this.host.viewport.scroller?.matches(':focus-within');
  }

  /** Call after an update: focuses the cursor's cell if that was asked for, or focus went astray. */
  restoreFocus(): void {
    const { host, wantsFocus, hadFocus } = this;
    this.wantsFocus = this.hadFocus = false;
    if (!wantsFocus && !hadFocus) return;
    const { activeElement, body } = host.ownerDocument;
    const inner = host.shadowRoot?.activeElement;
    const isAstray = inner ? inner.matches('.cell[tabindex="-1"]') : activeElement === body;
    const { element } = this;
    const isInEditor = host.editing.isEditing && !!element?.matches(':focus-within');
    if ((wantsFocus || isAstray) && !isInEditor && !host.popupMenu.isOpen) this.focus();
  }

  focus(options?: FocusOptions): void {
    // Focus that fell back to the header of an empty grid stays there when rows arrive.
    if (this.rowIndex === HEADER && this.slot) this.zone = 'head';
    (this.element ?? this.host.viewport.scroller)?.focus({ preventScroll: true, ...options });
  }
}
