import { define } from '../element/define.js';
import { HOLDER_TAG } from './card.js';
import type { NotifyHandle, NotifyOptions } from './notice.js';
import { XNotifyPopup } from './notify-popup.js';

if (globalThis.HTMLElement) define(HOLDER_TAG, class extends HTMLElement {});
define('x-notify-popup', XNotifyPopup);

declare global {
  interface HTMLElementTagNameMap {
    'x-notify-popup': XNotifyPopup;
  }
}

/** Shows a notification in the page's first `<x-notify-popup>`, adding one if there is none. */
export function notify(options: NotifyOptions | string): NotifyHandle {
  const popup =
    document.querySelector('x-notify-popup') ??
    (document.body ?? document.documentElement).appendChild(
      document.createElement('x-notify-popup'),
    );
  return popup.show(options ?? null);
}

export { XNotifyPopup };
export type { XCloseEvent, XNotifyPopupEventMap, XShowEvent } from './events.js';
export type { CloseReason, NotifyHandle, NotifyKind, NotifyOptions } from './notice.js';
export type { NotifyPlacement } from './notify-popup.js';
