import { define } from '../element/define.js';
import { findAncestor } from '../element/find.js';
import { internalsOf } from '../element/internals.js';
import { HOLDER_TAG } from './card.js';
import type { NotifyHandle, NotifyOptions } from './notice.js';
import { XNotifyPopup } from './notify-popup.js';

if (globalThis.HTMLElement) {
  define(
    HOLDER_TAG,
    class extends HTMLElement {
      constructor() {
        super();
        internalsOf(this);
      }
    },
  );
}
define('x-notify-popup', XNotifyPopup);

declare global {
  interface HTMLElementTagNameMap {
    'x-notify-popup': XNotifyPopup;
  }
}

const hasBox = (element: Element): boolean => getComputedStyle(element).display !== 'contents';

/** Shows a notification in the first `<x-notify-popup>` that is not hidden, adding one if need be. */
export function notify(options: NotifyOptions | string): NotifyHandle {
  const popup =
    [...document.querySelectorAll('x-notify-popup')].find(
      (tag) => !tag.hidden && findAncestor(tag, hasBox)?.checkVisibility(),
    ) ??
    (document.body ?? document.documentElement).appendChild(
      document.createElement('x-notify-popup'),
    );
  return popup.show(options ?? null);
}

export { XNotifyPopup };
export type { XCloseEvent, XNotifyPopupEventMap, XShowEvent } from './events.js';
export type { CloseReason, NotifyHandle, NotifyKind, NotifyOptions } from './notice.js';
export type { NotifyPlacement } from './host.js';
