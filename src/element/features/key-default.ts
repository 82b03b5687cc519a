import { findDescendants } from '../find.js';
import { enterKey } from '../text-entry.js';

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, iframe, [tabindex]';

function isTabStop(element: Element): boolean {
  const isFocusable = element.matches(FOCUSABLE) && (element as HTMLElement).tabIndex >= 0;
  return isFocusable || element.matches('[contenteditable]:read-write');
}

/** Moves focus in document order. A stop that is hidden, disabled or inert refuses it. */
function tabFrom(origin: HTMLElement, isBackward: boolean): void {
  const stops = findDescendants(origin.ownerDocument, (each) => each === origin || isTabStop(each));
  if (isBackward) stops.reverse();
  for (const stop of stops.slice(stops.indexOf(origin) + 1)) {
    stop.focus();
    if ((stop.getRootNode() as Document).activeElement !== stop) continue;
    if (stop.localName === 'input') (stop as HTMLInputElement).select();
    return;
  }
}

/** Does what the browser would do for a key that no listener has used. It ignores replayed keys. */
export function performKeyDefault(target: HTMLElement, event: KeyboardEvent): void {
  const { key, shiftKey } = event;
  const clicks = (key === 'Enter' && 'button, summary, a[href]') || (key === ' ' && 'button');
  if (key === 'Tab') tabFrom(target, shiftKey);
  else if (clicks && target.matches(clicks)) target.click();
  else if (target.matches(':read-write, select, [type=checkbox]')) enterKey(target, event);
}
