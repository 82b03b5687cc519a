import { expect, fixture } from '@open-wc/testing';
import { CollectionView } from '../../src/collection-view/view.js';
import { XComboBox } from '../../src/combo-box/index.js';
import { CITIES, CITY_NAMES, comboBox, mount, submitted } from '../support/combo-box.js';
import { eventually, focused } from '../support/dom.js';
import { click, press } from '../support/input.js';

describe('combo box value', () => {
  it('gives the same selection in any order, before or after the tag is defined', async () => {
    const settings = [
      { value: 3, items: CITIES },
      { items: CITIES, value: 3 },
    ];
    const root = await fixture('<p><late-combo></late-combo><late-combo></late-combo></p>');
    const early = settings.map((setting, index) => Object.assign(root.children[index], setting));
    customElements.define('late-combo', class extends XComboBox {});
    const late = settings.map((each) => Object.assign(document.createElement('late-combo'), each));
    await Promise.all(early.map((element) => element.updateComplete));
    for (const element of [...early, ...late]) expect(element.selectedItem).to.equal(CITIES[2]);
  });

  it("finds a numeric key by an attribute's text", async () => {
    const box = await comboBox('value="3"');
    expect([box.element.value, box.text, submitted(box)]).to.eql([3, 'Berlin', ['3']]);
  });

  it('takes 0 and "" as keys like any other', async () => {
    const items = [
      { id: 0, name: 'Zero' },
      { id: '', name: 'Blank' },
    ];
    const box = await comboBox('required', { items });
    for (const { id, name } of items) {
      await box.pick(name);
      await box.shows('text', name);
      expect([box.element.value, box.element.validity.valid]).to.eql([id, true]);
    }
  });

  it('reads "" as none when no item has that key', async () => {
    const box = await comboBox('value="2"', { value: '' });
    expect([box.element.value, box.text]).to.eql([null, '']);
  });

  it('shows and keeps a value that is not in the list, until another is picked', async () => {
    const box = await comboBox('value="DEM"', { items: ['CHF', 'EUR'] });
    await box.open();
    await box.shows('options', ['DEM Not in the list', 'CHF', 'EUR']);
    await press('Tab');
    expect([box.text, submitted(box), box.changes]).to.eql(['DEM', ['DEM'], []]);
    await box.pick('EUR');
    await box.open();
    await box.shows('options', ['CHF', 'EUR']);
  });

  it('labels a value that is not in the list from selectedItem', async () => {
    const box = await comboBox('', { selectedItem: { id: 77, name: 'Atlantis' } });
    expect([box.element.value, box.text]).to.eql([77, 'Atlantis']);
  });

  it('keeps the selection by key through new items, silently', async () => {
    const box = await comboBox('value="2"');
    box.element.items = [{ id: 2, name: 'Berne' }];
    await box.shows('text', 'Berne');
    box.element.items = [];
    await box.element.updateComplete;
    expect([box.element.value, box.text, box.changes]).to.eql([2, 'Berne', []]);
  });

  it('keeps the active option through an equal new array', async () => {
    const box = await comboBox();
    await box.search('ber');
    await press('ArrowDown');
    box.element.items = CITIES.map((city) => ({ ...city }));
    await box.element.updateComplete;
    expect([box.text, box.active]).to.eql(['ber', 'Berlin']);
  });

  it('works with items that have no key, and with odd ones', async () => {
    const items = [{ name: 'One' }, null, { name: '<b>Two</b>' }, NaN, 10n];
    const box = await comboBox('', { items });
    await box.pick('<b>Two</b>');
    expect([box.element.value, submitted(box)]).to.eql([items[2], ['<b>Two</b>']]);
    await box.pick('10');
    expect([box.element.value, box.errors]).to.eql([10n, []]);
  });

  it('clears from its button, keeping focus', async () => {
    const box = await comboBox('value="2"');
    await click(box.button('Clear'));
    await box.shows('text', '');
    expect([box.element.value, box.changes.length, focused()]).to.eql([null, 1, box.field]);
    expect(box.part('clear-button')).to.equal(undefined);
  });

  for (const attribute of ['readonly', 'disabled']) {
    it(`takes no input while ${attribute}`, async () => {
      const box = await comboBox(`value="2" ${attribute}`);
      await click(box.field);
      await press('ArrowDown', 'x', 'Backspace');
      expect([box.isOpen, box.text, box.part('clear-button')]).to.eql([false, 'Bern', undefined]);
    });
  }

  it('shows help text, and the validation message after a failed submit', async () => {
    const box = await comboBox('required help-text="Where you live"');
    expect([box.description, box.message]).to.eql(['Where you live', '']);
    box.element.form.requestSubmit();
    await box.shows('message', 'Choose an item from the list.');
    expect([focused(), box.field.ariaInvalid]).to.eql([box.field, 'true']);
    expect(box.description).to.contain('Choose an item');
    await box.pick('Bern');
    await box.shows('message', '');
  });

  it('resets to its attribute and restores a saved state', async () => {
    const box = await comboBox('value="2"');
    await box.pick('Paris');
    box.element.form.reset();
    await box.shows('text', 'Bern');
    box.element.formStateRestoreCallback('[4]', 'restore');
    await box.shows('text', 'Nürnberg');
  });
});

