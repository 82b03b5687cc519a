// Each feature on the bare core, with only what it requires.
import { expect, fixture } from '@open-wc/testing';
import { XComboBox } from '../../src/combo-box/combo-box.js';
import { all } from '../../src/combo-box/features/all.js';
import { Command } from '../../src/command/command.js';
import { define } from '../../src/element/define.js';
import { Catalog } from '../../src/element/features/catalog.js';
import { CITIES, CITY_NAMES, ComboBoxHarness } from '../support/combo-box.js';
import { eventually, textOf } from '../support/dom.js';
import { click, press } from '../support/input.js';

async function mountWith(name, properties = {}, children = '') {
  const tag = `combo-with-${name.toLowerCase()}`;
  class Alone extends XComboBox {
    static catalog = new Catalog();
  }
  Alone.catalog.include(all.filter((feature) => feature.name === name));
  define(tag, Alone);
  const root = await fixture(`<div lang="en"><${tag} label="City">${children}</${tag}></div>`);
  const box = new ComboBoxHarness(root.firstElementChild);
  await Object.assign(box.element, { items: CITIES }, properties).updateComplete;
  return box;
}

const uses = {
  async add(mount) {
    const box = await mount({ allowAdd: true });
    await box.search('Oslo');
    await box.shows('active', 'Add “Oslo”');
    await press('Enter');
    expect(box.element.selectedItem).to.eql({ id: 'Oslo', name: 'Oslo' });
  },
  async commands(mount) {
    const picked = [];
    const box = await mount({ command: new Command({ execute: (city) => picked.push(city) }) });
    await box.pick('Paris');
    await eventually(() => expect(picked).to.eql([CITIES[4]]));
  },
  async groups(mount) {
    const box = await mount({ groupBy: 'country' });
    await box.open();
    expect(box.groups.map((text) => text.replace(/[\s\d]/g, ''))).to.have.members([
      'Switzerland',
      'Germany',
      'France',
    ]);
  },
  async multiple(mount) {
    const box = await mount({ multiple: true, value: [2] });
    box.element.style.width = '500px';
    await box.pick('Paris');
    await box.shows('chips', ['Bern', 'Paris']);
    await click(box.button('Remove Bern'));
    expect(box.element.value).to.eql([5]);
  },
  async pendingEntries(mount) {
    const { fetch } = window;
    let answer;
    window.fetch = () => new Promise((resolve) => (answer = resolve));
    try {
      const box = await mount({ items: undefined, src: '/cities.json' });
      await box.search('Paris');
      await press('Enter');
      answer(Response.json(CITIES));
      await eventually(() => expect(box.element.value).to.equal(5));
    } finally {
      window.fetch = fetch;
    }
  },
  async remote(mount) {
    const box = await mount({ dataSource: () => ({ items: [{ id: 9, name: 'Oslo' }], total: 1 }) });
    await box.pick('Oslo');
    expect(box.element.value).to.equal(9);
  },
  async selectAll(mount) {
    const box = await mount({ multiple: true, selectAll: true });
    await box.pick('Select all');
    expect(box.element.value).to.eql([1, 2, 3, 4, 5]);
  },
  async table(mount) {
    const box = await mount({ columns: ['name', 'canton'] });
    await box.search('IDF');
    expect(box.texts('column-header')).to.eql(['name', 'canton']);
    expect(box.texts('cell')).to.eql(['Paris', 'IDF']);
  },
  async template(mount) {
    const box = await mount({}, '<template slot="item">{{name}} ({{canton}})</template>');
    await box.open();
    expect(textOf(box.optionElements[1])).to.equal('Bern (BE)');
  },
  async tree(mount) {
    const items = [{ id: 0, name: 'Europe', cities: CITIES }];
    const box = await mount({ items, itemChildren: 'cities', leavesOnly: true });
    await box.pick('Europe');
    await box.shows('options', ['Europe', ...CITY_NAMES]);
    await box.pick('Bern');
    expect(box.element.value).to.equal(2);
  },
};

describe('x-combo-box: the bare core', () => {
  it('filters and picks, and passes over what needs a feature', async () => {
    const box = await mountWith('nothing', { allowAdd: true, groupBy: 'country' });
    await box.search('ber');
    expect(box.options).to.eql(['Bern', 'Berlin', 'Nürnberg']);
    expect(box.groups).to.eql([]);
    await press('Enter');
    expect(box.element.value).to.equal(2);
  });

  for (const { name } of all) {
    it(`works with ${name} alone`, () =>
      uses[name]((properties, children) => mountWith(name, properties, children)));
  }
});
