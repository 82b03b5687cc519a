import { html, nothing, type TemplateResult } from 'lit';
import { labelReader } from '../../../collection-view/accessor.js';
import type { Group } from '../../../collection-view/group.js';
import { isDate } from '../../../collection-view/iso-date.js';
import { highlight } from '../../../element/list/highlight.js';
import type { GroupRow } from '../../../rows/rows.js';
import type { ComboContext } from '../../core/context.js';
import { dayText } from '../../core/dates.js';
import { indent, note, text } from '../../core/option.js';
import type { Item } from '../../core/props.js';

function groupLabel({ words }: ComboContext, { value }: Group<Item>): string {
  const label = isDate(value) ? dayText(value, words.lang) : labelReader()(value);
  return (highlight(label) as string) || words.say('blank');
}

/** The labels of the groups around a row, outermost first. */
export function groupPath(box: ComboContext, index: number): string[] {
  const parent = box.rows.parentOf(index);
  if (parent < 0) return [];
  const { group } = box.rows.at(parent) as GroupRow<Item>;
  return [...groupPath(box, parent), groupLabel(box, group)];
}

export function renderHeader(
  box: ComboContext,
  { group, level }: GroupRow<Item>,
  index: number,
): TemplateResult {
  const { renderGroup } = box.props;
  const { table } = box.choices;
  const content = renderGroup
    ? text(box.content(renderGroup, group))
    : [text(groupLabel(box, group)), note(group.count.toLocaleString(box.words.lang))];
  // A list's options name their groups themselves, since a header may be scrolled out of the DOM.
  return html`<div
    class="group"
    part="group"
    role=${table ? 'row' : 'none'}
    aria-rowindex=${table ? index + 2 : nothing}
    aria-hidden=${table ? nothing : 'true'}
    ${indent(level)}
  >
    <div class="cell" role=${table ? 'rowheader' : nothing}>${content}</div>
  </div>`;
}
