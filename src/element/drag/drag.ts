import type { ReactiveController, ReactiveElement } from 'lit';
import { setStates } from '../internals.js';
import { windowOf } from '../window.js';
import { AutoScroll } from './auto-scroll.js';
import { Gesture, type Point } from './gesture.js';
import { place, showOverlay, snapshot, type Box } from './overlay.js';

/** What a press would drag. */
export interface Dragged<P> {
  payload: P;
  /** What the preview shows a copy of. */
  element: HTMLElement;
  /** Shown on the preview when above 1. */
  count?: number;
  /** The preview is as wide as its content, and travels beside the pointer. */
  compact?: boolean;
  /** A finger on a handle drags at once. The handle needs `touch-action: none`. */
  onHandle?: boolean;
  /** A resting finger may now drag, which is worth showing; false once the press is over. */
  onHold?(held: boolean): void;
  /** The press has become a drag. The preview may be restyled or refilled. */
  onStart?(preview: HTMLElement): void;
  onEnd?(dropped: boolean): void;
}

/** A place where the payload may be dropped. */
export interface Drop {
  /** A line between two rows or columns, or the box of what it would go into. */
  mark: Box;
  /** Absent where the drop is refused, but resting there still does something. */
  run?(): void;
  /** Runs once when the pointer has rested on drops of this `id`, as to open a folder. */
  dwell?: { id: unknown; run(): void };
}

export interface DragOptions<P> {
  /** Controllers of one kind are offered each other's drags; `locate` accepts or refuses them. */
  kind?: string;
  /** The direction of auto-scroll. Default `y`. */
  axis?: 'x' | 'y';
  enabled(): boolean;
  /** Asked on every press, so it must change nothing. */
  pick(event: PointerEvent): Dragged<P> | undefined;
  /** Asked every frame, with a point inside the area. `source` is where the drag began. */
  locate(point: Point, payload: P, source: HTMLElement): Drop | undefined;
  scroller(): Element | null | undefined;
  /** Where drops land, if not in the whole scroller, as beneath a sticky header. */
  area?(): DOMRect;
}

const DWELL_SECONDS = 0.6;
/** How far outside the area a release still counts as a drop. */
const REACH = 48;

const connected = new Set<DragController<unknown>>();

function distanceTo(box: DOMRect, { x, y }: Point): number {
  return Math.max(0, box.left - x, x - box.right, box.top - y, y - box.bottom);
}

/**
 * Dragging by mouse, pen and touch, with a preview, a drop mark, auto-scroll and Escape.
 * Add `dragStyles` to the host's. The host has the state `dragging` while it is the source.
 */
export class DragController<P> implements ReactiveController {
  private gesture?: Gesture;

  constructor(
    private readonly host: ReactiveElement,
    private readonly options: DragOptions<P>,
  ) {
    host.addController(this);
    host.addEventListener('pointerdown', (event) => this.press(event));
  }

  get dragging(): boolean {
    return !!this.gesture?.dragging;
  }

  hostConnected(): void {
    connected.add(this);
  }

  hostUpdated(): void {
    // A touch can be kept from scrolling only by a listener that was there before it began.
    if (this.options.enabled()) {
      this.host.addEventListener('touchmove', this.holdScroll, { passive: false });
    } else {
      this.host.removeEventListener('touchmove', this.holdScroll);
      this.gesture?.stop();
    }
  }

  hostDisconnected(): void {
    connected.delete(this);
    this.gesture?.stop();
  }

  private readonly holdScroll = (event: Event): void => this.gesture?.holdScroll(event);

  private get area(): DOMRect {
    const { options, host } = this;
    return options.area?.() ?? (options.scroller() ?? host).getBoundingClientRect();
  }

