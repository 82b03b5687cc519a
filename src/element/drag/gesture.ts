import { capturePointer } from './capture.js';

export interface Point {
  x: number;
  y: number;
}

export interface GestureListener {
  /** A finger has rested long enough to drag; or, with false, the press is over. */
  hold?(held: boolean): void;
  start(): void;
  move(point: Point): void;
  /** Called once after `start`. `released` is false after Escape or an interruption. */
  end(released: boolean): void;
}

/** Shorter than the long press that opens a menu, so that a drag can begin first. */
const HOLD_MS = 300;
const MOUSE_SLOP = 5;
const TOUCH_SLOP = 10;

/** Swallows the click that the release of this press is about to make. */
function swallowClick(view: Window): void {
  const done = new AbortController();
  const options = { capture: true, signal: done.signal };
  const swallow = (event: Event): void => {
    event.stopPropagation();
    event.preventDefault();
  };
  view.addEventListener('click', swallow, options);
  view.setTimeout(() => done.abort());
}

/** Follows one press until it ends, and tells a drag from a click and from a scroll. */
export class Gesture {
  /** Whether moving drags. A finger that is not on a handle must rest first. */
  private armed: boolean;
  private state: 'pressed' | 'dragging' | 'cancelled' = 'pressed';
  private readonly listening = new AbortController();

  constructor(
    host: HTMLElement,
    down: PointerEvent,
    onHandle: boolean,
    private readonly listener: GestureListener,
  ) {
    const view = host.ownerDocument.defaultView!;
    const options = { signal: this.listening.signal, capture: true, passive: false };
    const listen = <K extends keyof WindowEventMap>(
      type: K,
      handle: (event: WindowEventMap[K]) => void,
    ): void => view.addEventListener(type, handle, options);
    const isMouse = down.pointerType === 'mouse';
    this.armed = isMouse || onHandle;
    let held = false;
    const timer = this.armed
      ? undefined
      : setTimeout(() => {
          this.armed = held = true;
          listener.hold?.(true);
        }, HOLD_MS);
    options.signal.onabort = () => {
      clearTimeout(timer);
      if (held) listener.hold?.(false);
    };

    listen('pointermove', ({ pointerId, clientX: x, clientY: y }) => {
      if (pointerId !== down.pointerId) return;
      if (this.state === 'pressed') {
        const distance = Math.hypot(x - down.clientX, y - down.clientY);
        if (distance < (isMouse ? MOUSE_SLOP : TOUCH_SLOP)) return;
        if (!this.armed) return this.stop();
        this.state = 'dragging';
        // The pressed row may be recycled, and the pointer may cross a frame.
        capturePointer(host, pointerId);
        view.getSelection()?.removeAllRanges();
        listener.start();
      }
      if (this.state === 'dragging') listener.move({ x, y });
    });
    listen('pointerup', ({ pointerId }) => {
      if (pointerId !== down.pointerId) return;
      if (this.state !== 'pressed') swallowClick(view);
      this.stop(true);
    });
    listen('pointercancel', ({ pointerId }) => pointerId === down.pointerId && this.stop());
    listen('blur', ({ target }) => target === view && this.stop());
    listen('keydown', (event) => {
      if (this.state !== 'dragging' || event.key !== 'Escape') return;
      event.preventDefault();
      event.stopPropagation();
      this.state = 'cancelled';
      listener.end(false);
    });
    listen('dragstart', (event) => event.preventDefault());
    listen('selectstart', (event) => this.state === 'dragging' && event.preventDefault());
    // On Android, the native menu of a long press would end the touch.
    if (!isMouse) listen('contextmenu', (event) => event.preventDefault());
    // Touch events stay with their first target, even once it has left the document.
    down.composedPath()[0].addEventListener('touchmove', this.holdScroll, options);
  }

  readonly holdScroll = (event: Event): void => {
    if (this.armed && event.cancelable && !this.listening.signal.aborted) event.preventDefault();
  };

  get dragging(): boolean {
    return this.state === 'dragging';
  }

  stop(released = false): void {
    const { dragging } = this;
    this.state = 'cancelled';
    this.listening.abort();
    if (dragging) this.listener.end(released);
  }
}
