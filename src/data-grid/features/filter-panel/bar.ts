import { html, nothing } from 'lit';
import { textOf } from '../../../collection-view/accessor.js';
import { CLOSE, icon } from '../../../element/icons.js';
import { OPERATORS, type ColumnFilter, type FilterOperator } from '../../core/column-filter.js';
import type { GridColumn } from '../../core/columns/grid-column.js';
import { isBlank } from '../../values/infer.js';
import { isQuantity, storedForm } from '../filters/operators.js';
import { FILTER_ICON, type FilterContext } from './context.js';

const MOST_NAMED = 3;

export function operatorName(
  { words }: FilterContext,
  column: GridColumn,
  operator: FilterOperator,
): string {
  if (column.values.type === 'date' && operator.endsWith('than')) {
    return words.say(operator === 'less-than' ? 'gridBefore' : 'gridAfter');
  }
  return Object.hasOwn(OPERATORS, operator) ? words.say(OPERATORS[operator]) : operator;
}

/** A filter in words, without its column's name. */
function describe(context: FilterContext, column: GridColumn, filter: ColumnFilter): string {
  const { operator, value } = filter;
  const name = operatorName(context, column, operator);
  const labelOf = (entry: unknown): string =>
    column.format(storedForm(column, entry)) || context.words.say('blank');
  const given = [value].flat();
  // Several dates or numbers may stand behind one entry of the list of values.
  const isMerged = operator.endsWith('in') && isQuantity(column);
  const list = isMerged ? [...new Map(given.map((one) => [labelOf(one), one])).values()] : given;
  const shown = list.slice(0, MOST_NAMED).map(labelOf);
  if (operator.endsWith('blank')) return name;
  if (operator === 'between') {
    return isBlank(list[1])
      ? `≥ ${shown[0]}`
      : isBlank(list[0])
        ? `≤ ${shown[1]}`
        : shown.join(' – ');
  }
  if (!Array.isArray(value) && !isQuantity(column)) return `${name} ${textOf(value)}`;
  const more = list.length > MOST_NAMED ? ` +${list.length - MOST_NAMED}` : '';
  return `${operator === 'in' && list.length === 1 ? context.words.say('gridEquals') : name} ${shown.join(', ')}${more}`;
}

/** The active column filters, each with its own clear button; also those of hidden columns. */
export function renderFilterBar(context: FilterContext, isShown?: boolean): unknown {
  const { filters, words } = context;
  const active = Object.entries(filters.active);
  // A bar that came and went while the user types would move the panel under their hands.
  if (!(isShown ?? active.length)) return nothing;
  const clear = (ids: string[]) => (): void => {
    for (const id of ids) filters.set(id);
    context.grid.focus();
  };
  const chips = active.map(([id, filter]) => {
    const column = filters.columnOf(id);
    const label = words.say('gridClearFilterOf', { column: column.header });
    return html`<span class="chip">
      <span><b>${column.header}</b> ${describe(context, column, filter)}</span>
      <button class="icon-button" aria-label=${label} title=${label} @click=${clear([id])}>
        ${icon(CLOSE)}
      </button>
    </span>`;
  });
  const clearAll = html`<button class="button" @click=${clear(active.map(([id]) => id))}>
    ${words.say('gridClearFilters')}
  </button>`;
  return html`<div
    class="filter-bar"
    part="filter-bar"
    role="group"
    aria-label=${words.say('gridFilters')}
  >
    ${icon(FILTER_ICON)}${chips}${active.length > 1 ? clearAll : nothing}
  </div>`;
}
