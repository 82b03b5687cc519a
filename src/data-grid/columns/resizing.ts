import type { XDataGrid } from '../data-grid.js';
import { HEADER } from '../input/cursor.js';
import { isOn, placeOf } from '../input/pointer.js';
import type { GridColumn } from './grid-column.js';
import { fittingWidth, NARROWEST, WIDEST } from './widths.js';

/** Changes the widths of columns: by their edge, by steps, or to fit. */
export class Resizing<T> {
  constructor(private readonly host: XDataGrid<T>) {
    host.addEventListener('pointerdown', (event) => this.press(event));
  }

  step(column: GridColumn<T>, pixels: number): void {
    this.setAndSay(column, this.drawnWidth(column) + pixels);
  }

  fit(column: GridColumn<T>): void {
    this.setAndSay(column, fittingWidth(this.host, column));
  }

  private drawnWidth(column: GridColumn<T>): number {
    const { track, cursor } = this.host;
    const slot = track.slotOf(column)!;
    return cursor.cellAt(HEADER, slot)?.offsetWidth ?? slot.width;
  }

  private set(column: GridColumn<T>, wanted: number): number {
    const { columnSet, track, viewport } = this.host;
    // Earlier columns stop stretching, or the edge would not stay under the pointer.
    const earlier =
      track.total < viewport.width ? track.slots.slice(0, track.slotOf(column)?.index) : [];
    for (const slot of earlier) {
      if (slot.stretches) columnSet.change(slot.column!, { width: this.drawnWidth(slot.column!) });
    }
    const width = Math.round(Math.min(Math.max(wanted, NARROWEST), WIDEST));
    columnSet.change(column, { width });
    return width;
  }

  private setAndSay(column: GridColumn<T>, wanted: number): void {
    const { live, words } = this.host;
    const width = this.set(column, wanted);
    live.announce(words.say('gridColumnWidth', { column: column.header, width }));
  }

  private press(down: PointerEvent): void {
    const { host } = this;
    const place = !down.button && isOn(down, 'resizer') ? placeOf(host, down) : undefined;
    const column = place?.slot?.column;
    if (!column) return;
    const before = host.columnSet.layout;
    const width = this.drawnWidth(column);
    const scale = (place.element.getBoundingClientRect().width / width) * (host.isRtl ? -1 : 1);
    const edge = down.composedPath()[0] as HTMLElement;
    const ending = new AbortController();
    const options = { signal: ending.signal };
    const resize = ({ clientX }: PointerEvent): void => {
      this.set(column, width + (clientX - down.clientX) / scale);
    };
    const escape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      ending.abort();
      host.columnSet.layout = before;
      host.saved.changed();
    };
    edge.setPointerCapture(down.pointerId);
    edge.addEventListener('pointermove', resize, options);
    host.addEventListener('keydown', escape, options);
    for (const type of ['pointerup', 'pointercancel', 'lostpointercapture']) {
      host.addEventListener(type, () => ending.abort(), options);
    }
  }
}
