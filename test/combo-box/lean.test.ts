// The lean entry's offers, with fetches that the test holds back.
import { expect, fixture } from '@open-wc/testing';
import { XComboBox } from '../../src/combo-box/combo-box.js';
import { onDemand } from '../../src/combo-box/features/on-demand.js';
import { define } from '../../src/element/define.js';
import { Catalog } from '../../src/element/features/catalog.js';
import { offerFeatures } from '../../src/element/features/feature-loader.js';
import { CITIES, ComboBoxHarness, submitted } from '../support/combo-box.js';
import { eventually } from '../support/dom.js';
import { click, press, type } from '../support/input.js';

const TREE = [{ id: 0, name: 'Europe', cities: CITIES }];
let tags = 0;

/** Mounts a box that has fetched nothing. Its fetches end only after `network.open()`. */
async function mountLean(attributes = '', properties = {}, children = '') {
  const network = { asked: [], isDown: false, open: undefined };
  const opened = new Promise((resolve) => (network.open = resolve));
  class Lean extends XComboBox {
    static catalog = new Catalog();
  }
  for (const [name, offer] of Object.entries(onDemand)) {
    const load = async () => {
      network.asked.push(name);
      await opened;
      if (network.isDown) throw new Error('Offline');
      return offer.load();
    };
    offerFeatures(Lean.catalog, { [name]: { ...offer, load } });
  }
  const tag = `lean-combo-${++tags}`;
  define(tag, Lean);
  const form = await fixture('<form lang="en"></form>');
  form.innerHTML = `<${tag} label="City" name="city" ${attributes}>${children}</${tag}>`;
  const element = Object.assign(form.firstElementChild, properties);
  return { box: new ComboBoxHarness(element), element, network };
}

describe('x-combo-box, lean', () => {
  it('fetches nothing for a plain list, or for <option> children', async () => {
    const children = '<option>Bern</option><option selected>Oslo</option>';
    const { box, element, network } = await mountLean('', {}, children);
    expect(submitted(box)).to.eql(['Oslo']);
    await element.updateComplete;
    await box.search('be');
    await press('Enter');
    expect(element.value).to.equal('Bern');
    expect(network.asked).to.eql([]);
  });

  for (const [features, attributes, properties, children] of [
    ['add', 'allow-add'],
    ['commands', 'command="go"'],
    ['commands', 'item-command="run"'],
    ['groups', 'group-by="country"'],
    ['groups', '', {}, '<optgroup label="A"><option>a</option></optgroup>'],
    ['multiple', 'multiple'],
    ['multiple selectAll', 'multiple select-all'],
    ['pendingEntries', 'src="data:application/json,[]"'],
    ['remote', '', { dataSource: () => ({ items: [] }) }],
    ['table', 'columns="name"'],
    ['template', '', {}, '<template slot="item">{{name}}</template>'],
    ['pendingEntries tree', 'item-children="cities"'],
    ['pendingEntries tree', '', { loadChildren: () => [] }],
  ]) {
    it(`fetches ${features} for ${attributes || children || Object.keys(properties)}`, async () => {
      const { box, element, network } = await mountLean(attributes, properties, children);
      network.open();
      await element.updateComplete;
      expect(network.asked.sort()).to.eql(features.split(' '));
      expect(box.errors).to.eql([]);
    });
  }

  it('reads back and submits several values before the chips have arrived', async () => {
    const { box, element, network } = await mountLean('multiple value="2, 5"', { items: CITIES });
    element.style.width = '500px';
    await eventually(() => expect(network.asked).to.eql(['multiple']));
    expect(element.value).to.eql([2, 5]);
    expect(submitted(box)).to.eql(['2', '5']);
    network.open();
    await element.updateComplete;
    expect(box.chips).to.eql(['Bern', 'Paris']);
  });

  it('reads back and submits a node before the tree has arrived, and then opens on it', async () => {
    const attributes = 'item-children="cities" value="5" required';
    const { box, element, network } = await mountLean(attributes, { items: TREE });
    await eventually(() => expect(network.asked).to.contain('tree'));
    expect([element.value, element.selectedItem]).to.eql([5, CITIES[4]]);
    expect(submitted(box)).to.eql(['5']);
    expect(element.checkValidity()).to.be.true;
    network.open();
    await element.updateComplete;
    await box.open();
    expect([box.text, box.active, element.value]).to.eql(['Paris', 'Paris', 5]);
    expect(box.changes).to.eql([]);
  });

  it('keeps the keys that are typed while a feature is being fetched', async () => {
    const { box, element, network } = await mountLean('', { items: CITIES });
    await box.focus();
    element.allowAdd = true;
    await type('Oslo');
    await press('Enter');
    expect(element.value).to.be.null;
    network.open();
    await eventually(() => expect(element.value).to.equal('Oslo'));
  });

  it('takes focus and typing before it is first drawn', async () => {
    const dataSource = ({ filter }) => ({ items: CITIES.filter(({ name }) => name === filter) });
    const { element, network } = await mountLean('', { dataSource });
    element.focus();
    await type('Paris');
    await press('Enter');
    network.open();
    await eventually(() => expect(element.value).to.equal(5));
  });

  it('scrolls to a node that was asked for before the tree arrived', async () => {
    const { box, element, network } = await mountLean('item-children="cities" open', {
      items: TREE,
    });
    element.scrollToKey(5);
    network.open();
    await eventually(() => expect(box.options).to.contain('Paris'));
  });

  it('shows a failed fetch with Retry, and keeps the value', async () => {
    const { box, element, network } = await mountLean('multiple value="2"', { items: CITIES });
    network.isDown = true;
    network.open();
    await eventually(() => expect(box.message).to.contain('Could not load: Offline'));
    expect(submitted(box)).to.eql(['2']);
    network.isDown = false;
    await click(box.button('Retry'));
    await box.shows('chips', ['Bern']);
    expect([box.message, element.value]).to.eql(['', [2]]);
  });

  it('loads features ahead, and refuses a name that is none', async () => {
    const { box, element, network } = await mountLean('', { items: CITIES });
    network.open();
    await element.load('table', 'multiple');
    expect(network.asked).to.eql(['table', 'multiple']);
    Object.assign(element, { multiple: true, value: [2] });
    await box.shows('chips', ['Bern']);
    expect(network.asked).to.have.length(2);
    const error = await element.load('chips').catch((thrown) => thrown);
    expect(error.message).to.contain('"chips" is not one of add, commands');
  });
});
