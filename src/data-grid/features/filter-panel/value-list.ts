import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { isDate } from '../../../collection-view/iso-date.js';
import { textMatcher } from '../../../collection-view/match.js';
import { CollectionView } from '../../../collection-view/view.js';
import { highlight } from '../../../element/list/highlight.js';
import type { Item } from '../../core/base.js';
import type { GridColumn } from '../../core/columns/grid-column.js';
import { isQuantity, storedForm, tokenOf } from '../filters/operators.js';
import type { FilterContext } from './context.js';

interface Entry {
  /** The values that a filter needs to find this entry's rows. */
  tokens: Set<unknown>;
  value: unknown;
  text: string;
  count: number;
}

const MOST_DRAWN = 200;

/** The searchable values of a column, among the rows that the other filters leave. */
export class ValueList {
  private readonly entries: readonly Entry[];
  private found: readonly Entry[];
  private query = '';
  private readonly picked: Set<Entry>;

  constructor(
    private readonly context: FilterContext,
    private readonly column: GridColumn,
    picked: readonly unknown[],
    private readonly onChange: () => void,
  ) {
    const { filters, words, grid } = context;
    const { source, problems } = grid;
    const isRemote = !!source.paging;
    const { values } = column;
    const entries = new Map<unknown, Entry>();
    const byLabel = isQuantity(column);
    const labelOf = column.labels();
    // A filter here compares dates as they show, but a server needs each of them.
    const needsAll = isRemote || values.type !== 'date';
    const note = (value: unknown, count: number, item?: Item): Entry => {
      const label = byLabel && !Number.isNaN(isDate(value) ? +value : value) ? labelOf(value) : '';
      const key = byLabel ? label : tokenOf(column, value);
      let entry = entries.get(key);
      if (!entry) {
        const text = byLabel ? label : column.format(values.type === 'boolean' ? key : value, item);
        entries.set(key, (entry = { tokens: new Set(), value, count: 0, text }));
      }
      if (needsAll || !entry.tokens.size) entry.tokens.add(tokenOf(column, value));
      entry.count += count;
      return entry;
    };
    const passes = problems.guard(filters.testWithout(column), false);
    for (const item of source.list(true)) {
      if (isRemote || passes(item)) note(values.read(item), Number(!isRemote), item);
    }
    const known = values.type === 'boolean' ? [true, false] : values.choices().map((c) => c.value);
    for (const value of known) note(value, 0);
    this.picked = new Set(picked.map((value) => note(storedForm(column, value), 0)));
    const view = new CollectionView([...entries.values()], { locale: words.lang });
    view.sort = [{ by: isQuantity(column) ? ({ value }) => column.exactQuantity(value) : 'text' }];
    this.found = this.entries = view.items;
  }

  get value(): unknown[] {
    return [...this.picked].flatMap(({ tokens }) => [...tokens]);
  }

  render(): unknown {
    const { found, picked, query } = this;
    const { words } = this.context;
    const matcher = query ? textMatcher(query, 'contains', words.lang) : undefined;
    const pickedCount = found.filter((entry) => picked.has(entry)).length;
    const box = (label: unknown, entries: readonly Entry[], count: number, figure = 0): unknown =>
      html`<label>
        <input
          type="checkbox"
          tabindex=${entries === found ? 0 : -1}
          .checked=${live(count > 0 && count === entries.length)}
          .indeterminate=${live(count > 0 && count < entries.length)}
          @change=${() => this.pick(entries, count < entries.length)}
        />
        <span>${label}</span>
        ${figure ? html`<span class="count">${figure.toLocaleString(words.lang)}</span>` : nothing}
      </label>`;
    const rest = found.length - MOST_DRAWN;
    const note = rest > 0 ? words.say('gridMoreValues', { count: rest }) : words.say('noMatches');
    return html`<div class="value-list" @keydown=${stepThrough}>
      <input
        class="text-box"
        type="search"
        aria-label=${words.say('gridSearchValues')}
        placeholder=${words.say('gridSearchValues')}
        @input=${this.search}
      />
      <div class="values" role="group" aria-label=${this.column.header}>
        ${found.length ? box(words.say('selectAll'), found, pickedCount) : nothing}
        ${found.slice(0, MOST_DRAWN).map((entry) => {
          const label = entry.text ? highlight(entry.text, matcher) : words.say('blank');
          return box(label, [entry], Number(picked.has(entry)), entry.count);
        })}
        ${rest > 0 || !found.length ? html`<p>${note}</p>` : nothing}
      </div>
    </div>`;
  }

  private pick(entries: readonly Entry[], wanted: boolean): void {
    for (const entry of entries) this.picked[wanted ? 'add' : 'delete'](entry);
    this.onChange();
  }

  private readonly search = (event: Event): void => {
    this.query = (event.target as HTMLInputElement).value.trim();
    const matcher = textMatcher(this.query, 'contains', this.context.words.lang);
    this.found = this.entries.filter(({ text }) => matcher.test(text));
    this.context.grid.requestUpdate();
  };
}

/** The list is one tab stop, and the arrows go through it. */
function stepThrough(event: KeyboardEvent): void {
  const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
  if (!step) return;
  const inputs = [...(event.currentTarget as Element).querySelectorAll('input')];
  inputs[inputs.indexOf(event.target as HTMLInputElement) + step]?.focus();
  event.preventDefault();
}
