import type { Key } from '../../collection-view/keys.js';
import { memo } from '../../rows/memo.js';
import type { Selection } from '../../rows/selection.js';
import type { GridBase } from './base.js';
import { filterOf } from './points.js';
import type { Sources } from './sources.js';

export type CheckState = boolean | 'mixed';

/** Whether all, none or some of these keys are selected. */
export function stateOfKeys(selection: Selection, keys: Iterable<Key>): CheckState {
  let state: boolean | undefined;
  for (const key of keys) if (selection.has(key) !== (state ??= selection.has(key))) return 'mixed';
  return !!state;
}

/** The selection of all rows that pass the filters. */
export class SelectAll {
  private readonly known = memo<CheckState>();

  constructor(
    private readonly grid: GridBase,
    private readonly sources: Sources,
  ) {}

  /** It differs when the state of any set of rows may. */
  get basis(): unknown[] {
    const { props, data, rows } = this.grid;
    const { version } = props.selection.model;
    return [version, data.view.version, rows.count, filterOf(this.grid)?.criterion];
  }

  get state(): CheckState {
    const { props, rows } = this.grid;
    if (!props.selection.model.size || !rows.count) return false;
    return this.known(this.basis, () => this.count());
  }

  select(): void {
    this.grid.props.selection.selectAll(this.sources.current.everything());
  }

  private count(): CheckState {
    const { model } = this.grid.props.selection;
    const source = this.sources.current;
    const everything = source.everything();
    if (model.isAll || source.paging) return model.size >= everything.count || 'mixed';
    if (!filterOf(this.grid)?.criterion && model.size < everything.count) return 'mixed';
    return stateOfKeys(model, everything.keys());
  }
}
