import { html } from 'lit';
import { icon, PLUS } from '../../../element/icons.js';
import { feature } from '../../core/feature.js';
import { band, cell, input, isEditing } from '../../core/points.js';
import type { Band } from '../../core/position.js';
import { cells } from '../cells/index.js';
import { newRowBand } from '../cells/points.js';
import { editing } from '../editing/index.js';
import { isOpeningKey } from '../editing/keys.js';
import { hasModifier } from '../editing/pointer.js';
import { mutations } from '../mutations/index.js';
import { newRowStyles } from './styles.js';
import { newRowWords } from './words.js';

/** `allowAdd`: the row at the end in which items are added. */
export const newRow = feature({
  name: 'newRow',
  requires: [cells, editing, mutations],
  styles: [newRowStyles],
  setup(grid, { cells, editing, mutations: { store } }) {
    const words = grid.wordsWith(newRowWords);
    const own: Band = {
      edge: 'bottom',
      part: 'new-row',
      count: () => Number(grid.props.allowAdd && store.ownsRows && cells.columns.length > 0),
    };
    grid.provide(band, own, 'high');
    grid.provide(newRowBand, own);
    grid.provide(cell, (_, { columnIndex }) => {
      if (columnIndex || !own.count()) return undefined;
      return (view, row) => {
        if (row.band !== own || row.item !== undefined) return;
        view.content = html`<span class="edit-prompt"
          >${icon(PLUS)}${words.say('gridAddRow')}</span
        >`;
      };
    });
    grid.provide(input, {
      // Editing has already taken the key on a cell that can be edited.
      cellKey(event, target) {
        if (target.band !== own || !target.position?.column || !isOpeningKey(event)) return false;
        editing.openNear(cells.indexOf(target));
        return true;
      },
      click(event, target) {
        if (
          target.band === own &&
          target.position?.column &&
          !isEditing(grid) &&
          !hasModifier(event)
        )
          editing.openNear(cells.indexOf(target));
        return false;
      },
    });
    return { add: () => editing.editRow(grid.rows.count) };
  },
});
