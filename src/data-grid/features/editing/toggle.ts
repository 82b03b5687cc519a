import type { Item } from '../../core/base.js';
import type { GridContext } from '../../core/context.js';
import type { Parsed } from '../../values/column-values.js';
import { isBlank } from '../../values/infer.js';
import type { Values } from '../cells/points.js';

/** The ways in which data spells a check box: unchecked, then checked. */
const SPELLINGS = [
  ['false', 'true'],
  ['no', 'yes'],
  ['n', 'y'],
  ['off', 'on'],
  ['0', '1'],
];

/** A state as the same kind of value as `like`: a boolean, a number, or text in the same case. */
function checkedLike(checked: boolean, like: unknown): unknown {
  if (typeof like === 'number') return Number(checked);
  if (typeof like !== 'string') return checked;
  const text = SPELLINGS.find((pair) => pair.includes(like.toLowerCase()))?.[Number(checked)];
  if (!text || like === like.toLowerCase()) return text ?? checked;
  return like === like.toUpperCase() ? text.toUpperCase() : text[0].toUpperCase() + text.slice(1);
}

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
