import { noChange, render, type ChildPart, type RootPart } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';

export interface DrawnCell {
  /** Keeps the cell on one element. */
  key: string;
  /** A falsy value leaves the attribute out. All cells of a row have the same names. */
  attributes: Record<string, string | number | boolean | undefined>;
  /** Text, or anything that Lit renders. */
  content: unknown;
}

interface CellElement {
  element: HTMLElement;
  cell?: DrawnCell;
  /** Lit takes over the content once that is more than text. */
  part?: RootPart;
  text?: Text;
}

/**
 * Draws a row's cells. A template for each would take much of a draw's time, so plain text goes
 * straight into a text node.
 */
class CellStrip extends AsyncDirective {
  private drawn: CellElement[] = [];

  render(cells: readonly DrawnCell[]): unknown {
    return cells;
  }

  override update(part: ChildPart, [cells]: [readonly DrawnCell[]]): unknown {
    const { drawn } = this;
    const isSame =
      drawn.length === cells.length && cells.every(({ key }, at) => key === drawn[at].cell?.key);
    if (!isSame) this.arrange(part.startNode as ChildNode, cells);
    cells.forEach((cell, at) => this.fill(this.drawn[at], cell));
    return noChange;
  }

  protected override disconnected(): void {
    for (const { part } of this.drawn) part?.setConnected(false);
  }

  protected override reconnected(): void {
    for (const { part } of this.drawn) part?.setConnected(true);
  }

  /** A cell that stays is moved only if the columns change order, since moving takes its focus. */
  private arrange(previous: ChildNode, cells: readonly DrawnCell[]): void {
    const unused = new Map(this.drawn.map((drawn) => [drawn.cell?.key, drawn]));
    this.drawn = cells.map(({ key }) => {
      const kept = unused.get(key);
      unused.delete(key);
      return kept ?? { element: document.createElement('div') };
    });
    for (const { element, part } of unused.values()) {
      part?.setConnected(false);
      element.remove();
    }
    for (const { element } of this.drawn) {
      if (previous.nextSibling !== element) previous.after(element);
      previous = element;
    }
  }

  private fill(drawn: CellElement, cell: DrawnCell): void {
    const { element, cell: before } = drawn;
    const { attributes, content } = (drawn.cell = cell);
    for (const name in attributes) {
      const value = attributes[name];
      if (value === before?.attributes[name]) continue;
      if (value) element.setAttribute(name, String(value));
      else element.removeAttribute(name);
    }
    if (typeof content !== 'string' || drawn.part) {
      if (!drawn.part) drawn.text?.remove();
      drawn.part = render(content, element, { isConnected: this.isConnected });
    } else if (!drawn.text) drawn.text = element.appendChild(new Text(content));
    else if (content !== before?.content) drawn.text.data = content;
  }
}

export const cellStrip = directive(CellStrip);
