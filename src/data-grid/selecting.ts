import type { Group } from '../collection-view/group.js';
import type { XDataGrid } from './data-grid.js';

export type CheckState = boolean | 'mixed';

/** The check boxes that stand for many rows: that of the header, and those of groups. */
export class Selecting<T> {
  private states = new WeakMap<object, CheckState>();
  private stamp: unknown[] = [];

  constructor(private readonly host: XDataGrid<T>) {}

  /** How many of a group's rows are selected, or of all rows that pass the filters. */
  stateOf(group?: Group<T>): CheckState {
    const { selection, data, rows, filters } = this.host;
    const { model } = selection;
    if (!model.size || !rows.count) return false;
    const stamp = [model.version, data.view.version, rows.count, filters.criterion];
    if (stamp.some((part, at) => part !== this.stamp[at])) this.states = new WeakMap();
    this.stamp = stamp;
    if (!this.states.has(group ?? this)) this.states.set(group ?? this, this.count(group));
    return this.states.get(group ?? this)!;
  }

  selectAll(): void {
    const { selection, sources } = this.host;
    selection.selectAll(sources.current.everything());
  }

  /** A click on such a check box. Rows that a filter hides keep their state. */
  toggle(group?: Group<T>): void {
    const { selection, filters, sources } = this.host;
    const wanted = this.stateOf(group) !== true;
    const { model } = selection;
    const coversAll = !group && (!filters.criterion || model.isAll || !model.size);
    if (coversAll && wanted) this.selectAll();
    else {
      selection.change(() => {
        if (coversAll) return model.replace([]);
        const keys = group ? this.keysIn(group) : sources.current.everything().keys();
        for (const key of keys) model.set(key, wanted);
      });
    }
  }

  private keysIn({ items }: Group<T>): unknown[] {
    const { host } = this;
    return items.filter((item) => !host.isItemDisabled(item)).map(host.data.all.keyOf);
  }

  private count(group?: Group<T>): CheckState {
    const { selection, sources, filters } = this.host;
    const { model } = selection;
    let keys: Iterable<unknown>;
    if (group) keys = this.keysIn(group);
    else {
      const everything = sources.current.everything();
      if (model.isAll || sources.remote) return model.size >= everything.count || 'mixed';
      if (!filters.criterion && model.size < everything.count) return 'mixed';
      keys = everything.keys();
    }
    let state: boolean | undefined;
    for (const key of keys) if (model.has(key) !== (state ??= model.has(key))) return 'mixed';
    return !!state;
  }
}
