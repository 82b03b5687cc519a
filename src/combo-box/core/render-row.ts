import { html, nothing, type TemplateResult } from 'lit';
import type { Content } from '../../element/content.js';
import { phase } from '../../element/features/phases.js';
import { CHECK, icon } from '../../element/icons.js';
import { checkMark } from '../../element/list/check-mark.js';
import { highlight } from '../../element/list/highlight.js';
import type { ItemRow, NodeRow, PlaceholderRow, Row } from '../../rows/rows.js';
import type { ComboContext } from './context.js';
import { indent, note, text, type OptionState } from './option.js';
import { grouping, itemPrefix, itemRenderer } from './points.js';
import type { Item } from './props.js';

export function renderOption(box: ComboContext, state: OptionState, index: number): TemplateResult {
  const { active, choices } = box;
  const { content, kind = '', selected = false, level = 0 } = state;
  const { table } = choices;
  const { nodes } = choices.source;
  const names = `${kind} ${active.index === index ? 'active' : ''} ${selected ? 'selected' : ''}`;
  const ifList = (value: unknown): unknown => (table ? nothing : (value ?? nothing));
  return html`<div
    id="o${index}"
    class="row ${names} ${state.hasCells ? 'cells' : ''}"
    part="option ${names}"
    role=${table ? 'row' : nodes ? 'treeitem' : 'option'}
    aria-selected=${state.checked === undefined ? selected : nothing}
    aria-checked=${ifList(state.checked)}
    aria-expanded=${state.expanded ?? nothing}
    aria-disabled=${state.disabled || nothing}
    aria-busy=${state.busy || nothing}
    aria-level=${nodes ? level + 1 : nothing}
    aria-posinset=${ifList(state.position)}
    aria-setsize=${ifList(state.size)}
    aria-rowindex=${table ? index + 2 : nothing}
    aria-description=${state.description || nothing}
    ${indent(level)}
  >
    ${table && !state.hasCells ? html`<div id="o${index}-0" class="cell" role="gridcell">${content}</div>` : content}
  </div>`;
}

/** Draws the rows of the list. */
export class RowRenderer {
  private renderer?: (item: Item) => Content;

  constructor(private readonly box: ComboContext) {
    box.provide(phase.query, () => {
      this.renderer = box.props.renderItem ?? box.read(itemRenderer).at(0)?.();
    });
  }

  /** Whether the page draws rows, which may then have any height. */
  get isCustom(): boolean {
    const { props, choices } = this.box;
    return !!(this.renderer ?? props.renderGroup ?? choices.table?.hasCustomCells);
  }

  render(row: Row<Item>, index: number): unknown {
    if (row.kind === 'group') return this.box.read(grouping).at(0)?.renderHeader(row, index);
    const state = row.kind === 'placeholder' ? this.placeholder(row, index) : this.item(row, index);
    return renderOption(this.box, state, index);
  }

  private item(row: ItemRow<Item> | NodeRow<Item>, index: number): OptionState {
    const { box, renderer } = this;
    const { choices, value, search, words } = box;
    const { multiple, leavesOnly } = box.props;
    const { table } = choices;
    const { item, level } = row;
    const node = row.kind === 'node' ? row : undefined;
    const selected = value.has(row.key);
    const prefix = [
      box.read(itemPrefix).map((render) => render(row)),
      multiple && !(leavesOnly && node?.expandable) ? checkMark(selected) : nothing,
    ];
    const label = renderer
      ? box.content(this.drawItem, item, [item, renderer])
      : highlight(box.labelOf(item) || words.say('blank'), search.matcher);
    const failure = node?.error && note(words.say('loadFailed', { reason: node.error.message }));
    return {
      content: table
        ? table.renderCells(item, index, [prefix, failure])
        : [prefix, text(label), failure, selected && !multiple ? icon(CHECK) : nothing],
      hasCells: !!table,
      level: table && !node ? 0 : level,
      selected,
      disabled: choices.isDisabled(item),
      expanded: node?.expandable ? node.expanded : undefined,
      busy: node?.loading,
      position: row.kind === 'node' ? row.position : row.itemIndex + 1,
      size: node?.siblingCount ?? choices.source.matchCount ?? -1,
      description: node ? '' : box.read(grouping).at(0)?.describe(index),
    };
  }

  /** A renderer that fails or returns nothing leaves the label. */
  private readonly drawItem = (item: Item): Content =>
    this.box.problems.guard(this.renderer!, null)(item) ?? this.box.labelOf(item);

  /** A row without an item: an action, a value that is not in the list, or one that is loading. */
  private placeholder({ key, error }: PlaceholderRow, index: number): OptionState {
    const { value, coreWords, options, search, props } = this.box;
    if (index >= options.rows.leading.length) {
      const status = coreWords.say(error ? 'retry' : 'loading');
      const content = html`<span class="visually-hidden">${status}</span>`;
      return { kind: 'placeholder', content, busy: !error };
    }
    const action = options.leadingAction(key);
    if (action) return action.state();
    const content = [
      props.multiple ? checkMark(true) : nothing,
      text(highlight(value.labelOf(key), search.matcher)),
      note(coreWords.say('comboNotInList')),
    ];
    return { kind: 'unlisted', content, selected: true };
  }
}
