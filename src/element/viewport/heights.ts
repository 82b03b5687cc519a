import { firstWhere } from '../../collection-view/search.js';

/** Past this many odd rows, far ones are forgotten and measured again when they come back. */
const MOST_REMEMBERED = 4000;

/** Where rows lie. Every row has the standard height, but for those measured to differ. */
export class Heights {
  standard = 32;
  private odd: { index: number; height: number }[] = [];
  /** The extra pixels of the odd rows before each, and lastly of all. */
  private extras?: number[];

  clear(): void {
    this.odd = [];
    this.extras = undefined;
  }

  /** Returns whether the height is news. */
  set(index: number, height: number): boolean {
    if (Math.abs(this.of(index) - height) < 0.1) return false;
    if (this.odd.length > MOST_REMEMBERED) {
      this.odd = this.odd.filter((row) => Math.abs(row.index - index) < MOST_REMEMBERED / 4);
    }
    const place = this.placeOf(index);
    this.odd.splice(place, this.odd.at(place)?.index === index ? 1 : 0, { index, height });
    this.extras = undefined;
    return true;
  }

  of(index: number): number {
    const row = this.odd.at(this.placeOf(index));
    return row?.index === index ? row.height : this.standard;
  }

  /** The top of a row; for the row count, the height of all. */
  top(index: number): number {
    if (!this.extras) {
      let sum = 0;
      this.extras = [0, ...this.odd.map(({ height }) => (sum += height - this.standard))];
    }
    return index * this.standard + this.extras[this.placeOf(index)];
  }

  /** The row at a height, or the nearest one. */
  indexAt(y: number, count: number): number {
    return Math.max(0, firstWhere(0, count, (index) => this.top(index) > y) - 1);
  }

  private placeOf(index: number): number {
    return firstWhere(0, this.odd.length, (place) => this.odd[place].index >= index);
  }
}
