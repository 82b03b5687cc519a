import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Content } from '../../../element/content.js';
import { phase } from '../../../element/features/phases.js';
import { CHEVRON_RIGHT, icon } from '../../../element/icons.js';
import { templateRenderer } from '../../../element/list/template.js';
import { hasItem } from '../../../rows/rows.js';
import type { Item } from '../../core/base.js';
import { feature } from '../../core/feature.js';
import { layoutChanged, row, utilityColumn, variableHeight } from '../../core/points.js';
import type { UtilityColumn } from '../../core/position.js';
import { hiddenName } from '../../core/view/cells.js';
import { detailsStyles } from './styles.js';
import { detailsWords } from './words.js';

/** The panels that open beneath rows, and the column of their buttons. */
export const details = feature({
  name: 'details',
  styles: [detailsStyles],
  setup(grid) {
    const { open, props } = grid;
    const words = grid.wordsWith(detailsWords);
    let renderer: ((item: Item) => Content) | undefined;
    const isAnyOpen = (): boolean => !!renderer && open.details.size > 0;

    grid.provide(phase.data, () => {
      renderer = props.renderDetails ?? templateRenderer(grid.dom, '[slot="details"]');
    });
    grid.provide(variableHeight, isAnyOpen);
    grid.provide(phase.afterDraw, () => {
      const { scroller, width } = grid.viewport;
      if (isAnyOpen()) scroller?.style.setProperty('--_view-width', `${width}px`);
    });

    const buttons: UtilityColumn = {
      key: 'details',
      isShown: () => !!renderer,
      header: () => hiddenName(words.say('gridDetails')),
      content: (shown) =>
        hasItem(shown)
          ? html`<span
              class="box chevron"
              role="button"
              aria-label=${words.say('gridDetails')}
              aria-expanded=${open.details.has(shown.key)}
              >${icon(CHEVRON_RIGHT)}</span
            >`
          : nothing,
      activate({ row: target }) {
        if (!hasItem(target)) return false;
        if (!open.details.delete(target.key)) open.details.add(target.key);
        grid.requestUpdate();
        layoutChanged(grid);
        return true;
      },
    };
    grid.provide(utilityColumn, buttons, 'low');

    grid.provide(row, (view) => {
      if (!renderer || !hasItem(view.row) || !open.details.has(view.row.key)) return;
      // Keyed, so that a recycled row never hands one item's panel, with its state, to another.
      view.after = keyed(
        view.row.key,
        html`<div class="details" role="gridcell" aria-colspan=${grid.geometry.positions.length}>
          <div part="details">${grid.content(renderer, view.row.item)}</div>
        </div>`,
      );
    });
  },
});
