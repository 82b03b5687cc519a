import type { Key } from '../collection-view/keys.js';
import type { XErrorEvent } from '../element/events.js';
import type { XItemsChangeEvent } from '../element/list/items.js';
import type { XActivateEvent, XSelectionChangeEvent } from '../element/list/row-selection.js';
import type { GridLayout } from './features/layout/layout.js';
import type { BeforeEditDetail } from './features/mutations/rules.js';
import type { RowMove } from './features/reorder/mover.js';

/** The events of `<x-data-grid>`. */
export interface XDataGridEventMap<T = unknown> {
  'x-activate': XActivateEvent<T>;
  'x-before-edit': CustomEvent<BeforeEditDetail<T>>;
  'x-before-move': CustomEvent<RowMove<T>>;
  'x-collapse': CustomEvent<{ key: Key; item: T }>;
  'x-error': XErrorEvent;
  'x-expand': CustomEvent<{ key: Key; item: T }>;
  'x-items-change': XItemsChangeEvent<T>;
  'x-layout-change': CustomEvent<{ layout: GridLayout }>;
  'x-selection-change': XSelectionChangeEvent<T>;
}
