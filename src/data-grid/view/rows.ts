import { html, nothing } from 'lit';
import { reader, textOf } from '../../collection-view/accessor.js';
import { hasItem, type GroupRow, type ItemRow, type NodeRow, type Row } from '../../rows/rows.js';
import { ALERT, CHEVRON_RIGHT, icon } from '../../element/icons.js';
import { highlight } from '../../element/list/highlight.js';
import type { GridColumn } from '../columns/grid-column.js';
import type { Slot } from '../columns/track.js';
import type { XDataGrid } from '../data-grid.js';
import type { RowState } from '../editing/host.js';
import { GRIP, LOCK } from '../icons.js';
import { expansionOf } from '../input/actions.js';
import { groupByOf } from '../sources/list-source.js';
import { isBlank } from '../values/infer.js';
import type { Cell } from './cell-strip.js';
import { cell, checkBox, eachSlot, gutter, tabStopIn } from './cells.js';

/** Draws a row of the data: an item, a group's header, or a placeholder. */
export function renderRow<T>(host: XDataGrid<T>, row: Row<T>, index: number): unknown {
  if (!host.track.slots.length) return nothing;
  const tabStop = tabStopIn(host, index);
  const isItem = hasItem(row);
  const state = isItem ? host.editing.rowState(index, row.item) : undefined;
  const selectable = host.selection.canSelect(row);
  const selected = isItem && host.selection.has(row);
  const node = row.kind === 'node' ? row : undefined;
  const cells = eachSlot(host, (slot) => {
    if (isItem) return itemCell(host, row, state!, slot, tabStop);
    if (row.kind === 'group') return groupCell(host, row, slot, tabStop);
    return cell(slot, tabStop, slot.column ? html`<span class="skeleton"></span>` : nothing);
  });
  const parts = row.kind === 'group' ? 'row group-row' : selected ? 'row selected-row' : 'row';
  // prettier-ignore
  return html`<div
    role="row"
    part=${isItem && host.rowPart ? `${parts} ${rowPartOf(host, row.item)}` : parts}
    class="row ${row.kind}${state?.locked ? ' locked' : ''} ${state?.classes}"
    .rowKey=${row.key}
    title=${state?.error ?? nothing}
    aria-rowindex=${index + 2}
    aria-selected=${selectable || selected ? selected : nothing}
    aria-disabled=${(isItem && host.isItemDisabled(row.item)) || nothing}
    aria-description=${state?.error ?? (state?.locked ? host.words.say('gridLocked') : nothing)}
    aria-level=${row.level || node || row.kind === 'group' ? row.level + 1 : nothing}
    aria-expanded=${expansionOf(row) ?? nothing}
    aria-posinset=${node?.position ?? nothing}
    aria-setsize=${node?.siblingCount ?? nothing}
    aria-busy=${node?.loading || (row.kind === 'placeholder' && !row.error) || nothing}
  >${gutter(host, state && host.track.gutter ? marks(host, state) : nothing)}${cells}${isItem
    ? host.details.render(row.key, row.item)
    : nothing}</div>`;
}

function rowPartOf<T>(host: XDataGrid<T>, item: T): string {
  return textOf(host.problems.guard(reader(host.rowPart!), '')(item) || '');
}

function marks<T>(host: XDataGrid<T>, { locked }: RowState<T>): unknown {
  const { words, reorder } = host;
  const { obstacle } = reorder;
  const handle = html`<span
    class=${obstacle ? 'handle off' : 'handle'}
    part="drag-handle"
    title=${words.say(obstacle ?? 'gridDragHandle')}
    >${icon(GRIP)}</span
  >`;
  const lock = html`<span part="lock" title=${words.say('gridLocked')}>${icon(LOCK)}</span>`;
  return [host.reorderable ? handle : nothing, locked ? lock : nothing];
}

