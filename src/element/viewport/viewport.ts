import type { ReactiveController, ReactiveElement } from 'lit';
import { sameKey, type Key } from '../../collection-view/keys.js';
import { rowAt, type Row, type RowModel } from '../../rows/rows.js';
import { indexNear, ScrollAnchor } from './anchor.js';
import { framesOf, heightOf, readGeometry, sameGeometry, type Geometry } from './geometry.js';
import { Heights } from './heights.js';
import { RowPool, type RowBox } from './row-pool.js';
import { ScrollMap } from './scroll-map.js';
import { ScrollerWatch } from './scroller-watch.js';
import { stickyAncestors, stuckRows } from './sticky.js';

export interface ViewportOptions<T> {
  rows(): RowModel<T>;
  renderRow(row: Row<T>, index: number): unknown;
  /** Rows that stay mounted out of view: the focused one, an open editor's. -1 is ignored. */
  pinned?(): number[];
  /** Whether rows may differ in height. Otherwise each is `--x-row-height` and none is measured. */
  measured?(): boolean;
  /** Whether enclosing groups and nodes stick to the top. */
  sticky?(): boolean;
  /** Runs once the size is known and before rows are rendered. True renders every row anew. */
  beforeDraw?(): boolean;
  afterDraw?(): void;
  /** Runs when the row that held focus has left the data. */
  onFocusLost?(): void;
}

export type Alignment = 'nearest' | 'start' | 'center' | 'end';

/** Rows drawn beyond each edge of the view. */
const OVERSCAN = 2;
/** Measuring rows can bring more into view; this bounds the rounds of one draw. */
const MAX_PASSES = 4;

/**
 * Draws the rows that are in view. The host renders a `.scroller` with a `.canvas` child that it
 * leaves empty; the canvas's siblings are taken to be a sticky header and footer.
 */
export class Viewport<T> implements ReactiveController {
  scroller?: HTMLElement;
  /** The first and last row in view, inclusive; `last` is below `first` when there is none. */
  first = 0;
  last = -1;
  scrollLeft = 0;
  private canvas?: HTMLElement;
  private geometry: Geometry = { header: 0, visible: 0, width: 0 };
  private readonly heights = new Heights();
  private readonly map = new ScrollMap();
  private readonly anchor = new ScrollAnchor();
  private readonly pool: RowPool;
  private probe?: HTMLElement;
  private target?: { index: number; align: Alignment; within: number };
  private watch?: ScrollerWatch;
  private drawnCount = 0;
  private drawing = false;

  constructor(
    private readonly host: ReactiveElement,
    private readonly options: ViewportOptions<T>,
  ) {
    this.pool = new RowPool(host);
    host.addController(this);
  }

  get width(): number {
    return this.geometry.width;
  }

  /** How many rows Page Up and Page Down move. */
  get pageSize(): number {
    return Math.max(1, this.last - this.first - 1);
  }

  get isAtEnd(): boolean {
    return this.map.maxOffset - this.map.offset < 2;
  }

  /** The first row in view and how many of its pixels are scrolled away; `scrollTo` restores it. */
  get position(): { index: number; within: number } {
    return (
      this.target ?? { index: this.first, within: this.map.offset - this.heights.top(this.first) }
    );
  }

  /** Brings a row into view: now, or with the host's pending update, or once it is shown. */
  scrollTo(index: number, align: Alignment = 'nearest', within = 0): void {
    if (index < 0) return;
    this.target = { index, align, within };
    if (!this.host.isUpdatePending) this.draw(false);
  }

  /** What `renderRow` drew for a row, if it is mounted. */
  elementAt(index: number): HTMLElement | undefined {
    const box = this.pool.boxes.find((candidate) => candidate.index === index);
    return (box?.element.firstElementChild ?? undefined) as HTMLElement | undefined;
  }

  /** The row in which an event happened, slotted content included; or -1. */
  indexFromEvent(event: Event): number {
    const path = event.composedPath();
    return this.indexOfBox(this.pool.boxes.find(({ element }) => path.includes(element)));
  }

  /** The row that shows at a point of the window, or -1. */
  indexFromPoint(x: number, y: number): number {
    const holds = (element?: HTMLElement): boolean => {
      const box = element?.getBoundingClientRect();
      return !!box && x >= box.left && x < box.right && y >= box.top && y < box.bottom;
    };
    if (!this.canvas || !holds(this.scroller) || framesOf(this.canvas).some(holds)) return -1;
    // A stuck row covers later rows, and comes before them.
    return this.indexOfBox(this.pool.boxes.find(({ element }) => holds(element)));
  }

