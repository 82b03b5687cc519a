// What `x-controls` and `x-controls/lean` export beside the elements.
export * from './collection-view/index.js';
export * from './command/index.js';
export type { Content } from './element/content.js';
export type { XErrorEvent } from './element/events.js';
export {
  findAncestor,
  findDescendants,
  findFromPoint,
  type ElementMatcher,
} from './element/find.js';
export { registerStrings, type Phrase, type Strings } from './strings.js';
export type { XItemsChangeEvent } from './element/list/items.js';
export type {
  SelectionMode,
  XActivateEvent,
  XSelectionChangeEvent,
} from './element/list/row-selection.js';
