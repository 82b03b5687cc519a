import type { Group } from '../../../collection-view/group.js';
import type { Key } from '../../../collection-view/keys.js';
import { memo } from '../../../rows/memo.js';
import type { Item } from '../../core/base.js';
import type { GridContext } from '../../core/context.js';
import { filterOf } from '../../core/points.js';
import { stateOfKeys, type CheckState } from '../../core/select-all.js';

/** The check boxes that stand for many rows: that of the header, and those of groups. */
export class BulkCheckboxes {
  private readonly states = memo<WeakMap<object, CheckState>>();

  constructor(private readonly grid: GridContext) {}

  /** How many of a group's rows are selected, or of all rows that pass the filters. */
  stateOf(group?: Group<Item>): CheckState {
    const { selection, selectAll } = this.grid;
    if (!group) return selectAll.state;
    if (!selection.model.size) return false;
    const states = this.states(selectAll.basis, () => new WeakMap());
    if (!states.has(group)) states.set(group, stateOfKeys(selection.model, this.keysIn(group)));
    return states.get(group)!;
  }

  /** A click on such a check box. Rows that a filter hides keep their state. */
  toggle(group?: Group<Item>): void {
    const { selection, selectAll, source } = this.grid;
    const wanted = this.stateOf(group) !== true;
    const { model } = selection;
    const coversAll = !group && (!filterOf(this.grid)?.criterion || model.isAll || !model.size);
    if (coversAll && wanted) return selectAll.select();
    selection.change(() => {
      if (coversAll) return model.replace([]);
      const keys = group ? this.keysIn(group) : source.everything().keys();
      for (const key of keys) model.set(key, wanted);
    });
  }

  private keysIn({ items }: Group<Item>): Key[] {
    const { grid } = this;
    return items.filter((item) => !grid.isItemDisabled(item)).map(grid.data.all.keyOf);
  }
}
