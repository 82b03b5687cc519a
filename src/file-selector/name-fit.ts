import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { windowOf } from '../element/window.js';
import { shortenPath } from './shorten.js';

/** More than fits on any screen. It keeps a megabyte of text from being measured. */
const LONGEST = 1000;

/** Shortens names to the width of an element, which must not depend on its text. */
export class NameFit implements ReactiveController {
  private observer?: ResizeObserver;
  private fonts?: FontFaceSet;
  private box: Element | null = null;
  private width = 0;
  /** A canvas knows the fonts of its own document only. */
  private ruler?: CanvasRenderingContext2D | null;

  constructor(
    private readonly host: ReactiveElement,
    private readonly selector: string,
  ) {
    host.addController(this);
  }

  private readonly redraw = (): void => this.host.requestUpdate();

  hostConnected(): void {
    this.observer = new (windowOf(this.host).ResizeObserver)((entries) => {
      this.width = entries[0].contentRect.width;
      this.redraw();
    });
    this.fonts = this.host.ownerDocument.fonts;
    this.fonts.addEventListener('loadingdone', this.redraw);
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
    this.observer = undefined;
    this.box = this.ruler = null;
    this.fonts?.removeEventListener('loadingdone', this.redraw);
  }

  hostUpdated(): void {
    const box = this.host.renderRoot.querySelector(this.selector);
    if (box === this.box || !this.observer) return;
    this.observer.disconnect();
    if (box) this.observer.observe(box);
    this.box = box;
  }

  shorten(whole: string, maxLength?: number): string {
    const name =
      whole.length > 4 * LONGEST
        ? `${whole.slice(0, 2 * LONGEST)}…${whole.slice(-2 * LONGEST)}`
        : whole;
    let high = Math.floor(Math.min(maxLength && maxLength > 0 ? maxLength : LONGEST, name.length));
    if (this.fits(shortenPath(name, high))) return shortenPath(name, high);
    let low = 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.fits(shortenPath(name, middle))) low = middle;
      else high = middle - 1;
    }
    return shortenPath(name, low);
  }

  private fits(text: string): boolean {
    if (!this.box || !this.width) return true;
    const ruler = (this.ruler ??= this.host.ownerDocument.createElement('canvas').getContext('2d'));
    if (!ruler) return true;
    const style = getComputedStyle(this.box);
    ruler.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    const spacing = (parseFloat(style.letterSpacing) || 0) * text.length;
    return ruler.measureText(text).width + spacing <= this.width - 1;
  }
}
