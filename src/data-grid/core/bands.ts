import type { GridBase } from './base.js';
import type { GridColumn } from './columns/grid-column.js';
import { band } from './points.js';
import type { Band, CellAddress, RowAddress } from './position.js';

/** The grid's rows from top to bottom. A row's number among all of them is its `aria-rowindex`. */
export class Bands {
  readonly header: Band = { edge: 'top', count: () => 1 };
  readonly inHeader: RowAddress = { band: this.header, index: 0 };
  readonly body: Band = { count: () => this.grid.rows.count };
  private ordered?: { provided: readonly Band[]; all: readonly Band[] };

  constructor(private readonly grid: GridBase) {}

  get all(): readonly Band[] {
    const provided = this.grid.read(band);
    if (this.ordered?.provided !== provided) {
      const at = (edge: Band['edge']): Band[] => provided.filter((each) => each.edge === edge);
      this.ordered = { provided, all: [this.header, ...at('top'), this.body, ...at('bottom')] };
    }
    return this.ordered.all;
  }

  get rowCount(): number {
    return this.all.reduce((sum, each) => sum + each.count(), 0);
  }

  /** The address of a row of the body. */
  inBody(index: number): RowAddress {
    return { band: this.body, index };
  }

  /** The column whose header a cell is. */
  columnOfHeader(cell: CellAddress): GridColumn | undefined {
    return cell.band === this.header ? cell.position?.column : undefined;
  }

  /** The one-based number of a row among all. */
  numberOf(address: RowAddress): number {
    let number = address.index + 1;
    for (const each of this.all) {
      if (each === address.band) break;
      number += each.count();
    }
    return number;
  }

  /** The row with this number, or the nearest that there is. */
  at(number: number): RowAddress {
    let index = Math.max(0, number - 1);
    let last = this.inHeader;
    for (const each of this.all) {
      const count = each.count();
      if (index < count) return { band: each, index };
      if (count) last = { band: each, index: count - 1 };
      index -= count;
    }
    return last;
  }

  /** The row itself if it exists, else the one that stands in its place. */
  nearest(address: RowAddress): RowAddress {
    return this.at(this.numberOf(address));
  }
}
