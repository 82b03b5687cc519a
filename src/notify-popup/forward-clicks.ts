import { findDescendants } from '../element/find.js';

const PRESS_EVENTS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'dblclick'];
const CARDS = '[part~=notification], .waiting';
const CLICKABLE = 'button, a[href], input, label, summary, [role=button]';

function isUnder({ clientX, clientY }: MouseEvent, element: Element): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return clientX >= left && clientX < right && clientY >= top && clientY < bottom;
}

/**
 * A fullscreen video or canvas draws no children, and all else is inert, so a press on a card goes
 * through to it. This takes such a press away from it, and clicks what the user aimed at.
 * `covered` gives the area of the cards while that is so.
 */
export function forwardClicks(
  view: Window,
  covered: () => Element | undefined,
  signal: AbortSignal,
): void {
  // It outlasts the card, which may be gone before the last event of the press.
  let press: { target?: HTMLElement } | undefined;
  const onPress = (event: Event): void => {
    if (!event.isTrusted || (event.type === 'click' && !(event as MouseEvent).detail)) return;
    const isHit = (element: Element): boolean => isUnder(event as MouseEvent, element);
    if (event.type === 'pointerdown') {
      const area = covered();
      const isMissed = area && !event.composedPath().includes(area);
      const card = isMissed && [...area.querySelectorAll(CARDS)].find(isHit);
      press = card ? { target: findDescendants(card, CLICKABLE).findLast(isHit) } : undefined;
    }
    if (!press) return;
    event.stopImmediatePropagation();
    event.preventDefault();
    const isRelease = event.type === 'pointerup' && !(event as PointerEvent).button;
    if (isRelease && press.target && isHit(press.target)) press.target.click();
  };
  for (const type of PRESS_EVENTS) view.addEventListener(type, onPress, { signal, capture: true });
}
