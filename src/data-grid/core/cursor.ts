import type { Key } from '../../collection-view/keys.js';
import { RowCursor } from '../../element/list/row-cursor.js';
import { indexNear } from '../../element/viewport/anchor.js';
import { rowAt, type Row } from '../../rows/rows.js';
import type { Bands } from './bands.js';
import type { GridBase, Item } from './base.js';
import type { ColumnGeometry } from './geometry.js';
import { cursorSet, isEditing, panel } from './points.js';
import type {
  CellAddress,
  CellTarget,
  ColumnPosition,
  RowAddress,
  RowElement,
} from './position.js';

/** The cell that is the grid's one tab stop. It holds to its row and column when they move. */
export class Cursor {
  private readonly inBody: RowCursor<Item>;
  /** Its row, while that is not in the body. */
  private outside?: RowAddress;
  private held = { key: '', index: 0 };
  private wantsFocus = false;
  private hadFocus = false;

  constructor(
    private readonly grid: GridBase,
    private readonly bands: Bands,
    private readonly geometry: ColumnGeometry,
  ) {
    this.inBody = new RowCursor(() => grid.rows);
  }

  get address(): RowAddress {
    const { bands, outside } = this;
    if (outside) return bands.nearest(outside);
    return this.grid.rows.count ? bands.inBody(this.inBody.index) : bands.nearest(bands.inBody(0));
  }

  get cell(): CellAddress {
    return { ...this.address, position: this.position };
  }

  /** Its index in the body, or -1 in another band. */
  get rowIndex(): number {
    const { band, index } = this.address;
    return band === this.bands.body ? index : -1;
  }

  get row(): Row<Item> | undefined {
    return rowAt(this.grid.rows, this.rowIndex);
  }

  get position(): ColumnPosition | undefined {
    const { positions } = this.geometry;
    const { key, index } = this.held;
    const position =
      positions[index]?.key === key
        ? positions[index]
        : (positions.find((other) => other.key === key) ?? positions.at(index) ?? positions.at(-1));
    if (position && key) this.held = position;
    return position;
  }

  get element(): HTMLElement | undefined {
    return this.position && this.cellAt(this.address, this.position);
  }

  /** The key of the record that has focus, as it was last drawn. */
  get focusedKey(): Key {
    const focused = this.grid.dom.shadowRoot?.activeElement;
    return focused?.closest<RowElement>('.canvas [role=row]')?.rowKey;
  }

  /** Moves the tab stop, and neither focus nor the view. */
  set(wanted: RowAddress, position: ColumnPosition | undefined = this.position): void {
    const { grid, bands } = this;
    const to = bands.nearest(wanted);
    for (const listener of grid.read(cursorSet)) listener(to);
    const { band, index } = this.address;
    const isThere = to.band === band && to.index === index && position === this.position;
    if (isThere && this.inBody.isSet) return;
    if (to.band === bands.body) this.follow(to.index);
    else this.outside = to;
    if (position) this.held = position;
    grid.requestUpdate();
  }

  /** Moves there, scrolls the cell into view and focuses it with the next update. */
  moveTo(address: RowAddress, position: ColumnPosition | undefined = this.position): void {
    this.set(address, position);
    this.wantsFocus = true;
    this.reveal();
  }

  /** Scrolls the cursor's cell into view with the next update. */
  reveal(): void {
    const { grid, position } = this;
    grid.requestUpdate();
    if (!this.outside) grid.viewport.scrollTo(this.rowIndex);
    if (position) this.geometry.reveal(position);
  }

  /** Stays with a record that is now at this index of the body. */
  follow(index: number): void {
    this.outside = undefined;
    this.inBody.index = index;
  }

  /** Ties the cursor to the record that it is on. Until then it is on whichever row is first. */
  pin(): void {
    if (!this.outside && !this.inBody.isSet) this.inBody.index = 0;
  }

  /** Returns to the first row, for when the rows are wholly others. */
  reset(): void {
    this.inBody.reset();
  }

  /** The drawn element of a cell. */
  cellAt(address: RowAddress, { index }: ColumnPosition): HTMLElement | undefined {
    const selector = `.scroller [aria-rowindex="${this.bands.numberOf(address)}"] > .c${index}`;
    return this.grid.dom.renderRoot.querySelector<HTMLElement>(selector) ?? undefined;
  }

  /** Follows slots and shadow roots outward, so rendered content counts as part of its cell. */
  locate(target: EventTarget | null | undefined): CellTarget | undefined {
    const { dom } = this.grid;
    for (let node = target as Element | null; node && node !== dom;) {
      const parent = node.parentNode as RowElement | null;
      if (parent?.role === 'row' && parent.getRootNode() === dom.renderRoot) {
        return this.targetIn(parent, node as HTMLElement);
      }
      node = node.assignedSlot ?? parent ?? (node as unknown as ShadowRoot).host;
    }
    return undefined;
  }

  /** The cell or gutter of an event. Details panels keep their events to themselves. */
  targetOf(event: Event): CellTarget | undefined {
    const target = this.locate(event.composedPath()[0]);
    return target?.element.matches('.details') ? undefined : target;
  }

  /** Call before an update, which may remove the focused element. */
  noteFocus(): void {
    this.hadFocus = !!this.grid.viewport.scroller?.matches(':focus-within');
  }

  /** Call after an update: focuses the cursor's cell if that was asked for, or focus went astray. */
  restoreFocus(): void {
    const { grid, wantsFocus, hadFocus } = this;
    this.wantsFocus = this.hadFocus = false;
    if (!wantsFocus && !hadFocus) return;
    const { activeElement, body } = grid.dom.ownerDocument;
    const inner = grid.dom.shadowRoot?.activeElement;
    const isAstray = inner ? inner.matches('.cell[tabindex="-1"]') : activeElement === body;
    const isInEditor = isEditing(grid) && !!this.element?.matches(':focus-within');
    const isInPanel = grid.read(panel).some((each) => each.holdsFocus?.());
    if ((wantsFocus || isAstray) && !isInEditor && !isInPanel) this.focus();
  }

  focus(options?: FocusOptions): void {
    const { address } = this;
    // Focus that fell back to the header of an empty grid stays there when rows arrive.
    if (address.band === this.bands.header && this.position) this.outside = address;
    (this.element ?? this.grid.viewport.scroller)?.focus({ preventScroll: true, ...options });
  }

  private targetIn(parent: RowElement, element: HTMLElement): CellTarget | undefined {
    const { bands, grid } = this;
    const position = this.geometry.positions[Number(element.ariaColIndex) - 1];
    const number = Number(parent.ariaRowIndex);
    if (!('rowKey' in parent)) return { ...bands.at(number), position, element };
    const index = indexNear(grid.rows, parent.rowKey, number - bands.numberOf(bands.inBody(0)));
    if (index < 0) return undefined;
    return { ...bands.inBody(index), row: rowAt(grid.rows, index), position, element };
  }
}
