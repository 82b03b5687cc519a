import {
  autoUpdate,
  computePosition,
  flip,
  offset,
  shift,
  size,
  type Placement,
  type ReferenceElement,
} from '@floating-ui/dom';
import { css } from '@lit/reactive-element/css-tag.js';

/** An element, or anything else with a box, such as `pointAnchor(x, y)`. */
export type Anchor = ReferenceElement;

export interface PopupOptions {
  /** The preferred side; by default `bottom-start`. */
  placement?: Placement;
  /** Pixels between anchor and popup; by default 4. */
  gap?: number;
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

/**
 * Puts an open popup beside its anchor, once. The popup's styles can use `--_anchor-width`,
 * and `--_room-width` and `--_room-height`, the space there is on the chosen side.
 */
export async function placePopup(
  popup: HTMLElement,
  anchor: Anchor,
  { placement = 'bottom-start', gap = 4, onPlace }: PopupOptions = {},
): Promise<void> {
  const setPixels = (name: string, value: number): void =>
    popup.style.setProperty(name, `${value}px`);
  const edge = { padding: 8 };
  const placed = await computePosition(anchor, popup, {
    placement,
    strategy: 'fixed',
    middleware: [
      offset(gap),
      flip(edge),
      shift(edge),
      size({
        ...edge,
        apply({ availableWidth, availableHeight, rects }) {
          setPixels('--_anchor-width', rects.reference.width);
          setPixels('--_room-width', availableWidth);
          setPixels('--_room-height', Math.max(availableHeight, 64));
        },
      }),
    ],
  });
  setPixels('left', Math.round(placed.x));
  setPixels('top', Math.round(placed.y));
  onPlace?.(placed.placement);
}

/**
 * Shows a connected `popover="manual"` element in the top layer and keeps it at its anchor.
 * Returns the function that hides it, which the host must also call when it is disconnected.
 */
export function showPopup(popup: HTMLElement, anchor: Anchor, options?: PopupOptions): () => void {
  popup.togglePopover(true);
  const place = (): void => void placePopup(popup, anchor, options);
  const stopFollowing = autoUpdate(anchor, popup, place, { elementResize: false });
  // Placing resizes the popup, which inside an observer's callback is reported as a loop error.
  let frame = 0;
  const observer = new ResizeObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(place);
  });
  observer.observe(popup);
  if ('nodeType' in anchor) observer.observe(anchor);
  return () => {
    stopFollowing();
    observer.disconnect();
    cancelAnimationFrame(frame);
    if (popup.matches(':popover-open')) popup.hidePopover();
  };
}
