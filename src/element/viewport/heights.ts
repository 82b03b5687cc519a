import type { Key } from '../../collection-view/keys.js';
import { firstWhere } from '../../collection-view/search.js';

/** Past this many measurements, far ones are forgotten and taken again when their rows come back. */
const MAX_MEASUREMENTS = 4000;

interface Measurement {
  readonly key: Key;
  readonly height: number;
  /** Where the row was last seen; -1 while it is not among the rows. */
  index: number;
}

/** Where rows lie. Every row has the standard height, but for those measured to differ. */
export class Heights {
  standard = 32;
  /** The measurements of the present rows, by ascending index. */
  private shown: Measurement[] = [];
  /** Those of rows that are hidden for now, as by a filter. */
  private hidden: Measurement[] = [];
  /** The extra pixels of the measured rows before each, and lastly of all. */
  private extras?: number[];

  clear(): void {
    this.shown = [];
    this.hidden = [];
    this.extras = undefined;
  }

  /** Moves each measurement to where its key now is, after the rows have changed places. */
  follow(indexOf: (key: Key, lastIndex: number) => number): void {
    const all = [...this.hidden, ...this.shown];
    for (const row of all) row.index = indexOf(row.key, row.index);
    this.hidden = all.filter(({ index }) => index < 0).slice(-MAX_MEASUREMENTS);
    // Equal values share a key, and so may come to the same index.
    const byIndex = new Map(all.map((row) => [row.index, row]));
    byIndex.delete(-1);
    this.shown = [...byIndex.values()].sort((a, b) => a.index - b.index);
    this.extras = undefined;
  }

  /** Returns whether the height differs from the one that was assumed. */
  set(index: number, key: Key, height: number): boolean {
    if (Math.abs(this.of(index) - height) < 0.1) return false;
    if (this.shown.length > MAX_MEASUREMENTS) {
      this.shown = this.shown.filter((row) => Math.abs(row.index - index) < MAX_MEASUREMENTS / 4);
    }
    const place = this.placeOf(index);
    this.shown.splice(place, this.shown.at(place)?.index === index ? 1 : 0, { key, height, index });
    this.extras = undefined;
    return true;
  }

  of(index: number): number {
    const row = this.shown.at(this.placeOf(index));
    return row?.index === index ? row.height : this.standard;
  }

  /** The top of a row; for the row count, the height of all. */
  top(index: number): number {
    if (!this.extras) {
      let sum = 0;
      this.extras = [0, ...this.shown.map(({ height }) => (sum += height - this.standard))];
    }
    return index * this.standard + this.extras[this.placeOf(index)];
  }

  /** The row at a height, or the nearest one. */
  indexAt(y: number, count: number): number {
    return Math.max(0, firstWhere(0, count, (index) => this.top(index) > y) - 1);
  }

  private placeOf(index: number): number {
    return firstWhere(0, this.shown.length, (place) => this.shown[place].index >= index);
  }
}