  /** The controller of this kind whose host is under the point, if any. */
  private targetAt({ x, y }: Point): DragController<P> | undefined {
    const { kind } = this.options;
    const targets = ([...connected] as DragController<P>[]).filter(
      ({ host, options }) =>
        (options === this.options || (kind && options.kind === kind && options.enabled())) &&
        host.ownerDocument === this.host.ownerDocument &&
        host.contains((host.getRootNode() as Document).elementFromPoint(x, y)),
    );
    // One control may hold another; the source's own drags stay with it.
    return targets.includes(this) ? this : targets.at(-1);
  }

  private press(down: PointerEvent): void {
    if (down.button !== 0 || !down.isPrimary || !this.options.enabled()) return;
    this.gesture?.stop();
    const dragged = this.options.pick(down);
    if (!dragged) return;
    const { host } = this;
    const origin = dragged.element.getBoundingClientRect();
    const autoScroll = new AutoScroll();
    let point = { x: down.clientX, y: down.clientY };
    let target = this as DragController<P>;
    let preview: HTMLElement;
    let mark: HTMLElement;
    let offset: Point;
    let frame = 0;
    let last = 0;
    let rest: { id?: unknown; seconds: number } = { seconds: 0 };

    const locate = (): Drop | undefined => {
      const { area } = target;
      if (!connected.has(target) || distanceTo(area, point) > REACH) return undefined;
      const x = Math.max(area.left + 1, Math.min(area.right - 1, point.x));
      const y = Math.max(area.top + 1, Math.min(area.bottom - 1, point.y));
      return target.options.locate({ x, y }, dragged.payload, host);
    };

    const tick = (now: number): void => {
      frame = windowOf(host).requestAnimationFrame(tick);
      const seconds = Math.min(0.1, (now - (last || now)) / 1000);
      last = now;
      const drop = locate();
      mark.hidden = !drop?.run;
      if (drop) place(mark, drop.mark);

      if (drop?.dwell?.id !== rest.id) rest = { id: drop?.dwell?.id, seconds: 0 };
      if ((rest.seconds += seconds) > DWELL_SECONDS) {
        rest.seconds = -Infinity;
        drop?.dwell?.run();
      }

      const { area, options } = target;
      const { axis = 'y' } = options;
      const scroller = options.scroller();
      const level = axis === 'y' ? { x: point.x, y: area.top } : { x: area.left, y: point.y };
      if (scroller && distanceTo(area, level) <= REACH) {
        autoScroll.step(scroller, area, axis, point, seconds);
      }
    };

    this.gesture = new Gesture(host, down, !!dragged.onHandle, {
      hold: (held) => dragged.onHold?.(held),
      start: () => {
        setStates(host, { dragging: true });
        preview = showOverlay(host, 'drag-preview');
        mark = showOverlay(host, 'drop-line');
        mark.hidden = true;
        preview.append(snapshot(dragged.element));
        if ((dragged.count ?? 1) > 1) {
          const badge = preview.appendChild(document.createElement('span'));
          badge.className = 'drag-count';
          badge.append(dragged.count!.toLocaleString());
        }
        // Only the part of a wide row that is in view.
        const left = Math.max(origin.left, this.area.left);
        if (!dragged.compact)
          place(preview, { width: Math.min(origin.right, this.area.right) - left });
        preview.scrollLeft = left - origin.left;
        dragged.onStart?.(preview);
        const grip = Math.min(down.clientX - left, preview.offsetWidth - 16);
        offset = dragged.compact
          ? { x: -14, y: -10 }
          : { x: grip, y: Math.min(down.clientY - origin.top, preview.offsetHeight) };
        frame = windowOf(host).requestAnimationFrame(tick);
      },
      move: (to) => {
        point = to;
        target = this.targetAt(point) ?? target;
        place(preview, { left: point.x - offset.x, top: point.y - offset.y });
      },
      end: (released) => {
        windowOf(host).cancelAnimationFrame(frame);
        preview.remove();
        mark.remove();
        setStates(host, { dragging: false });
        const drop = released ? locate() : undefined;
        try {
          drop?.run?.();
        } finally {
          dragged.onEnd?.(!!drop?.run);
        }
      },
    });
  }
}
