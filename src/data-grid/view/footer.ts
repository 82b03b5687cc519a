import { html, nothing } from 'lit';
import { AGGREGATES } from '../aggregates.js';
import type { Slot } from '../columns/track.js';
import type { XDataGrid } from '../data-grid.js';
import { cell, eachSlot, gutter, tabStopIn } from './cells.js';
import { contentOf } from './rows.js';

/** The new row and the totals row, which stick to the bottom. */
export function renderFooter<T>(host: XDataGrid<T>): unknown {
  const { editing, aggregates, track } = host;
  if (!track.slots.length) return nothing;
  return [
    editing.hasNewRow ? newRow(host) : nothing,
    aggregates.hasTotals ? totals(host) : nothing,
  ];
}

function newRow<T>(host: XDataGrid<T>): unknown {
  const { editing, rows } = host;
  const row = editing.rowState(rows.count, undefined);
  const tabStop = tabStopIn(host, rows.count);
  const cells = eachSlot(host, (slot) => {
    if (!slot.column) return cell(slot, tabStop, nothing);
    const state = editing.cellState(row, slot.columnIndex);
    const stored = row.item === undefined ? nothing : contentOf(host, slot.column, row.item);
    return cell(slot, tabStop, state.content ?? stored, state);
  });
  return html`<div
    role="row"
    part="new-row"
    class="row ${row.classes}"
    title=${row.error ?? nothing}
    aria-rowindex=${rows.count + 2}
  >
    ${gutter(host)}${cells}
  </div>`;
}

function totals<T>(host: XDataGrid<T>): unknown {
  const { words, aggregates, cursor } = host;
  const tabStop = tabStopIn(host, cursor.lastRow);
  const content = ({ column, columnIndex }: Slot<T>): unknown => {
    const aggregate = column?.given.aggregate;
    if (!column || !aggregate) return columnIndex ? nothing : words.say('gridTotal');
    const name = typeof aggregate === 'string' && aggregate !== 'sum' && AGGREGATES[aggregate];
    const kind = name ? html`<span class="kind">${words.say(name)}</span> ` : nothing;
    return [kind, aggregates.text(column)];
  };
  return html`<div role="row" part="totals" class="row totals" aria-rowindex=${cursor.lastRow + 2}>
    ${gutter(host)}${eachSlot(host, (slot) => cell(slot, tabStop, content(slot)))}
  </div>`;
}
