import { expect } from '@open-wc/testing';
import { offers } from '../../src/data-grid/features/on-demand.js';
import { byRole, eventually, textOf } from '../support/dom.js';
import { mountWith, towns } from '../support/grid-parts.js';
import { hover, mouseUp, press } from '../support/input.js';
import { shows } from '../support/page.js';

const KEY = 'lean-grid-test';

/** A grid with the lean entry's offers. `fetched` names the features that it has asked for. */
async function mountLean({ arrival = undefined, ...properties } = {}) {
  const fetched = [];
  const noted = Object.entries(offers).map(([name, offer]) => {
    const load = async () => {
      fetched.push(name);
      await arrival?.(name);
      return offer.load();
    };
    return [name, { ...offer, load }];
  });
  // A pointer that rests over the grid counts as interest.
  await hover([780, 580]);
  const grid = await mountWith({ offer: Object.fromEntries(noted), ...properties });
  return Object.assign(grid, { fetched });
}

describe('the lean data grid', () => {
  afterEach(() => localStorage.removeItem(KEY));

  it('fetches nothing to show plain rows', async () => {
    const grid = await mountLean({ sort: [{ by: 'name' }] });
    expect([grid.column(), grid.fetched]).to.eql([['Bern', 'Bonn', 'Zug'], []]);
  });

  it('fetches what its properties call for, before updateComplete', async () => {
    const grid = await mountLean({ groupBy: 'country' });
    expect([grid.text(0), grid.fetched]).to.eql(['CH 2', ['groups']]);
    await grid.set({ filter: 'bonn' });
    expect([grid.column(), grid.fetched]).to.eql([
      ['DE 1', 'Bonn'],
      ['groups', 'filters'],
    ]);
    await shows(() => grid.announcement, '1 match');
  });

  it('reads its markup, and then fetches what that calls for', async () => {
    const markup = '<x-column field="name"></x-column><x-column field="size" aggregate="sum">';
    const grid = await mountLean({ markup, items: towns });
    expect(grid.texts(3)).to.eql(['Total', '490']);
  });

  it('opens the rows that were named before their features had arrived', async () => {
    const grid = await mountLean({
      items: [{ id: 1, name: 'Parent', children: [{ id: 2, name: 'Child' }] }],
      expandedKeys: [1],
      detailsKeys: [2],
    });
    await grid.set({ itemChildren: 'children', renderDetails: () => 'More' });
    expect([grid.column(), textOf(grid.part('details', 1))]).to.eql([['Parent', 'Child'], 'More']);
  });

  it('restores a stored layout with the features that it needs', async () => {
    const columnFilters = { name: { operator: 'starts-with', value: 'b' } };
    localStorage.setItem(KEY, JSON.stringify({ version: 1, groupBy: ['country'], columnFilters }));
    const grid = await mountLean({ persist: KEY });
    expect(grid.column()).to.eql(['CH 1', 'Bern', 'DE 1', 'Bonn']);
    grid.element.remove();
  });

  it('stays where it was scrolled to when the pointer brings features', async () => {
    const items = Array.from({ length: 200 }, (_, id) => ({ id, name: `Row ${id}` }));
    const grid = await mountLean({ items });
    await grid.scrollTo({ top: 1600 });
    await hover(grid.table);
    await grid.settle();
    expect(grid.fetched).to.include('filterPanel');
    expect(grid.table.scrollTop).to.equal(1600);
  });

  it('keeps a key that is pressed before its feature has arrived', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const grid = await mountLean({ arrival: () => promise });
    grid.header('Name').focus();
    await press('Alt+ArrowDown');
    resolve();
    await eventually(() => byRole(grid.element, 'menu', 'Menu of Name'));
  });

  it('keeps a drag that starts before its feature has arrived', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const grid = await mountLean({ arrival: () => promise });
    await grid.startDrag(grid.header('Name'), grid.header('Size'), { x: 0.9 });
    await mouseUp();
    resolve();
    await shows(() => grid.headers, ['Country', 'Size', 'Name']);
  });

  it('names load() when a method that answers at once lacks its feature', async () => {
    const { element } = await mountLean();
    expect(() => element.toCsv()).to.throw("load('csv')");
    expect(() => element.getLayout()).to.throw("load('layout')");
    await element.load('csv', 'layout');
    expect(element.toCsv()).to.contain('Bonn,DE,330');
    expect(element.getLayout().version).to.equal(1);
  });

  it('lets items overrule a file whose feature is still on its way', async () => {
    const grid = await mountLean();
    const loading = grid.element.loadCsv('name\nGraz');
    grid.element.items = [towns[0]];
    await loading;
    await grid.settle();
    expect(grid.column()).to.eql(['Zug']);
  });
});
