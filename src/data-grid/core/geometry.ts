import { sameList } from '../../collection-view/same-list.js';
import { memo } from '../../rows/memo.js';
import { windowOf } from '../../element/window.js';
import { isRtl, type GridBase } from './base.js';
import type { ColumnSet } from './columns/column-set.js';
import type { GridColumn } from './columns/grid-column.js';
import { estimateWidth, NARROWEST } from './columns/widths.js';
import { gutterMark, utilityColumn } from './points.js';
import type { ColumnPosition, Pin, UtilityColumn } from './position.js';

const UTILITY_WIDTH = 36;
const MARK_WIDTH = 20;
/** Up to this many positions, all are drawn. */
const FEW = 24;
/** Pixels drawn beyond each side of the view. */
const OVERSCAN = 240;
/** Pinned columns that would cover more of the view than this scroll with the rest. */
const MOST_PINNED = 0.7;

/**
 * Where the columns are, and which are drawn. Widths and offsets go into one style sheet, so a
 * cell needs only its class, and resizing a column touches no cell.
 */
export class ColumnGeometry {
  positions: ColumnPosition[] = [];
  /** The positions in view, the pinned ones and the cursor's. */
  drawn: ColumnPosition[] = [];
  /** The room for drag handles and locks, before the first position. */
  gutter = 0;
  total = 0;
  private pinned = { left: 0, right: 0 };
  private readonly placed = memo<void>();
  private range = [0, 0];
  private stuck = false;
  private sheet?: CSSStyleSheet;
  private rules = '';

  constructor(
    private readonly grid: GridBase,
    private readonly columns: ColumnSet,
  ) {}

  /** Whether the view has scrolled or grown past what is drawn. */
  get isStale(): boolean {
    const { offset, width } = this;
    const [start, end] = this.range;
    const isCovered = offset >= start && offset + width <= end;
    return this.sticks !== this.stuck || (this.positions.length > FEW && !isCovered);
  }

  /** The position that holds the expanders of a tree and the labels of groups. */
  get first(): ColumnPosition | undefined {
    return this.positions.find(({ column }) => column);
  }

  positionOf(column: GridColumn): ColumnPosition | undefined {
    return this.positions.find((position) => position.column === column);
  }

  /** Places the positions, if anything about them has changed. */
  measure(): void {
    const { grid, columns } = this;
    const marks = grid.read(gutterMark).filter((mark) => mark.isShown()).length;
    const utilities = grid.read(utilityColumn).filter((utility) => utility.isShown());
    this.placed([columns.shown, marks, ...utilities], () => this.place(utilities, marks));
  }

  private place(utilities: readonly UtilityColumn[], marks: number): void {
    const { columns } = this;
    const { shown, sample } = columns;
    this.gutter = this.total = this.pinned.left = marks && marks * MARK_WIDTH + 8;
    this.pinned.right = 0;
    this.positions = [];
    const add = (key: string, width: number, pin: Pin, more?: Partial<ColumnPosition>): void => {
      const index = this.positions.length;
      const className = `cell c${index} ${more?.column?.align ?? 'utility'}`;
      const position = { key, index, width, pin, className, start: this.total };
      this.positions.push({ ...position, columnIndex: -1, stretches: false, ...more });
      this.total += width;
      if (pin) this.pinned[pin] += width;
    };
    for (const utility of shown.length ? utilities : [])
      add(utility.key, UTILITY_WIDTH, 'left', { utility });
    shown.forEach((column, columnIndex) => {
      const asked = columns.widthOf(column);
      const width = asked ?? column.naturalWidth ?? estimateWidth(column, sample);
      if (sample.length && !asked) column.naturalWidth = width;
      const more = { column, columnIndex, stretches: !asked };
      add(`:${column.id}`, Math.max(NARROWEST, Math.round(width)), columns.pinOf(column), more);
    });
  }

  /** Chooses the positions to draw. */
  chooseDrawn(cursor: number): void {
    const { positions, offset, width } = this;
    if (this.isStale) this.range = [offset - OVERSCAN, offset + width + OVERSCAN];
    const [start, end] = this.range;
    const isNear = (position: ColumnPosition): boolean =>
      position.start < end && position.start + position.width > start;
    const drawn = positions.filter(
      (position) =>
        positions.length <= FEW || position.pin || position.index === cursor || isNear(position),
    );
    if (!sameList(drawn, this.drawn)) this.drawn = drawn;
    this.stuck = this.sticks;
    this.writeRules();
  }

  /** Scrolls sideways until the position is clear of the pinned columns. */
  reveal(position: ColumnPosition): void {
    const { scroller } = this.grid.viewport;
    if (!scroller || (position.pin && this.sticks) || this.total <= this.width) return;
    const { left, right } = this.sticks ? this.pinned : { left: 0, right: 0 };
    const least = position.start + position.width + right - this.width;
    const offset = Math.min(
      Math.max(this.offset, least),
      position.index ? position.start - left : 0,
    );
    if (offset !== this.offset) scroller.scrollLeft = isRtl(this.grid) ? -offset : offset;
  }

  private get offset(): number {
    return this.total > this.width ? Math.abs(this.grid.viewport.scroller?.scrollLeft ?? 0) : 0;
  }

  private get width(): number {
    return this.grid.viewport.width || windowOf(this.grid.dom).innerWidth;
  }

  private get sticks(): boolean {
    const { pinned, width } = this;
    return this.total > width && pinned.left + pinned.right <= width * MOST_PINNED;
  }

  private writeRules(): void {
    const { total, stuck, pinned } = this;
    const { dom } = this.grid;
    const stick = (side: string, inset: number): string =>
      stuck
        ? `position:sticky;z-index:1;background-color:inherit;inset-inline-${side}:${inset}px;`
        : '';
    let rules = `.scroller>.wide,.row{min-width:${total}px}`;
    rules += `.row>.gutter{width:${this.gutter}px;${stick('start', 0)}}`;
    // Firefox leaves sticky cells unstuck when it lays out a contained row by itself.
    if (stuck) rules += '.canvas>.row-box{contain:style;isolation:isolate}';
    // The room of the columns that are not drawn is not free for the others to grow into.
    const mayStretch = this.drawn.length === this.positions.length;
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
    const root = dom.renderRoot as ShadowRoot;
    const sheets = root.adoptedStyleSheets;
    if (!this.sheet || sheets.at(-1) !== this.sheet) {
      // It goes last, also after the styles of a feature that has just arrived.
      const others = sheets.filter((sheet) => sheet !== this.sheet);
      this.sheet = new (dom.ownerDocument.defaultView ?? window).CSSStyleSheet();
      root.adoptedStyleSheets = [...others, this.sheet];
    } else if (rules === this.rules) return;
    this.sheet.replaceSync((this.rules = rules));
  }
}
