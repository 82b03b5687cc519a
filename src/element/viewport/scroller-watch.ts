import { windowOf } from '../window.js';

const REST_MS = 120;

export interface ScrollerCallbacks {
  /** The scroller moved, or has come to rest. */
  onScroll(): void;
  /** A watched element may have changed size. */
  onResize(): void;
}

/** Listens to a scroller until it is stopped. */
export class ScrollerWatch {
  /** Whether a pointer is down. Moving a row's element then would swallow the click. */
  pressed = false;
  readonly sizes: ResizeObserver;
  private readonly listening = new AbortController();
  private readonly view: typeof window;
  private frame = 0;
  private restTimer = 0;

  constructor(
    scroller: HTMLElement,
    private readonly callbacks: ScrollerCallbacks,
  ) {
    const view = (this.view = windowOf(scroller));
    // Drawing inside the observer's callback could resize what it observes.
    this.sizes = new view.ResizeObserver(() => {
      view.cancelAnimationFrame(this.frame);
      this.frame = view.requestAnimationFrame(() => {
        callbacks.onResize();
      });
    });
    this.sizes.observe(scroller);

    const { signal } = this.listening;
    const scrolled = (): void => {
      this.awaitRest();
      callbacks.onScroll();
    };
    const released = (): void => {
      if (this.pressed) this.awaitRest();
      this.pressed = false;
    };
    scroller.addEventListener('scroll', scrolled, { signal });
    scroller.addEventListener('pointerdown', () => (this.pressed = true), {
      signal,
      capture: true,
    });
    for (const type of ['pointerup', 'pointercancel']) {
      scroller.ownerDocument.addEventListener(type, released, { signal, capture: true });
    }
  }

  get scrolling(): boolean {
    return this.restTimer !== 0;
  }

  stop(): void {
    this.listening.abort();
    this.sizes.disconnect();
    this.view.cancelAnimationFrame(this.frame);
    this.view.clearTimeout(this.restTimer);
  }

  private awaitRest(): void {
    this.view.clearTimeout(this.restTimer);
    this.restTimer = this.view.setTimeout(() => {
      this.restTimer = 0;
      this.callbacks.onScroll();
    }, REST_MS);
  }
}
