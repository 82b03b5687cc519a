import { expect } from '@open-wc/testing';
import { Command } from '../../src/command/index.js';
import { focused } from '../support/dom.js';
import { cities, GridHarness, mountCities } from '../support/grid.js';
import { click, press } from '../support/input.js';
import { shows } from '../support/page.js';

describe('data grid menu shortcuts', () => {
  it('act on the row from its cell, and not from a control inside the cell', async () => {
    const ran = [];
    const execute = ({ name }) => ran.push(name);
    const inner = new GridHarness(document.createElement('x-data-grid'));
    Object.assign(inner.element, { label: 'Inner', items: cities, columns: ['name'] });
    const grid = await mountCities({
      items: cities.slice(0, 1),
      columns: ['name', { header: 'Nearby', render: () => inner.element }],
      menu: [new Command({ label: 'Remove', shortcut: 'Delete', execute })],
    });
    await inner.settle();
    inner.element.focus();
    expect(focused() === inner.cell(0)).to.be.true;
    await press('Delete');
    await grid.settle();
    expect(ran).to.eql([]);
    await click(grid.cell(0));
    await press('Delete');
    await shows(() => ran, ['Zürich']);
  });
});
