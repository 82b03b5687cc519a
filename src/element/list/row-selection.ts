import type { Key } from '../../collection-view/keys.js';
import { SelectionManager, type SelectionHost } from '../../rows/selection-manager.js';
import { emit } from '../events.js';
import { CurrentLink, type CurrentLinkHost } from './current-link.js';

export type { Modifiers, SelectionMode } from '../../rows/selection-manager.js';

/** Fired when a user has changed the selection. The lists are made when they are first read. */
export type XSelectionChangeEvent<T> = CustomEvent<{
  readonly keys: Key[];
  readonly items: T[];
}>;

/** Fired on Enter or a double click on an item. */
export type XActivateEvent<T> = CustomEvent<{ key: Key; item: T }>;

export type RowSelectionHost<T> = SelectionHost<T> &
  CurrentLinkHost<T> &
  EventTarget & {
    selectedKeys: readonly Key[];
    readonly selectedItems: readonly T[];
    scrollToKey(key: Key): void;
  };

/** The selection of an element, which fires `x-selection-change` and follows `syncCurrent`. */
export class RowSelection<T> extends SelectionManager<T> {
  private readonly link: CurrentLink<T>;

  constructor(private readonly element: RowSelectionHost<T>) {
    super(element);
    this.link = new CurrentLink(
      element,
      () => this.leadKey,
      (key) => {
        element.selectedKeys = key === undefined ? [] : [key];
        if (key !== undefined) element.scrollToKey(key);
      },
    );
    element.data.listeners.add((changes) => this.follow(changes));
  }

  protected changed(byUser: boolean): void {
    const { element } = this;
    this.link.push();
    element.requestUpdate();
    if (!byUser) return;
    let keys: Key[] | undefined;
    let items: T[] | undefined;
    emit(element, 'x-selection-change', {
      get keys() {
        return (keys ??= element.selectedKeys as Key[]);
      },
      get items() {
        return (items ??= element.selectedItems as T[]);
      },
    });
  }
}
