import '../../src/data-grid/index.js';
import { allByPart, byRole } from '../support/dom.js';
import { elementContract } from '../support/element-contract.js';
import { click, hover, press, type } from '../support/input.js';
import {
  CITIES,
  clickOn,
  COUNTRIES,
  failToLoad,
  find,
  MENU,
  viewOf,
} from '../support/list-contract.js';

const COLUMNS = [
  { field: 'name' },
  { field: 'country', type: 'select', options: ['Switzerland', 'France'] },
  { field: 'population', type: 'number', aggregate: 'sum' },
  { field: 'capital', type: 'boolean' },
];

async function edit(grid, cell) {
  grid.editable = true;
  await clickOn(grid, 'gridcell', cell);
  await press('F2');
}

async function openColumnMenu(grid) {
  await hover(byRole(grid, 'columnheader', /name/i));
  await click(allByPart(grid, 'column-menu')[0]);
  await find(grid, 'menu');
}

elementContract('x-data-grid', {
  properties: () => ({
    label: 'Cities',
    items: viewOf(CITIES),
    columns: COLUMNS,
    menu: MENU,
    selectionMode: 'single',
  }),
  isShown: (grid) => byRole(grid, 'gridcell', 'Basel'),
  async use(grid) {
    await clickOn(grid, 'gridcell', 'Basel');
    await press('Enter');
  },
  events: ['x-selection-change', 'x-activate'],
  states: {
    'sorted, with checked rows': (grid) =>
      Object.assign(grid, { selectionMode: 'checkbox', selectedKeys: [1], sort: [{ by: 'name' }] }),
    'grouped and filtered': (grid) =>
      Object.assign(grid, {
        groupBy: 'country',
        columnFilters: { name: { operator: 'contains', value: 'b' } },
      }),
    'as a tree': (grid) => Object.assign(grid, { items: COUNTRIES, itemChildren: 'children' }),
    'with locks, handles and a new row': (grid) =>
      Object.assign(grid, {
        editable: true,
        reorderable: true,
        allowAdd: true,
        rowReadOnly: 'capital',
      }),
    'editing text': async (grid) => {
      await edit(grid, 'Basel');
      await find(grid, 'textbox');
    },
    'editing a choice': (grid) => edit(grid, 'France'),
    'refusing an edit': async (grid) => {
      await edit(grid, '173,552');
      await type('many');
      await press('Enter');
    },
    'with the row menu open': async (grid) => {
      await clickOn(grid, 'gridcell', 'Basel', { button: 'right' });
      await find(grid, 'menu');
    },
    'with the column menu open': openColumnMenu,
    'with the filter panel open': async (grid) => {
      await openColumnMenu(grid);
      await clickOn(grid, 'menuitem', /Filter/);
      await find(grid, 'dialog');
    },
    empty: (grid) => (grid.items = []),
    'after a failed load': failToLoad,
  },
});
