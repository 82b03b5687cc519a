import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { labelReader } from '../collection-view/accessor.js';
import { isDate } from '../collection-view/iso-date.js';
import type { Group } from '../collection-view/group.js';
import type { GroupRow, ItemRow, NodeRow, Row } from '../rows/rows.js';
import type { Content } from '../element/content.js';
import { CHECK, CHEVRON_RIGHT, icon, PLUS } from '../element/icons.js';
import { checkMark } from '../element/list/check-mark.js';
import { highlight } from '../element/list/highlight.js';
import { templateRenderer } from '../element/list/template.js';
import type { XComboBox } from './combo-box.js';
import { dayText } from './dates.js';
import { EMPTY, SELECT_ALL } from './rows.js';
import { columnsOf, renderCells } from './table.js';

/** What a row that can be active shows, and what it tells screen readers. */
interface Entry {
  content: unknown;
  /** Names the kind of row, as a class and as a part. */
  kind?: string;
  /** Whether `content` is already the cells of a table. */
  hasCells?: boolean;
  level?: number;
  selected?: boolean;
  checked?: boolean | 'mixed';
  expanded?: boolean;
  disabled?: boolean;
  busy?: boolean;
  position?: number;
  size?: number;
  description?: string;
}

export const SPINNER = html`<span class="spinner"></span>`;

const text = (content: unknown): TemplateResult => html`<span class="text">${content}</span>`;
const note = (content: string): TemplateResult => html`<span class="note">${content}</span>`;

function indent(level = 0): unknown {
  return ref((row) => (row as HTMLElement | undefined)?.style.setProperty('--_level', `${level}`));
}

/** Draws the rows of the list. */
export class RowRenderer<T> {
  private itemRenderer?: (item: T) => Content;

  constructor(private readonly host: XComboBox<T>) {}

  /** Whether the page draws rows, which may then have any height. */
  get isCustom(): boolean {
    const { host } = this;
    return (
      !!(this.itemRenderer ?? host.renderGroup) || columnsOf(host).some(({ render }) => render)
    );
  }

  update(): void {
    this.itemRenderer = this.host.renderItem ?? templateRenderer(this.host);
  }

  row(row: Row<T>, index: number): TemplateResult {
    if (row.kind === 'group') return this.group(row, index);
    const entry = row.kind === 'placeholder' ? this.placeholder(row, index) : this.item(row, index);
    return this.entry(entry, index);
  }

  addRow(): TemplateResult {
    const { adder, rows } = this.host;
    const busy = !!adder.pending;
    const content = [busy ? SPINNER : icon(PLUS), text(adder.label)];
    return this.entry({ kind: 'add', content, busy, disabled: adder.isDisabled }, rows.count);
  }

  private entry(entry: Entry, index: number): TemplateResult {
    const { active, options } = this.host;
    const { content, kind = '', selected = false, level = 0 } = entry;
    const isTable = columnsOf(this.host).length > 0;
    const state = `${kind} ${active.index === index ? 'active' : ''} ${selected ? 'selected' : ''}`;
    const ifList = (value: unknown): unknown => (isTable ? nothing : (value ?? nothing));
    return html`<div
      id="o${index}"
      class="row ${state} ${entry.hasCells ? 'cells' : ''}"
      part="option ${state}"
      role=${isTable ? 'row' : options.tree ? 'treeitem' : 'option'}
      aria-selected=${entry.checked === undefined ? selected : nothing}
      aria-checked=${ifList(entry.checked)}
      aria-expanded=${entry.expanded ?? nothing}
      aria-disabled=${entry.disabled || nothing}
      aria-busy=${entry.busy || nothing}
      aria-level=${options.tree ? level + 1 : nothing}
      aria-posinset=${ifList(entry.position)}
      aria-setsize=${ifList(entry.size)}
      aria-rowindex=${isTable ? index + 2 : nothing}
      aria-description=${entry.description || nothing}
      ${indent(level)}
    >
      ${isTable && !entry.hasCells ? html`<div id="o${index}-0" class="cell" role="gridcell">${content}</div>` : content}
    </div>`;
  }

