import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { textOf } from '../../../collection-view/accessor.js';
import { isoText } from '../../../values/dates.js';
import { isNumeric } from '../../../values/number-display.js';
import { exactNumber, isExact, parseNumber } from '../../../values/numbers.js';
import { OPERATORS, type FilterOperator } from '../../core/column-filter.js';
import type { GridColumn } from '../../core/columns/grid-column.js';
import { valuesOf } from '../../values/column-values.js';
import { typeDecimalKey } from '../../values/number-pad.js';
import { isComplete, isQuantity } from '../filters/operators.js';
import { operatorName } from './bar.js';
import type { FilterContext } from './context.js';
import { ValueList } from './value-list.js';

/** The operators that make sense for a column, the likeliest first. */
function operatorsOf(column: GridColumn): FilterOperator[] {
  const { type } = column.values;
  const all = Object.keys(OPERATORS) as FilterOperator[];
  if (type === 'boolean') return ['in'];
  if (type === 'select') return all.slice(all.indexOf('in'));
  return isQuantity(column)
    ? all.slice(all.indexOf('between'))
    : all.filter((operator) => !/between|than/.test(operator));
}

/** The fields of one column's filter. Every valid change is applied at once. */
export class FilterForm {
  private operator: FilterOperator;
  private readonly operators: FilterOperator[];
  /** What the one or two fields hold. */
  private readonly texts: string[];
  private readonly picked: unknown[];
  private list?: ValueList;

  constructor(
    private readonly context: FilterContext,
    readonly column: GridColumn,
  ) {
    const filter = context.filters.of(column);
    const given = [filter?.value ?? []].flat();
    this.operators = operatorsOf(column);
    this.operator = filter?.operator ?? this.operators[0];
    if (!this.operators.includes(this.operator)) this.operators.push(this.operator);
    this.picked = this.isList ? given : [];
    this.texts = [0, 1].map((at) => (this.isList ? '' : this.toText(given[at])));
  }

  private get isList(): boolean {
    return this.operator === 'in' || this.operator === 'not-in';
  }

  render(): unknown {
    const { context, column, operator, operators } = this;
    const choose = (event: Event): void => {
      this.operator = (event.target as HTMLSelectElement).value as FilterOperator;
      this.apply();
    };
    const choice = html`<select
      class="text-box"
      aria-label=${context.words.say('gridCondition')}
      @change=${choose}
    >
      ${operators.map(
        (each) =>
          html`<option value=${each} ?selected=${each === operator}>
            ${operatorName(context, column, each)}
          </option>`,
      )}
    </select>`;
    return [operators.length > 1 ? choice : nothing, keyed(operator, this.renderFields())];
  }

  private renderFields(): unknown {
    const { context, column, operator } = this;
    if (this.isList) {
      this.list ??= new ValueList(context, column, this.picked, () => this.apply());
      return this.list.render();
    }
    if (operator.endsWith('blank')) return nothing;
    const names =
      operator === 'between' ? (['gridFrom', 'gridTo'] as const) : (['gridValue'] as const);
    const isWrong = (at: number): boolean => this.valueAt(at) === undefined;
    const fields = names.map((name, at) => {
      const type = (event: Event): void => {
        this.texts[at] = (event.target as HTMLInputElement).value;
        this.apply();
      };
      return html`<input
        class="text-box"
        type=${column.values.type === 'date' ? 'date' : 'text'}
        autocomplete="off"
        aria-label=${context.words.say(name)}
        aria-invalid=${isWrong(at)}
        placeholder=${context.words.say(name)}
        value=${this.texts[at]}
        @input=${type}
        @keydown=${(event: KeyboardEvent) => typeDecimalKey(event, valuesOf(column.values))}
      />`;
    });
    const problem = names.some((_, at) => isWrong(at))
      ? html`<p role="alert">${context.words.say('gridNotANumber', { example: 1234.5 })}</p>`
      : nothing;
    return html`<div class="fields">${fields}</div>
      ${problem}`;
  }

  private get format(): Intl.NumberFormatOptions | undefined {
    const { format } = this.column.definition;
    return typeof format === 'object' ? format : undefined;
  }

  private toText(value: unknown): string {
    const { column, context } = this;
    const quantity = isQuantity(column) ? column.quantity(value) : NaN;
    if (Number.isNaN(quantity)) return textOf(value);
    if (column.values.type === 'date') return isoText(quantity, false);
    return exactNumber(isNumeric(value) ? value : quantity, context.words.lang, this.format);
  }

  /** `null` for an empty field, and `undefined` for one that cannot be read. */
  private valueAt(at: number): unknown {
    const text = this.texts[at];
    const { type } = this.column.values;
    if (!text.trim()) return null;
    if (type !== 'number') return text;
    const canonical = parseNumber(text.trim(), this.context.words.lang, this.format);
    // Text keeps the digits that a double would lose.
    return canonical && isExact(canonical) ? Number(canonical) : canonical;
  }

  private apply(): void {
    const { context, column, operator, isList } = this;
    context.grid.requestUpdate();
    if (operator.endsWith('blank')) return context.filters.set(column.id, { operator });
    const typed = operator === 'between' ? [this.valueAt(0), this.valueAt(1)] : [this.valueAt(0)];
    if (!isList && typed.includes(undefined)) return;
    const picked = this.list?.value ?? this.picked;
    const filter = { operator, value: isList ? picked : operator === 'between' ? typed : typed[0] };
    context.filters.set(
      column.id,
      (isList ? picked.length : isComplete(filter)) ? filter : undefined,
    );
  }
}
