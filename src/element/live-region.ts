import { windowOf } from './window.js';

/** Tells screen readers about results, moves and errors. Render it once, before it is needed. */
export class LiveRegion {
  private region?: HTMLElement;

  render(): HTMLElement {
    const settings = { className: 'visually-hidden', role: 'status' };
    return (this.region ??= Object.assign(document.createElement('div'), settings));
  }

  /** Each message is a new text node, so that the same message twice is read twice. */
  announce(message: string): void {
    this.region?.replaceChildren(message);
  }

  /** Words and announces a message once the result that it tells of has been painted. */
  announceAfterPaint(message: () => string): void {
    const view = this.region ? windowOf(this.region) : window;
    view.requestAnimationFrame(() => view.setTimeout(() => this.announce(message())));
  }
}
