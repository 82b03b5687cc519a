import { memo } from '../../collection-view/memo.js';
import { windowOf } from '../../element/window.js';
import type { XDataGrid } from '../data-grid.js';
import type { Pin } from './column-set.js';
import type { GridColumn } from './grid-column.js';
import { estimateWidth, NARROWEST } from './widths.js';

/** A place in every row: a column of the data, the check boxes, or the details buttons. */
export interface Slot<T> {
  /** Never the same for a column and for one of the grid's own slots. */
  key: string;
  column?: GridColumn<T>;
  /** Among all slots. */
  index: number;
  /** Among the shown columns; negative for the grid's own slots. */
  columnIndex: number;
  start: number;
  width: number;
  stretches: boolean;
  pin: Pin;
  className: string;
}

const OWN_WIDTH = 36;
const MARK_WIDTH = 20;
/** Up to this many slots, all are drawn. */
const FEW = 24;
/** Pixels drawn beyond each side of the view. */
const OVERSCAN = 240;
/** Pinned columns that would cover more of the view than this scroll with the rest. */
const MOST_PINNED = 0.7;

/**
 * Where the columns are, and which are drawn. Widths and offsets go into one style sheet, so a
 * cell needs only its class, and resizing a column touches no cell.
 */
export class Track<T> {
  slots: Slot<T>[] = [];
  /** The slots in view, the pinned ones and the cursor's. */
  drawn: Slot<T>[] = [];
  /** The room for drag handles and locks, before the first slot. */
  gutter = 0;
  total = 0;
  private pinned = { left: 0, right: 0 };
  private readonly placed = memo<void>();
  private range = [0, 0];
  private stuck = false;
  private sheet?: CSSStyleSheet;
  private rules = '';

  constructor(private readonly host: XDataGrid<T>) {}

  /** Whether the view has scrolled or grown past what is drawn. */
  get isStale(): boolean {
    const { offset, width } = this;
    const [start, end] = this.range;
    const isCovered = offset >= start && offset + width <= end;
    return this.sticks !== this.stuck || (this.slots.length > FEW && !isCovered);
  }

  /** The slot that holds the expanders of a tree and the labels of groups. */
  get first(): Slot<T> | undefined {
    return this.slots.find(({ column }) => column);
  }

  slotOf(column: GridColumn<T>): Slot<T> | undefined {
    return this.slots.find((slot) => slot.column === column);
  }

  /** Places the slots, if anything about them has changed. */
  measure(): void {
    const { columnSet, selectionMode, reorderable, rowReadOnly, details } = this.host;
    const marks = Number(reorderable) + Number(!!rowReadOnly);
    const own = [selectionMode === 'checkbox', !!details.renderer, marks] as const;
    this.placed([columnSet.shown, ...own], () => this.place(...own));
  }

  private place(hasChecks: boolean, hasDetails: boolean, marks: number): void {
    const { columnSet } = this.host;
    const { shown, sample } = columnSet;
    this.gutter = this.total = this.pinned.left = marks && marks * MARK_WIDTH + 8;
    this.pinned.right = 0;
    this.slots = [];
    const add = (key: string, width: number, pin: Pin, more?: Partial<Slot<T>>): void => {
      const index = this.slots.length;
      const className = `cell c${index} ${more?.column?.align ?? 'own'}`;
      const slot = { key, index, width, pin, className, start: this.total };
      this.slots.push({ ...slot, columnIndex: -1, stretches: false, ...more });
      this.total += width;
      if (pin) this.pinned[pin] += width;
    };
    if (hasChecks && shown.length) add('check', OWN_WIDTH, 'left');
    if (hasDetails && shown.length) add('details', OWN_WIDTH, 'left');
    shown.forEach((column, columnIndex) => {
      const asked = columnSet.widthOf(column);
      const width = asked ?? column.naturalWidth ?? estimateWidth(column, sample);
      if (sample.length && !asked) column.naturalWidth = width;
      const more = { column, columnIndex, stretches: !asked };
      add(`:${column.id}`, Math.max(NARROWEST, Math.round(width)), columnSet.pinOf(column), more);
    });
  }

