import type { XErrorEvent } from '../element/events.js';
import type { CloseReason } from './notice.js';

export type XShowEvent = CustomEvent<{ id?: string }>;
export type XCloseEvent = CustomEvent<{ id?: string; reason: CloseReason }>;

export interface XNotifyPopupEventMap {
  'x-show': XShowEvent;
  'x-before-close': XCloseEvent;
  'x-close': XCloseEvent;
  'x-error': XErrorEvent;
}
