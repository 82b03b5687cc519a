import { html } from 'lit';
import { Command } from '../../../command/command.js';
import { highlight } from '../../../element/list/highlight.js';
import type { GridColumn } from '../../core/columns/grid-column.js';
import { feature } from '../../core/feature.js';
import { cell, columnMenu, layoutChanged, type CellDecorator } from '../../core/points.js';
import { expansion } from '../expansion/index.js';
import { groupStyles } from './styles.js';
import { groupWords } from './words.js';

/** `groupBy`: the header rows of groups, and the menu entry that groups by a column. */
export const groups = feature({
  name: 'groups',
  requires: [expansion],
  styles: [groupStyles],
  setup(grid) {
    const { columns, sorting } = grid;
    const words = grid.wordsWith(groupWords);

    // The label goes before whatever the cell has been given, such as an aggregate.
    const label: CellDecorator = (view, { row }) => {
      if (row?.kind !== 'group') return;
      const { value, level, count } = row.group;
      const by = columns.find(sorting.groupBy[level]);
      const name = (by ? by.format(value) : grid.labelOf(value)) || words.say('blank');
      view.content = html`${by?.values.type === 'boolean' ? `${by.header}: ` : ''}${highlight(name)}
        <span class="count">${count.toLocaleString(words.lang)}</span> ${view.content}`;
      view.classes += columns.shown[1]?.given.aggregate ? ' label' : ' label spills';
    };
    grid.provide(
      cell,
      (_, { columnIndex }) => (!columnIndex && grid.source.nested ? label : undefined),
      'lowest',
    );

    const entry = (column: GridColumn): Command<unknown> => {
      const { groupBy } = sorting;
      const others = groupBy.filter((by) => columns.find(by) !== column);
      const isGrouped = others.length < groupBy.length;
      return new Command({
        label: words.say('gridGroupBy'),
        checked: () => isGrouped,
        execute() {
          grid.props.groupBy = isGrouped ? others : [...groupBy, column.id];
          layoutChanged(grid);
        },
      });
    };
    grid.provide(columnMenu, {
      section: 'rows',
      entries: (column) => (column.sortable && grid.source.groups ? [entry(column)] : []),
    });
  },
});