  /** Chooses the slots to draw. */
  frame(cursor: number): void {
    const { slots, offset, width } = this;
    if (this.isStale) this.range = [offset - OVERSCAN, offset + width + OVERSCAN];
    const [start, end] = this.range;
    const isNear = (slot: Slot<T>): boolean => slot.start < end && slot.start + slot.width > start;
    const drawn = slots.filter(
      (slot) => slots.length <= FEW || slot.pin || slot.index === cursor || isNear(slot),
    );
    const isSame = drawn.length === this.drawn.length && drawn.every((s, i) => s === this.drawn[i]);
    if (!isSame) this.drawn = drawn;
    this.stuck = this.sticks;
    this.writeRules();
  }

  /** Scrolls sideways until the slot is clear of the pinned columns. */
  reveal(slot: Slot<T>): void {
    const { scroller } = this.host.viewport;
    if (!scroller || (slot.pin && this.sticks) || this.total <= this.width) return;
    const { left, right } = this.sticks ? this.pinned : { left: 0, right: 0 };
    const least = slot.start + slot.width + right - this.width;
    const offset = Math.min(Math.max(this.offset, least), slot.index ? slot.start - left : 0);
    if (offset !== this.offset) scroller.scrollLeft = this.host.isRtl ? -offset : offset;
  }

  private get offset(): number {
    return this.total > this.width ? Math.abs(this.host.viewport.scroller?.scrollLeft ?? 0) : 0;
  }

  private get width(): number {
    return this.host.viewport.width || windowOf(this.host).innerWidth;
  }

  private get sticks(): boolean {
    const { pinned, width } = this;
    return this.total > width && pinned.left + pinned.right <= width * MOST_PINNED;
  }

  private writeRules(): void {
    const { total, stuck, pinned, host } = this;
    const stick = (side: string, inset: number): string =>
      stuck
        ? `position:sticky;z-index:1;background-color:inherit;inset-inline-${side}:${inset}px;`
        : '';
    let rules = `.scroller>.wide,.row{min-width:${total}px}`;
    rules += `.row>.gutter{width:${this.gutter}px;${stick('start', 0)}}`;
    // Firefox leaves sticky cells unstuck when it lays out a contained row by itself.
    if (stuck) rules += '.canvas>.row-box{contain:style;isolation:isolate}';
    // The room of the columns that are not drawn is not free for the others to grow into.
    const mayStretch = this.drawn.length === this.slots.length;
    let edge = this.gutter;
    for (const { index, start, width, stretches, pin, column } of this.drawn) {
      const end = start + width;
      rules += `.row>.c${index}{flex:${stretches && mayStretch ? width : 0} 0 ${width}px;`;
      if (pin === 'right') rules += 'order:2;';
      else if (start > edge) rules += `margin-inline-start:${start - edge}px;`;
      if (pin) rules += pin === 'left' ? stick('start', start) : stick('end', total - end);
      const isLast = pin === 'left' ? end === pinned.left : start === total - pinned.right;
      if (pin && column && isLast) {
        rules += `border-inline-${pin === 'left' ? 'end' : 'start'}:1px solid var(--_line)`;
      }
      rules += '}';
      // A margin would keep the cell from sticking, so the gap before it is a box.
      if (pin === 'right' && start > edge) {
        rules += `.row::after{content:'';order:1;flex:0 0 ${start - edge}px}`;
      }
      edge = end;
    }
    const root = host.renderRoot as ShadowRoot;
    if (!this.sheet || !root.adoptedStyleSheets.includes(this.sheet)) {
      this.sheet = new (host.ownerDocument.defaultView ?? window).CSSStyleSheet();
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.sheet];
    } else if (rules === this.rules) return;
    this.sheet.replaceSync((this.rules = rules));
  }
}
