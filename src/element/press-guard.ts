import type { ReactiveController, ReactiveElement } from 'lit';

/**
 * Keeps an element's height from a press anywhere on the page until its click. A press that ends
 * an edit would otherwise move the button under the pointer, and the click would miss it.
 */
export class PressGuard implements ReactiveController {
  private listening?: AbortController;
  private fixedHeight?: Animation;
  private timer?: ReturnType<typeof setTimeout>;

  /** `mayResize` says whether a press could change the height now. */
  constructor(
    private readonly host: ReactiveElement,
    private readonly mayResize: () => boolean,
  ) {
    host.addController(this);
  }

  /** Whether a press is being waited out. The host is updated when it ends. */
  get isPressed(): boolean {
    return !!this.fixedHeight;
  }

  hostConnected(): void {
    const { ownerDocument } = this.host;
    const options = { capture: true, signal: (this.listening = new AbortController()).signal };
    ownerDocument.addEventListener('pointerdown', () => this.press(), options);
    for (const type of ['pointerup', 'pointercancel']) {
      ownerDocument.addEventListener(type, () => this.releaseAfterClick(), options);
    }
  }

  hostDisconnected(): void {
    this.listening?.abort();
    this.release();
  }

  private press(): void {
    const { host } = this;
    clearTimeout(this.timer);
    if (this.fixedHeight || !this.mayResize()) return;
    const { height } = getComputedStyle(host);
    // An animation overrides the page's styles without touching the `style` attribute.
    const size = { minHeight: height, maxHeight: height };
    this.fixedHeight = host.animate([size, size], { fill: 'forwards' });
  }

  private releaseAfterClick(): void {
    if (this.fixedHeight) this.timer = setTimeout(() => this.release());
  }

  private release(): void {
    clearTimeout(this.timer);
    if (this.fixedHeight) this.host.requestUpdate();
    this.fixedHeight?.cancel();
    this.fixedHeight = undefined;
  }
}
