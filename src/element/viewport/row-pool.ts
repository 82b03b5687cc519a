import { render, type RootPart } from 'lit';
import { sameKey, type Key } from '../../collection-view/keys.js';

/** An element that draws one row for a while. */
export interface RowBox {
  readonly element: HTMLElement;
  key: Key;
  index: number;
  /** Whether it still shows another row, or none. */
  stale: boolean;
  /** Its last position, to spare style writes. */
  place?: string;
  part?: RootPart;
}

/** Recycles row elements. A row keeps its element for as long as its key stays mounted. */
export class RowPool {
  /** In the order of the rows. */
  boxes: RowBox[] = [];

  constructor(private readonly host: HTMLElement) {}

  /** Gives each wanted row, listed in order, a box; returns the boxes that were dropped. */
  assign(canvas: HTMLElement, wanted: readonly { index: number; key: Key }[]): RowBox[] {
    // Equal values share a key, so a box that is still at its row goes to that row first.
    const byIndex = new Map(this.boxes.map((box) => [box.index, box]));
    const stayed = wanted.map(({ index, key }) => {
      const box = byIndex.get(index);
      return box && sameKey(box.key, key) && byIndex.delete(index) ? box : undefined;
    });
    const byKey = new Map([...byIndex.values()].map((box) => [box.key, box]));
    const kept = wanted.map(({ key }, at) => {
      if (stayed[at]) return stayed[at];
      const box = byKey.get(key);
      byKey.delete(key);
      return box;
    });
    const keptSet = new Set(kept);
    const free = this.boxes.filter((box) => !keptSet.has(box));
    this.boxes = wanted.map(({ index, key }, at) => {
      const box = kept[at] ?? free.shift() ?? this.create(canvas);
      if (box.element.parentNode !== canvas) canvas.append(box.element);
      return Object.assign(box, { index, key, stale: box !== kept[at] || box.index !== index });
    });
    for (const box of free) {
      box.part?.setConnected(false);
      box.element.remove();
    }
    return free;
  }

  fill(box: RowBox, content: unknown): void {
    box.part = render(content, box.element, { host: this.host });
    box.stale = false;
  }

  /** Puts the elements in visual order, moving the others around one that holds focus. */
  sortElements(canvas: HTMLElement): void {
    const focused = (canvas.getRootNode() as ShadowRoot).activeElement;
    let expected = canvas.firstElementChild;
    for (const { element } of this.boxes) {
      if (element === expected || element.contains(focused) || element.matches(':focus-within')) {
        expected = element.nextElementSibling;
      } else canvas.insertBefore(element, expected);
    }
  }

  setConnected(connected: boolean): void {
    for (const { part } of this.boxes) part?.setConnected(connected);
  }

  private create(canvas: HTMLElement): RowBox {
    const element = canvas.ownerDocument.createElement('div');
    element.className = 'row-box';
    element.role = 'none';
    return { element, key: undefined, index: -1, stale: true };
  }
}
