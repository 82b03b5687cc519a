import { Command } from '../../../command/command.js';
import { feature } from '../../core/feature.js';
import { isOn } from '../../core/input/events.js';
import { columnMenu, headerMark, input, panel } from '../../core/points.js';
import type { ColumnMenuEntries, InputHandler } from '../../core/points.js';
import type { CellTarget } from '../../core/position.js';
import { headerButton } from '../../core/view/header.js';
import { coreWords } from '../../core/words.js';
import { parsingWords } from '../../values/parsing-words.js';
import { filters } from '../filters/index.js';
import { renderFilterBar } from './bar.js';
import { FILTER_ICON } from './context.js';
import { FilterPanel } from './panel.js';
import { filterStyles } from './styles.js';
import { filterPanelWords } from './words.js';

/** Lets users see and set column filters: the popup under a header, its mark, and the bar. */
export const filterPanel = feature({
  name: 'filterPanel',
  requires: [filters],
  styles: [filterStyles],
  setup(grid, { filters }) {
    const words = grid.wordsWith({ ...coreWords, ...parsingWords, ...filterPanelWords });
    const context = { grid, filters, words };
    const popup = new FilterPanel(context);
    grid.provide(panel, { place: 'popup', render: () => popup.render() });
    grid.provide(panel, { place: 'above', render: () => renderFilterBar(context, popup.barShown) });

    grid.provide(
      headerMark,
      (column) => {
        if (!filters.of(column)) return undefined;
        const title = words.say('gridFilterOf', { column: column.header });
        const content = headerButton('column-filter', FILTER_ICON, title);
        return { content, note: words.say('gridFiltered') };
      },
      'high',
    );

    const toggle = (target: CellTarget): boolean => {
      const column = grid.bands.columnOfHeader(target);
      if (column) popup.toggle(column);
      return !!column;
    };
    const handler: InputHandler = {
      cellKey: ({ key, ctrlKey, metaKey }, target) =>
        key === 'Enter' && (ctrlKey || metaKey) && toggle(target),
      click: (event, target) => isOn(event, 'column-filter') && toggle(target),
    };
    grid.provide(input, handler, 'high');

    const entries: ColumnMenuEntries['entries'] = (column) => [
      column.filterable &&
        new Command({
          label: words.say('gridFilter'),
          icon: FILTER_ICON,
          execute: () => popup.toggle(column),
        }),
      !!filters.of(column) &&
        new Command({ label: words.say('gridClearFilter'), execute: () => filters.set(column.id) }),
    ];
    grid.provide(columnMenu, { section: 'rows', entries }, 'high');
  },
});
