import { css } from '@lit/reactive-element/css-tag.js';
import { watchLayout } from './layout-watch.js';

/** An element, or anything else with a box, such as `pointAnchor(x, y)`. */
export type Anchor = Pick<Element, 'getBoundingClientRect'>;

type Placement = `${'top' | 'bottom'}${'' | '-start' | '-end'}`;

export interface PopupOptions {
  /** The preferred side; by default `bottom-start`. */
  placement?: Placement;
  /** Pixels between anchor and popup; by default 4. */
  gap?: number;
  /** Keeps the popup in the window even when its anchor is not. */
  stayInView?: boolean;
  /** Called after each placing, with the side that had room. */
  onPlace?: (placement: Placement) => void;
}

/** The look of `<div class="popup" popover="manual">`. It leaves `display` to the browser. */
export const popupStyles = css`
  .popup {
    position: fixed;
    inset: 0 auto auto 0;
    width: max-content;
    max-width: var(--_room-width);
    max-height: var(--_room-height);
    margin: 0;
    padding: 0;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) + 2px);
    background: var(--_surface);
    color: var(--_text);
    box-shadow: var(--_shadow);
    overscroll-behavior: contain;
  }
`;

export function pointAnchor(x: number, y: number): Anchor {
  return { getBoundingClientRect: () => new DOMRect(x, y) };
}

/** Pixels kept free at the edges of the window. */
const MARGIN = 8;
const LEAST_HEIGHT = 96;

/** The part of the window that is in view, past pinch zoom and an on-screen keyboard. */
function visibleRect(popup: Element): DOMRect {
  const view = popup.ownerDocument.defaultView!.visualViewport!;
  return new DOMRect(view.offsetLeft, view.offsetTop, view.width, view.height);
}

/** Keeps a position clear of both ends of the `play` after `start`; the start counts most. */
function within(position: number, start: number, play: number): number {
  return Math.max(start + MARGIN, Math.min(position, start + play - MARGIN));
}

/**
 * Puts an open popup below or above its anchor, once. The popup's styles can use `--_anchor-width`,
 * and `--_room-width` and `--_room-height`, the most space there is.
 */
export function placePopup(
  popup: HTMLElement,
  anchor: Anchor,
  { placement = 'bottom-start', gap = 4, stayInView, onPlace }: PopupOptions = {},
): void {
  const zoom = popup.currentCSSZoom || 1;
  const setPixels = (name: string, value: number): void =>
    popup.style.setProperty(name, `${value / zoom}px`);
  const view = visibleRect(popup);
  const { x, y, width, height } = anchor.getBoundingClientRect();
  // Safari alone measures boxes from the visible part, not from the window.
  const origin = CSS.supports('-webkit-backdrop-filter', 'none') ? view : { x: 0, y: 0 };
  const reference = { x: x + origin.x, y: y + origin.y - gap, width, height: height + 2 * gap };
  const above = reference.y - view.y;
  const rooms = { top: above - MARGIN, bottom: view.height - above - reference.height - MARGIN };
  const room = Math.max(rooms.top, rooms.bottom);
  setPixels('--_anchor-width', width);
  setPixels('--_room-width', view.width - 2 * MARGIN);
  setPixels('--_room-height', Math.max(Math.floor(room), LEAST_HEIGHT));

  const size = { width: popup.offsetWidth * zoom, height: popup.offsetHeight * zoom };
  const flipped = placement.replace(/top|bottom/, (side) =>
    size.height <= rooms[side as 'top'] ? side : rooms.top > rooms.bottom ? 'top' : 'bottom',
  ) as Placement;
  const [side, edge] = flipped.split('-');
  const isRtl = getComputedStyle(popup).direction === 'rtl';
  const share = edge ? Number((edge === 'end') !== isRtl) : 0.5;
  const left = reference.x + (width - size.width) * share;
  const top = reference.y + (side === 'top' ? -size.height : reference.height);
  // In the top layer no ancestor clips or transforms a popup, so the window is all that counts.
  const mayCover = stayInView || room < LEAST_HEIGHT;
  setPixels('left', Math.round(within(left, view.x, view.width - size.width)));
  setPixels('top', Math.round(mayCover ? within(top, view.y, view.height - size.height) : top));
  onPlace?.(flipped);
}

/**
 * Shows a connected `popover="manual"` element in the top layer and keeps it at its anchor.
 * Returns the function that hides it, which the host must also call when it is disconnected.
 */
export function showPopup(popup: HTMLElement, anchor: Element, options?: PopupOptions): () => void {
  popup.togglePopover(true);
  const stop = watchLayout(anchor, popup, () => placePopup(popup, anchor, options));
  return () => {
    stop();
    if (popup.matches(':popover-open')) popup.hidePopover();
  };
}