  private item(row: ItemRow<T> | NodeRow<T>, index: number): Entry {
    const { host } = this;
    const { options, chosen, multiple, leavesOnly, words } = host;
    const { item, level } = row;
    const node = row.kind === 'node' ? row : undefined;
    const selected = chosen.has(row.key);
    const hasCells = columnsOf(host).length > 0;
    const before = [
      node && this.expander(node),
      multiple && !(leavesOnly && node?.expandable) ? checkMark(selected) : nothing,
    ];
    const renderer = this.itemRenderer;
    const label = renderer
      ? host.content(this.drawItem, item, [item, renderer])
      : highlight(host.labelOf(item) || words.say('blank'), options.matcher);
    const failure = node?.error && note(words.say('loadFailed', { reason: node.error.message }));
    return {
      content: hasCells
        ? renderCells(host, item, index, [before, failure])
        : [before, text(label), failure, selected && !multiple ? icon(CHECK) : nothing],
      hasCells,
      level: hasCells && !node ? 0 : level,
      selected,
      disabled: options.isDisabled(item),
      expanded: node?.expandable ? node.expanded : undefined,
      busy: node?.loading,
      position: row.kind === 'node' ? row.position : row.itemIndex + 1,
      size: node?.siblingCount ?? options.source.matchCount ?? -1,
      description: node ? '' : this.groupPath(index).join(', '),
    };
  }

  /** A renderer that fails or returns nothing leaves the label. */
  private readonly drawItem = (item: T): Content =>
    this.host.problems.guard(this.itemRenderer!, null)(item) ?? this.host.labelOf(item);

  private expander({ expandable, loading }: NodeRow<T>): TemplateResult {
    const mark = loading ? SPINNER : expandable ? icon(CHEVRON_RIGHT) : nothing;
    return html`<span class="expander" part=${expandable ? 'expander' : nothing}>${mark}</span>`;
  }

  private placeholder({ key, error }: Row<T> & { error?: Error }, index: number): Entry {
    const { chosen, words, picker, options, multiple, emptyItem } = this.host;
    if (key === EMPTY) {
      return {
        kind: 'empty-item',
        content: text(emptyItem || words.say('blank')),
        selected: !chosen.keys.length,
      };
    }
    if (key === SELECT_ALL) {
      const checked = picker.allState;
      const content = [
        options.remote?.bulk ? SPINNER : checkMark(checked),
        text(words.say('selectAll')),
      ];
      // A table's row cannot be checked.
      const box = html`<span class="cell-check" role="checkbox" aria-checked=${checked}
        >${content}</span
      >`;
      return { kind: 'select-all', checked, content: columnsOf(this.host).length ? box : content };
    }
    if (index < options.rows.leading.length) {
      const label = text(highlight(chosen.labelOf(key), options.matcher));
      const content = [
        multiple ? checkMark(true) : nothing,
        label,
        note(words.say('comboNotInList')),
      ];
      return { kind: 'unlisted', content, selected: true };
    }
    const content = html`<span class="visually-hidden"
      >${words.say(error ? 'retry' : 'loading')}</span
    >`;
    return { kind: 'placeholder', content, busy: !error };
  }

  private group({ group, level }: GroupRow<T>, index: number): TemplateResult {
    const { host } = this;
    const { renderGroup, words } = host;
    const isTable = columnsOf(host).length > 0;
    const content = renderGroup
      ? text(host.content(renderGroup, group))
      : html`${text(this.groupLabel(group))}<span class="note"
            >${group.count.toLocaleString(words.lang)}</span
          >`;
    // A list's options name their groups themselves, since a header may be scrolled out of the DOM.
    return html`<div
      class="group"
      part="group"
      role=${isTable ? 'row' : 'none'}
      aria-rowindex=${isTable ? index + 2 : nothing}
      aria-hidden=${isTable ? nothing : 'true'}
      ${indent(level)}
    >
      <div class="cell" role=${isTable ? 'rowheader' : nothing}>${content}</div>
    </div>`;
  }

  private groupLabel({ value }: Group<T>): string {
    const { words } = this.host;
    const label = isDate(value) ? dayText(value, words.lang) : labelReader()(value);
    return (highlight(label) as string) || words.say('blank');
  }

  private groupPath(index: number): string[] {
    const { rows } = this.host;
    const parent = rows.parentOf(index);
    if (parent < 0) return [];
    return [...this.groupPath(parent), this.groupLabel((rows.at(parent) as GroupRow<T>).group)];
  }
}
