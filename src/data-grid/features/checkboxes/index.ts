import { html, nothing } from 'lit';
import { checkMark } from '../../../element/list/check-mark.js';
import { hasItem } from '../../../rows/rows.js';
import { feature } from '../../core/feature.js';
import { utilityColumn } from '../../core/points.js';
import type { CheckState } from '../../core/select-all.js';
import { BulkCheckboxes } from './bulk-checkboxes.js';
import { checkboxWords } from './words.js';

/** The cell has the focus, and Space on it flips the box. */
function checkBox(state: CheckState, label: string, enabled = true): unknown {
  return html`<span
    class="box"
    role="checkbox"
    aria-checked=${state}
    aria-label=${label}
    aria-disabled=${!enabled || nothing}
    >${checkMark(state)}</span
  >`;
}

/** The column of check boxes: one for each row, each group and the whole grid. */
export const checkboxes = feature({
  name: 'checkboxes',
  setup(grid) {
    const { selection } = grid;
    const words = grid.wordsWith(checkboxWords);
    const bulk = new BulkCheckboxes(grid);
    grid.provide(utilityColumn, {
      key: 'check',
      hasHeaderControl: true,
      isShown: () => grid.props.selectionMode === 'checkbox',
      header: () => checkBox(bulk.stateOf(), words.say('selectAll')),
      content(row) {
        if (row.kind === 'placeholder') return nothing;
        return hasItem(row)
          ? checkBox(selection.has(row), words.say('gridSelectRow'), selection.canSelect(row))
          : checkBox(bulk.stateOf(row.group), words.say('gridSelectGroup'));
      },
      activate({ row, band, index }, event) {
        if (hasItem(row)) selection.toggle(index, event);
        else if (row?.kind === 'group') bulk.toggle(row.group);
        else if (band === grid.bands.header) bulk.toggle();
        return true;
      },
    });
  },
});
