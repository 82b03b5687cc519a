import { expect } from '@open-wc/testing';
import { Command } from '../../src/command/command.js';
import { allFeatures } from '../../src/data-grid/features/all.js';
import { allByRole, byRole, eventually, record, textOf } from '../support/dom.js';
import { mountWith, towns } from '../support/grid-parts.js';
import { click, press } from '../support/input.js';
import { shows } from '../support/page.js';

const mountAlone = (name, properties = {}) =>
  mountWith({ include: allFeatures.filter((each) => each.name === name), ...properties });

const family = [
  { id: 1, name: 'Parent', children: [{ id: 2, name: 'Child', size: 4 }] },
  { id: 3, name: 'Other', size: 1 },
];

describe('the core of the data grid, without any feature', () => {
  it('sorts, selects and moves by key', async () => {
    const grid = await mountWith({});
    await click(grid.header('Name'));
    await shows(() => grid.column(), ['Bern', 'Bonn', 'Zug']);
    await press('ArrowDown');
    await press('ArrowDown');
    await shows(() => [grid.selected, grid.focus], [['Bonn'], [1, 0]]);
  });

  it('shows booleans as read-only check marks', async () => {
    const grid = await mountWith({ items: [{ done: true }, { done: false }], columns: ['done'] });
    const boxes = allByRole(grid.element, 'checkbox');
    expect(boxes.map((box) => `${box.ariaChecked} ${box.ariaReadOnly}`)).to.eql([
      'true true',
      'false true',
    ]);
  });
});

describe('each feature of the data grid, alone on the core', () => {
  it('layout', async () => {
    const grid = await mountAlone('layout');
    const events = record(grid.element, 'x-layout-change');
    const columnFilters = { name: { operator: 'contains', value: 'n' } };
    await grid.element.setLayout({
      version: 1,
      columns: [{ id: 'size', hidden: true }],
      groupBy: [],
      columnFilters,
      detailsKeys: [2],
      expandedKeys: [3],
      collapsedGroups: ['a'],
    });
    expect(grid.headers).to.eql(['Name', 'Country']);
    await click(grid.header('Name'));
    await shows(() => events.length, 1);
    // The parts of the features that are missing are kept.
    expect(events[0].detail.layout).to.deep.include({
      columnFilters,
      detailsKeys: [2],
      expandedKeys: [3],
      collapsedGroups: ['a'],
    });
  });

  it('markup', async () => {
    const markup = '<table><tr><th>Town</th></tr><tr><td>Graz</td></tr></table>';
    const grid = await mountAlone('markup', { markup });
    expect([grid.headers, grid.column()]).to.eql([['Town'], ['Graz']]);
  });

  it('csv', async () => {
    const grid = await mountAlone('csv', { columns: undefined });
    await grid.element.loadCsv('town,size\nGraz,290');
    await shows(() => grid.texts(0), ['Graz', '290']);
    expect(grid.element.toCsv()).to.contain('Graz,290');
  });

  it('serverRows', async () => {
    const dataSource = async () => ({ items: [towns[1]], total: 1 });
    const grid = await mountAlone('serverRows', { items: undefined, dataSource });
    await shows(() => grid.column(), ['Bonn']);
  });

  it('tree', async () => {
    const grid = await mountAlone('tree', { items: family, itemChildren: 'children' });
    await click(grid.part('expander', 0));
    await shows(() => grid.column(), ['Parent', 'Child', 'Other']);
  });

  it('groups', async () => {
    const grid = await mountAlone('groups', { groupBy: 'country' });
    await click(grid.cell(0));
    await shows(() => grid.column(), ['CH 2', 'DE 1', 'Bonn']);
  });

  it('filters', async () => {
    const grid = await mountAlone('filters', { filter: 'bo' });
    expect([grid.column(), textOf(grid.part('match'))]).to.eql([['Bonn'], 'Bo']);
  });

  it('aggregates', async () => {
    const columns = ['name', { field: 'size', aggregate: 'sum' }];
    const grid = await mountAlone('aggregates', { columns, groupBy: 'country' });
    expect(grid.text(0, 'Size')).to.equal('160');
  });

  it('totals', async () => {
    const columns = ['name', { field: 'size', aggregate: 'max' }];
    const grid = await mountAlone('totals', { columns });
    expect([grid.texts(3), grid.table.ariaRowCount]).to.eql([['Total', 'Max 330'], '5']);
  });

  it('details', async () => {
    const grid = await mountAlone('details', { renderDetails: ({ name }) => `About ${name}` });
    await click(byRole(grid.row(1), 'button', 'Details'));
    await shows(() => grid.element.textContent + textOf(grid.part('details')), 'About Bonn');
  });

  it('checkboxes', async () => {
    const grid = await mountAlone('checkboxes', { selectionMode: 'checkbox' });
    await click(byRole(grid.element, 'checkbox', 'Select all'));
    await shows(() => grid.selected, ['Zug', 'Bonn', 'Bern']);
  });

  it('liveFeed', async () => {
    const grid = await mountAlone('liveFeed', { maxItems: 2 });
    expect(grid.column()).to.eql(['Bonn', 'Bern']);
  });

  it('headerMenu', async () => {
    const grid = await mountAlone('headerMenu');
    await grid.choose('Country', 'Hide column');
    expect(grid.headers).to.eql(['Name', 'Size']);
  });

  it('contextMenu', async () => {
    const opened = [];
    const open = new Command({ label: 'Open', execute: ({ name }) => opened.push(name) });
    const grid = await mountAlone('contextMenu', { menu: [open] });
    await click(grid.cell(1));
    await press('Shift+F10');
    await click(await eventually(() => grid.menuItem('Open')));
    await shows(() => opened, ['Bonn']);
  });

  it('filterPanel', async () => {
    const grid = await mountAlone('filterPanel');
    grid.header('Name').focus();
    await press('Control+Enter');
    await eventually(() => byRole(grid.element, 'dialog', 'Filter Name'));
    await press('z');
    await shows(() => grid.column(), ['Zug']);
  });

  it('columnResize', async () => {
    const grid = await mountAlone('columnResize', { columns: [{ field: 'name', width: 100 }] });
    grid.header('Name').focus();
    await press('Alt+ArrowRight');
    await shows(() => grid.header('Name').offsetWidth, 116);
  });

  it('columnDrag', async () => {
    const grid = await mountAlone('columnDrag');
    await grid.drag(grid.header('Name'), grid.header('Size'), { x: 0.9 });
    expect(grid.headers).to.eql(['Country', 'Size', 'Name']);
  });
});