describe('combo box items from markup and src', () => {
  const COURSES = `<form><x-combo-box label="Course" name="course">
    <optgroup label="Biology">
      <option value="b1">Cells</option><option value="b2" selected>Plants</option>
    </optgroup>
    <optgroup label="Closed" disabled><option>Alchemy</option></optgroup>
  </x-combo-box></form>`;

  it('reads options and groups, with selected as the default', async () => {
    const box = await mount(COURSES);
    await box.open();
    await box.shows('groups', ['Biology 2', 'Closed 1']);
    expect([box.element.value, box.option('Alchemy').ariaDisabled]).to.eql(['b2', 'true']);
    await box.pick('Cells');
    expect(submitted(box)).to.eql(['b1']);
    box.element.form.reset();
    await box.shows('text', 'Plants');
  });

  it('follows changes of the markup', async () => {
    const box = await mount(COURSES);
    box.element.querySelector('[value=b2]').textContent = 'Botany';
    box.element.lastElementChild.remove();
    box.element.prepend(new Option('Undecided'));
    await box.open();
    await box.shows('options', ['Undecided', 'Cells', 'Botany']);
    expect([box.text, box.groups]).to.eql(['Botany', ['Biology 2']]);
  });

  it('loads src', async () => {
    const src = URL.createObjectURL(new Blob([JSON.stringify(CITIES)]));
    const box = await mount(`<x-combo-box label="City" src="${src}" value="5"></x-combo-box>`);
    await box.shows('text', 'Paris');
  });

  it('shows why src failed, with a retry', async () => {
    const box = await comboBox('', { items: null, src: '/missing.json' });
    await box.open();
    await eventually(() => expect(box.message).to.match(/^Could not load: .*404.* Retry$/));
    await click(box.button('Retry'));
    await eventually(() => expect(box.errors).to.have.length(2));
  });
});

describe('combo boxes on one view', () => {
  async function pair(attributes) {
    const view = new CollectionView(CITIES);
    const first = await comboBox(attributes, { items: view });
    return [view, first, await comboBox(attributes, { items: view })];
  }

  it('are independent', async () => {
    const [view, first, second] = await pair('');
    await first.search('par');
    expect(view.count).to.equal(5);
    await press('Enter');
    await second.open();
    await second.shows('options', CITY_NAMES);
    expect([second.element.value, view.current]).to.eql([null, undefined]);
  });

  it('follow and move its current item with sync-current', async () => {
    const [view, master, detail] = await pair('sync-current');
    await master.pick('Paris');
    await detail.shows('text', 'Paris');
    view.moveCurrentTo(2);
    await master.shows('text', 'Bern');
    detail.element.value = 3;
    await master.shows('text', 'Berlin');
    expect([view.current.id, master.changes.length, detail.changes]).to.eql([3, 1, []]);
  });

  it('show an edit of the selected item', async () => {
    const [view, box] = await pair('value="2"');
    view.update(2, { name: 'Berne' });
    await box.shows('text', 'Berne');
  });
});
