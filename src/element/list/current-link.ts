import type { ReactiveController } from 'lit';
import type { Key } from '../../collection-view/keys.js';
import type { CollectionView } from '../../collection-view/view.js';
import type { Items } from './items.js';

export interface CurrentLinkHost<T> {
  readonly syncCurrent: boolean;
  readonly data: Pick<Items<T>, 'all' | 'givenView' | 'listeners'>;
  addController(controller: ReactiveController): void;
  requestUpdate(): void;
}

/** With `syncCurrent`, ties a control's selection to the cursor of the view that it was given. */
export class CurrentLink<T> implements ReactiveController {
  private linked?: CollectionView<T>;
  private seen?: T;

  /** `select` gets the current item's key, or `undefined` when the cursor was cleared. */
  constructor(
    private readonly host: CurrentLinkHost<T>,
    private readonly selected: () => Key,
    private readonly select: (key: Key) => void,
  ) {
    host.addController(this);
    host.data.listeners.add((changes) => {
      if (this.linked && changes.some(({ type }) => type === 'current')) this.pull();
    });
  }

  /** Moves the cursor to the control's selection. Call it whenever that changes. */
  push(): void {
    const { linked, host } = this;
    if (!linked) return;
    const key = this.selected();
    const item = key == null ? undefined : host.data.all.get(key);
    this.seen = item;
    linked.moveCurrentTo(item === undefined ? null : linked.keyOf(item));
  }

  /** On linking, a cursor that is set wins; otherwise the control's selection sets it. */
  hostUpdated(): void {
    const view = this.host.syncCurrent ? this.host.data.givenView : undefined;
    if (view === this.linked) return;
    this.linked = view;
    this.seen = undefined;
    if (view?.current === undefined) this.push();
    else this.pull();
  }

  hostDisconnected(): void {
    this.linked = undefined;
  }

  private pull(): void {
    const current = this.linked?.current;
    if (current === this.seen) return;
    this.seen = current;
    this.select(current === undefined ? undefined : this.host.data.all.keyOf(current));
    this.host.requestUpdate();
  }
}
