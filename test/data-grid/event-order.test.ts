import { expect } from '@open-wc/testing';
import { mountCities, mountGrid } from '../support/grid.js';
import { click, press } from '../support/input.js';
import { shows } from '../support/page.js';

const TYPES = [
  'x-activate',
  'x-before-edit',
  'x-before-move',
  'x-collapse',
  'x-error',
  'x-expand',
  'x-items-change',
  'x-layout-change',
  'x-selection-change',
];

function eventsOf({ element }) {
  const types = [];
  for (const type of TYPES) element.addEventListener(type, () => types.push(type));
  return types;
}

describe('data grid event order', () => {
  it('selects a row before it activates it', async () => {
    const grid = await mountCities();
    const events = eventsOf(grid);
    await click(grid.cell(1));
    await press('ArrowDown');
    await press('Enter');
    expect(events).to.eql(['x-selection-change', 'x-selection-change', 'x-activate']);
  });

  it('asks, changes the items, saves, and then selects the next row', async () => {
    const grid = await mountCities({ editable: true });
    await click(grid.cell(0));
    const events = eventsOf(grid);
    grid.element.saveChanges = () => void events.push('saveChanges');
    await press('x');
    await press('Enter');
    await press('ArrowDown');
    expect(events).to.eql(['x-before-edit', 'x-items-change', 'saveChanges', 'x-selection-change']);
  });

  it('asks before a move, and changes the items after it', async () => {
    const grid = await mountCities({ reorderable: true });
    await click(grid.cell(0));
    const events = eventsOf(grid);
    await press('Alt+ArrowDown');
    expect(events).to.eql(['x-before-move', 'x-items-change']);
  });

  it('tells of an opened and a closed row at once, and of the layout afterwards', async () => {
    const items = [{ id: 1, name: 'a', children: [{ id: 2, name: 'b' }] }];
    const grid = await mountGrid({ items, columns: ['name'], itemChildren: 'children' });
    grid.element.focus();
    const events = eventsOf(grid);
    await press('ArrowRight');
    await shows(() => events, ['x-expand', 'x-layout-change']);
    await press('ArrowLeft');
    await shows(() => events.slice(2), ['x-collapse', 'x-layout-change']);
  });

  it('fires only x-layout-change for a sort', async () => {
    const grid = await mountCities({ selectedKeys: [1] });
    const events = eventsOf(grid);
    await click(grid.header('Name'));
    await shows(() => events, ['x-layout-change']);
  });
});
