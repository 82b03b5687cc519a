import type { Item } from '../../core/base.js';
import type { GridContext } from '../../core/context.js';
import type { Parsed } from '../../values/column-values.js';
import { isBlank } from '../../values/infer.js';
import type { Values } from '../cells/points.js';
import { checkedLike } from '../../../values/booleans.js';

export function isCheckBox(values: Values): boolean {
  return values.type === 'boolean' && !values.column.editor;
}

/** The opposite of a check box's value. A blank one takes the shape of its column's values. */
export function toggled(grid: GridContext, values: Values, item: Item): Parsed {
  const value = values.read(item);
  const example = grid.columns.find(values.column.id!)?.examples.at(0);
  const like = isBlank(value) && example !== undefined ? values.read(example) : value;
  return { value: checkedLike(!values.isChecked(value), like) };
}
