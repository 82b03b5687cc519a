import { expect, html } from '@open-wc/testing';
import { violationsIn } from '../support/axe.js';
import { byRole, eventually, textOf } from '../support/dom.js';
import { cities, GridHarness, mountCities, mountGrid, numbered } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { shows } from '../support/page.js';

const toggle = (grid, row) => click(byRole(grid.row(row), 'button', 'Details'));
const tall = (item) =>
  html`<p .style=${`height:${100 + item.id}px;margin:0`}>About ${item.name}</p>`;

describe('data grid row details', () => {
  it('opens a panel of any height by click and by key, and moves the rows below', async () => {
    const grid = await mountCities({ renderDetails: tall });
    const gap = () =>
      grid.row(1).getBoundingClientRect().top - grid.row(0).getBoundingClientRect().top;
    await toggle(grid, 0);
    await shows(() => textOf(grid.part('details')), 'About Zürich');
    const open = gap();
    expect(open).to.be.above(133);
    grid.element.querySelector('p').style.height = '151px';
    await shows(gap, open + 50);
    await press('Enter');
    await shows(() => [gap(), grid.element.detailsKeys, grid.selected], [32, [], []]);
  });

  it('takes a template, and follows its row through a sort and an edit', async () => {
    const markup = '<template slot="details">In {{country}}</template>';
    const grid = await mountCities({
      markup,
      detailsKeys: [4],
      editable: true,
      sort: [{ by: 'country' }],
    });
    await click(grid.cell(0, 'Country'));
    await type('BE');
    await press('Enter');
    await shows(() => textOf(grid.part('details', 0)), 'In BE');
  });

  it('holds another grid, which keeps its keys, clicks and selection to itself', async () => {
    const renderDetails = () =>
      html`<x-data-grid label="Inner" editable .items=${numbered(3)}></x-data-grid>`;
    const grid = await mountCities({
      renderDetails,
      detailsKeys: [1],
      editable: true,
      style: { height: '500px' },
    });
    const inner = new GridHarness(grid.element.querySelector('x-data-grid'));
    await inner.settle();
    await click(grid.cell(0));
    await press('Tab', 'ArrowDown', 'ArrowRight');
    await type('New');
    await press('Enter');
    expect([inner.text(1, 1), inner.focus]).to.eql(['New', [2, 1]]);
    await click(inner.header(0));
    expect([grid.element.sort, grid.selected, grid.element.items]).to.eql([[], ['Zürich'], cities]);
    expect(await violationsIn(grid.element)).to.eql([]);
    await press('Escape');
    expect(grid.focus).to.eql([0, 1]);
  });

  it('reaches the last row with every panel open', async () => {
    const items = numbered(200);
    const grid = await mountGrid({
      items,
      renderDetails: tall,
      detailsKeys: items.map(({ id }) => id).slice(0, 100),
    });
    await click(grid.cell(0));
    await press('Control+End');
    await eventually(() => expect(grid.rowsInView).to.include(grid.row(199)));
    expect(grid.element.querySelectorAll('p').length).to.be.below(10);
  });
});
