import type { XErrorEvent } from '../element/events.js';

/** Which rule refused a file: `accept`, `maxSize`, the number of files, or that a folder is wanted. */
export type RejectReason = 'type' | 'size' | 'count' | 'not-folder';

export type XRejectEvent = CustomEvent<{ file: File; reason: RejectReason; message: string }>;

export interface XFileSelectorEventMap {
  input: Event;
  change: Event;
  'x-reject': XRejectEvent;
  'x-error': XErrorEvent;
}