/** What a column shows for an item, when editing has nothing to put there. */
export function contentOf<T>(host: XDataGrid<T>, column: GridColumn<T>, item: T): unknown {
  const text = column.text(item);
  const { render } = column.given;
  if (!render) return highlight(text, host.filters.matcherOf(column));
  const context = { value: column.values.read(item), text, column: column.definition };
  return host.content(column.renderer, { item, context }, [item, text, render]);
}

/** A parent in a tree that has no value of its own shows the aggregate of the rows below it. */
function figureOf<T>(host: XDataGrid<T>, row: Row<T>, column: GridColumn<T>, item: T): unknown {
  if (row.kind !== 'node' || !row.expandable || !column.given.aggregate) return undefined;
  if (!isBlank(column.values.read(item))) return undefined;
  return html`<span class="figure">${host.aggregates.text(column, row)}</span>`;
}

function itemCell<T>(
  host: XDataGrid<T>,
  row: ItemRow<T> | NodeRow<T>,
  rowState: RowState<T>,
  slot: Slot<T>,
  tabStop?: Slot<T>,
): Cell {
  const { column, columnIndex } = slot;
  const { selection, words, details } = host;
  if (slot.key === 'check') {
    const label = words.say('gridSelectRow');
    return cell(slot, tabStop, checkBox(selection.has(row), label, selection.canSelect(row)));
  }
  if (!column) {
    const button = html`<span
      class="box chevron"
      role="button"
      aria-label=${words.say('gridDetails')}
      aria-expanded=${details.open.has(row.key)}
      >${icon(CHEVRON_RIGHT)}</span
    >`;
    return cell(slot, tabStop, button);
  }
  const state = host.editing.cellState(rowState, columnIndex);
  const item = rowState.item as T;
  const content =
    state.content ?? figureOf(host, row, column, item) ?? contentOf(host, column, item);
  const isIndented = columnIndex === 0 && (row.kind === 'node' || row.level > 0);
  return cell(slot, tabStop, isIndented ? [expander(host, row), content] : content, state);
}

/** The indent, and in it the arrow of a row that encloses others. */
function expander<T>(host: XDataGrid<T>, row: Row<T>): unknown {
  const expanded = expansionOf(row);
  const node = row.kind === 'node' ? row : undefined;
  const failure = node?.error && host.words.say('loadFailed', { reason: node.error.message });
  let mark: unknown = expanded === undefined ? nothing : icon(failure ? ALERT : CHEVRON_RIGHT);
  if (node?.loading) mark = html`<span class="spinner"></span>`;
  return html`<span
    class=${expanded === undefined ? 'indent' : `indent expander ${failure ? 'failed' : 'chevron'}`}
    part=${expanded === undefined ? nothing : 'expander'}
    title=${failure ?? nothing}
    .style=${`--_level:${row.kind === 'item' ? row.level - 1 : row.level}`}
    >${mark}</span
  >`;
}

function groupCell<T>(
  host: XDataGrid<T>,
  row: GroupRow<T>,
  slot: Slot<T>,
  tabStop?: Slot<T>,
): Cell {
  const { words, aggregates, columnSet } = host;
  const { group } = row;
  if (slot.key === 'check') {
    return cell(
      slot,
      tabStop,
      checkBox(host.selecting.stateOf(group), words.say('gridSelectGroup')),
    );
  }
  const figure = slot.column ? aggregates.text(slot.column, row) : '';
  if (slot.columnIndex) return cell(slot, tabStop, figure);
  const by = columnSet.find(groupByOf(host)[group.level]);
  const name = (by ? by.format(group.value) : host.labelOf(group.value as T)) || words.say('blank');
  const label = html`${expander(host, row)}${by?.values.type === 'boolean' ? `${by.header}: ` : ''}${highlight(name)}
    <span class="count">${group.count.toLocaleString(words.lang)}</span> ${figure}`;
  const classes = columnSet.shown[1]?.given.aggregate ? 'label' : 'label spills';
  return cell(slot, tabStop, label, { classes });
}
