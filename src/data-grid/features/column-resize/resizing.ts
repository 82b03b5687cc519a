import { capturePointer } from '../../../element/drag/capture.js';
import { isRtl } from '../../core/base.js';
import type { GridColumn } from '../../core/columns/grid-column.js';
import { NARROWEST, WIDEST } from '../../core/columns/widths.js';
import type { GridContext } from '../../core/context.js';
import { isOn } from '../../core/input/events.js';
import { layoutChanged } from '../../core/points.js';
import { fittingWidth } from './fit.js';
import { resizeWords } from './words.js';

/** Changes the widths of columns: by their edge, by steps, or to fit. */
export class Resizing {
  constructor(private readonly grid: GridContext) {
    grid.dom.addEventListener('pointerdown', (event) => this.press(event));
  }

  step(column: GridColumn, pixels: number): void {
    this.setAndSay(column, this.drawnWidth(column) + pixels);
  }

  fit(column: GridColumn): void {
    this.setAndSay(column, fittingWidth(this.grid, column));
  }

  private drawnWidth(column: GridColumn): number {
    const { geometry, cursor, bands } = this.grid;
    const position = geometry.positionOf(column)!;
    return cursor.cellAt(bands.inHeader, position)?.offsetWidth ?? position.width;
  }

  private set(column: GridColumn, wanted: number): number {
    const { columns, geometry, viewport } = this.grid;
    // Earlier columns stop stretching, or the edge would not stay under the pointer.
    const earlier =
      geometry.total < viewport.width
        ? geometry.positions.slice(0, geometry.positionOf(column)?.index)
        : [];
    for (const position of earlier) {
      if (position.stretches)
        columns.change(position.column!, { width: this.drawnWidth(position.column!) });
    }
    const width = Math.round(Math.min(Math.max(wanted, NARROWEST), WIDEST));
    columns.change(column, { width });
    return width;
  }

  private setAndSay(column: GridColumn, wanted: number): void {
    const { live } = this.grid;
    const words = this.grid.wordsWith(resizeWords);
    const width = this.set(column, wanted);
    live.announce(words.say('gridColumnWidth', { column: column.header, width }));
  }

  private press(down: PointerEvent): void {
    const { grid } = this;
    const target = !down.button && isOn(down, 'resizer') ? grid.cursor.targetOf(down) : undefined;
    const column = target?.position?.column;
    if (!column) return;
    const before = grid.columns.layout;
    const width = this.drawnWidth(column);
    const scale = (target.element.getBoundingClientRect().width / width) * (isRtl(grid) ? -1 : 1);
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
      grid.columns.layout = before;
      layoutChanged(grid);
    };
    capturePointer(edge, down.pointerId);
    edge.addEventListener('pointermove', resize, options);
    grid.dom.addEventListener('keydown', escape, options);
    for (const type of ['pointerup', 'pointercancel', 'lostpointercapture']) {
      grid.dom.addEventListener(type, () => ending.abort(), options);
    }
  }
}
