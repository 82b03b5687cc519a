// What the row sources need of a control. `ListContext` offers all of it.
import type { Accessor } from '../collection-view/accessor.js';
import type { Change, ItemChange } from '../collection-view/changes.js';
import type { CollectionView } from '../collection-view/view.js';
import type { Query } from './query.js';
import type { Params } from './reloadable.js';
import type { Reporter } from './reporter.js';
import type { DataSource } from './remote/data-source.js';
import type { TreeShape } from './tree/shape.js';

/** The public properties that say where the rows come from. A control has those that it supports. */
export interface SourceProps<T> extends TreeShape<T> {
  readonly itemDisabled?: Accessor<T> | null;
  readonly dataSource?: DataSource<T> | null;
  readonly params?: Params | null;
}

/** The items that the control was given. */
export interface SourceData<T> {
  readonly all: CollectionView<T>;
  /** The control's private view of `all`, which `present` shapes. */
  readonly view: CollectionView<T>;
  readonly busy: boolean;
  readonly loading: boolean;
  readonly listeners: Set<(changes: readonly Change<T>[]) => void>;
  present(query: Query<T>): boolean;
  edit(write: (all: CollectionView<T>) => void, reported?: ItemChange<T>[]): unknown;
}

export interface SourceHost<T> {
  readonly props: SourceProps<T>;
  readonly data: SourceData<T>;
  readonly problems: Reporter;
  readonly words: { readonly lang: string };
  readonly labelOf: (item: T) => string;
  readonly isConnected: boolean;
  /** Whether a user's action is being handled, which includes the render that it causes. */
  readonly isUserActing: boolean;
  isItemDisabled(item: T): boolean;
  requestUpdate(): void;
  emit(type: `x-${string}`, detail?: object): boolean;
  /** Fires `x-error` without showing a message. */
  emitError(thrown: unknown): Error;
}
