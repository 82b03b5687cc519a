export type { Accessor } from './accessor.js';
export type { Change, ChangeListener, ItemChange } from './changes.js';
export type { Predicate } from './predicate.js';
export type { Key, Patch } from './keys.js';
export type { Group } from './group.js';
export type { SortDescriptor } from './sort/sort.js';
export { CollectionView, type CollectionViewOptions } from './view.js';
export type { DataPage, DataQuery, DataRequest, DataSource } from './data-source.js';
