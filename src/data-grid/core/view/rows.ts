import { html, nothing } from 'lit';
import { reader, textOf } from '../../../collection-view/accessor.js';
import { phase } from '../../../element/features/phases.js';
import { hasItem, type Row } from '../../../rows/rows.js';
import type { Item } from '../base.js';
import type { GridContext } from '../context.js';
import { expansionOf } from '../expanding.js';
import * as points from '../points.js';
import type { CellDecorator, CellView, RowView } from '../points.js';
import type { Band, ColumnPosition } from '../position.js';
import { cellStrip, type DrawnCell } from './cell-strip.js';
import { contentOf, gutter, tabStopIn } from './cells.js';

/** Draws the rows of the body and of the provided bands. */
export class RowRenderer {
  /** What the `cell` point gave for each column in this update. */
  private readonly decorators = new Map<ColumnPosition, CellDecorator[]>();

  constructor(private readonly grid: GridContext) {
    grid.provide(phase.draw, () => this.decorators.clear());
  }

  /** A row of the body: an item, a group's header, or a placeholder. */
  body(row: Row<Item>, index: number): unknown {
    const { grid } = this;
    const { selection, bands, geometry } = grid;
    if (!geometry.positions.length) return nothing;
    const isItem = hasItem(row);
    const view = this.viewOf(bands.body, index, row);
    const selectable = selection.canSelect(row);
    const selected = isItem && selection.has(row);
    const node = row.kind === 'node' ? row : undefined;
    const parts = row.kind === 'group' ? 'row group-row' : selected ? 'row selected-row' : 'row';
    // prettier-ignore
    return html`<div
      role="row"
      part=${isItem && grid.props.rowPart ? `${parts} ${this.partOf(row.item)}` : parts}
      class="row ${row.kind} ${view.classes}"
      .rowKey=${row.key}
      title=${view.title ?? nothing}
      aria-rowindex=${bands.numberOf(view)}
      aria-selected=${selectable || selected ? selected : nothing}
      aria-disabled=${(isItem && grid.isItemDisabled(row.item)) || nothing}
      aria-description=${view.description ?? nothing}
      aria-level=${row.level || node || row.kind === 'group' ? row.level + 1 : nothing}
      aria-expanded=${expansionOf(row) ?? nothing}
      aria-posinset=${node?.position ?? nothing}
      aria-setsize=${node?.siblingCount ?? nothing}
      aria-busy=${node?.loading || (row.kind === 'placeholder' && !row.error) || nothing}
    >${gutter(grid, isItem ? view : undefined)}${this.cells(view)}${view.after ?? nothing}</div>`;
  }

  /** The rows of the provided bands at one edge. */
  bands(edge: Band['edge']): unknown {
    const { grid } = this;
    if (!grid.geometry.positions.length) return nothing;
    return grid
      .read(points.band)
      .filter((band) => band.edge === edge)
      .map((band) => Array.from({ length: band.count() }, (_, index) => this.bandRow(band, index)));
  }

  private bandRow(band: Band, index: number): unknown {
    const view = this.viewOf(band, index);
    return html`<div
      role="row"
      part=${band.part ?? nothing}
      class="row ${band.part} ${view.classes}"
      title=${view.title ?? nothing}
      aria-rowindex=${this.grid.bands.numberOf(view)}
    >
      ${gutter(this.grid)}${this.cells(view)}
    </div>`;
  }

  private viewOf(band: Band, index: number, row?: Row<Item>): RowView {
    const item = hasItem(row) ? row.item : undefined;
    const view: RowView = { band, index, row, item, classes: '' };
    for (const decorate of this.grid.read(points.row)) decorate(view);
    return view;
  }

  private partOf(item: Item): string {
    const { problems, props } = this.grid;
    return textOf(problems.guard(reader(props.rowPart!), '')(item) || '');
  }

  private cells(view: RowView): unknown {
    const tabStop = tabStopIn(this.grid, view);
    const cells = this.grid.geometry.drawn.map((position): DrawnCell => {
      const cell: CellView = { classes: '' };
      for (const decorate of this.decoratorsOf(position)) decorate(cell, view);
      const content = cell.content ?? this.content(position, cell, view) ?? nothing;
      const attributes = {
        role: 'gridcell',
        part: 'cell',
        class: cell.classes ? `${position.className} ${cell.classes}` : position.className,
        tabindex: position === tabStop ? '0' : '-1',
        'aria-colindex': position.index + 1,
        'aria-readonly': cell.readOnly,
        'aria-selected': cell.selected,
        'aria-invalid': cell.invalid,
      };
      return {
        key: position.key,
        attributes,
        content: cell.prefix ? [cell.prefix, content] : content,
      };
    });
    return cellStrip(cells);
  }

  private content(position: ColumnPosition, cell: CellView, view: RowView): unknown {
    const { column, utility } = position;
    const { row, item, band, index } = view;
    if (!column) return row && utility?.content(row);
    if (item !== undefined || hasItem(row)) return contentOf(this.grid, column, item, cell);
    return band.content?.(position, index);
  }

  private decoratorsOf(position: ColumnPosition): CellDecorator[] {
    let found = this.decorators.get(position);
    if (!found) {
      const { column } = position;
      const providers = this.grid.read(points.cell);
      found = column ? providers.flatMap((provider) => provider(column, position) ?? []) : [];
      this.decorators.set(position, found);
    }
    return found;
  }
}
