import type { XErrorEvent } from '../element/events.js';
import type { XItemsChangeEvent } from '../element/list/items.js';

export interface XComboBoxEventMap<T = unknown> {
  input: Event;
  change: Event;
  'x-before-add': CustomEvent<{ text: string }>;
  'x-add': CustomEvent<{ item: T; text: string }>;
  'x-items-change': XItemsChangeEvent<T>;
  'x-error': XErrorEvent;
}
