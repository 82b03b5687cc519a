export * from './combo-box/index.js';
export * from './tree-view/index.js';
export * from './data-grid/index.js';
export * from './file-selector/index.js';
export * from './notify-popup/index.js';
export * from './toggle-3d/index.js';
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