  hostConnected(): void {
    this.pool.setConnected(true);
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.pool.setConnected(false);
    this.unbind();
  }

  hostUpdated(): void {
    this.draw();
  }

  /** Draws now. Unless `all` is set, rows that stay in place are not rendered again. */
  draw(all = true): void {
    if (this.drawing || !this.bind()) return;
    const scroller = this.scroller as HTMLElement;
    const root = this.host.shadowRoot;
    const focused = root?.activeElement ?? null;
    const focusedBox = this.pool.boxes.find(({ element }) => element.contains(focused));
    const focusedKey: Key = focusedBox?.key;
    this.drawing = true;
    try {
      // A scroller that was hidden or moved has lost its scrollTop, and the map knows better.
      if (this.geometry.visible && scroller.clientHeight) this.map.follow(scroller.scrollTop);
      this.scrollLeft = scroller.scrollLeft;
      this.layOut(all);
    } finally {
      this.drawing = false;
    }
    const kept = root?.activeElement === focused && sameKey(focusedBox?.key, focusedKey);
    if (focusedBox && !kept) this.options.onFocusLost?.();
    this.options.afterDraw?.();
  }

  private layOut(all: boolean): void {
    const { heights, map, options, pool } = this;
    const [scroller, canvas] = [this.scroller, this.canvas] as HTMLElement[];
    const { scrolling, pressed } = this.watch as ScrollerWatch;
    const rows = options.rows();
    const measured = options.measured?.() ?? false;
    let top = heights.indexAt(map.offset, this.drawnCount);
    const within = map.offset - heights.top(top);
    if (!this.target) top = Math.max(0, top + this.anchor.drift(rows));
    const reshuffled = pool.boxes.some(({ key, index }) => !sameKey(rowAt(rows, index)?.key, key));
    if (!measured) heights.clear();
    else if (reshuffled || rows.count !== this.drawnCount) {
      heights.follow((key, index) => indexNear(rows, key, index));
    }
    canvas.classList.toggle('measured', measured);

    // The last rows may prove taller than thought, and the user who scrolled to the end wants it.
    const scrolledToEnd = scrolling && !all && map.offset > 0 && this.isAtEnd;
    const wasHidden = !this.geometry.visible;
    if (all || wasHidden) {
      const standard = heightOf(this.probe as HTMLElement) || heights.standard;
      if (standard !== heights.standard) heights.clear();
      heights.standard = standard;
    }
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      if (this.fitCanvas(rows.count) || all || wasHidden)
        this.geometry = readGeometry(scroller, canvas);
      map.visible = this.geometry.visible;
      if (!map.visible && rows.count) {
        this.anchor.hold(rows, top);
        map.offset = heights.top(top) + within;
        return;
      }
      map.moveTo(scrolledToEnd ? Infinity : heights.top(top) + within);
      if (this.target) map.moveTo(this.offsetFor(rows, this.target));
      if (all || !scrolling || this.target || map.isNearEnd || wasHidden) this.restScroller();
      this.mount(rows, !pass && ((options.beforeDraw?.() ?? false) || all));
      if (!measured || !this.measureRows()) break;
    }
    this.target = undefined;
    if (map.offset) this.anchor.hold(rows, this.first);
    else this.anchor.release();
    if ((all || !scrolling) && !pressed) pool.sortElements(canvas);
  }

  /** Returns whether the canvas changed height. */
  private fitCanvas(count: number): boolean {
    const before = this.map.canvasHeight;
    this.drawnCount = count;
    this.map.total = this.heights.top(count);
    (this.canvas as HTMLElement).style.height = `${String(this.map.canvasHeight)}px`;
    return before !== this.map.canvasHeight;
  }

  private restScroller(): void {
    const { map } = this;
    const scroller = this.scroller as HTMLElement;
    if (Math.abs(scroller.scrollTop - map.restingScrollTop) >= 1) {
      scroller.scrollTop = map.restingScrollTop;
    }
    map.scrollTop = scroller.scrollTop;
  }

  private offsetFor(rows: RowModel<T>, target: NonNullable<Viewport<T>['target']>): number {
    const { heights, map } = this;
    const index = Math.min(target.index, rows.count - 1);
    if (index < 0) return 0;
    const top = heights.top(index);
    if (target.align === 'start') return top + target.within;
    const atEnd = top + heights.of(index) - map.visible;
    if (target.align !== 'nearest') return target.align === 'end' ? atEnd : (top + atEnd) / 2;
    const stuck = this.options.sticky?.() ? stickyAncestors(rows, heights, index, map.visible) : [];
    const covered = stuck.reduce((sum, at) => sum + heights.of(at), 0);
    return Math.min(Math.max(map.offset, atEnd), top - covered);
  }

  private mount(rows: RowModel<T>, all: boolean): void {
    const { heights, map, options, pool } = this;
    const { count } = rows;
    this.first = heights.indexAt(map.offset, count);
    this.last = count ? heights.indexAt(map.offset + map.visible - 1, count) : -1;
    const stuck =
      count && options.sticky?.() ? stuckRows(rows, heights, map.offset, map.visible) : [];
    const indices = new Set([...stuck, ...(options.pinned?.() ?? [])]);
    for (let index = this.first - OVERSCAN; index <= this.last + OVERSCAN; index++)
      indices.add(index);
    const wanted = [...indices]
      .filter((index) => index >= 0 && index < count)
      .sort((a, b) => a - b)
      .map((index) => {
        const row = rows.at(index);
        return { index, row, key: row.key };
      });
    for (const { element } of pool.assign(this.canvas as HTMLElement, wanted)) {
      this.watch?.sizes.unobserve(element);
    }
    let stuckTop = this.geometry.header;
    pool.boxes.forEach((box, at) => {
      if (all || box.stale) pool.fill(box, options.renderRow(wanted[at].row, box.index));
      const isStuck = stuck.includes(box.index);
      const y = isStuck ? stuckTop : map.toCanvas(heights.top(box.index));
      if (isStuck) stuckTop += heights.of(box.index);
      this.place(box, y, isStuck);
    });
  }

  private place(box: RowBox, y: number, isStuck: boolean): void {
    const place = `${String(y)}${isStuck ? 's' : ''}`;
    if (box.place === place) return;
    box.place = place;
    box.element.classList.toggle('stuck', isStuck);
    box.element.style.top = `${String(y)}px`;
  }

  /** Returns whether any height was not as assumed. */
  private measureRows(): boolean {
    let changed = false;
    for (const { element, index, key } of this.pool.boxes) {
      this.watch?.sizes.observe(element);
      changed = this.heights.set(index, key, heightOf(element) || this.heights.standard) || changed;
    }
    return changed;
  }

  private indexOfBox(box?: RowBox): number {
    return box ? indexNear(this.options.rows(), box.key, box.index) : -1;
  }

  /** Finds the host's elements and listens to them. Returns false while there are none. */
  private bind(): boolean {
    const canvas = this.host.shadowRoot?.querySelector<HTMLElement>('.scroller > .canvas');
    if (canvas !== this.canvas || !this.host.isConnected) this.unbind();
    if (!canvas || !this.host.isConnected) return false;
    if (!this.watch) this.listen(canvas, canvas.parentElement as HTMLElement);
    for (const frame of framesOf(canvas)) this.watch?.sizes.observe(frame);
    return true;
  }

  private listen(canvas: HTMLElement, scroller: HTMLElement): void {
    this.canvas = canvas;
    this.scroller = scroller;
    const probe = (this.probe ??= document.createElement('div'));
    probe.className = 'row-probe';
    scroller.append(probe);
    this.watch = new ScrollerWatch(scroller, {
      onScroll: () => {
        this.redraw(false);
      },
      onResize: () => {
        const same = sameGeometry(readGeometry(scroller, canvas), this.geometry);
        if (!same || heightOf(probe) !== this.heights.standard) this.redraw(true);
        else if (this.options.measured?.()) this.redraw(false);
      },
    });
    this.watch.sizes.observe(probe);
  }

  private unbind(): void {
    this.watch?.stop();
    this.watch = undefined;
    this.geometry = { ...this.geometry, visible: 0 };
  }

  /** A pending update draws anyway, and until then the host's rows may be half changed. */
  private redraw(all: boolean): void {
    if (!this.host.isUpdatePending) this.draw(all);
  }
}
