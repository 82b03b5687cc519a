import type { XErrorEvent } from '../element/events.js';

export interface XToggle3dEventMap {
  input: Event;
  change: Event;
  'x-error': XErrorEvent;
}
