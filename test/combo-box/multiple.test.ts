import { expect } from '@open-wc/testing';
import { violationsIn } from '../support/axe.js';
import { CITIES, comboBox, submitted } from '../support/combo-box.js';
import { eventually } from '../support/dom.js';
import { click, press, type } from '../support/input.js';
import { loadPlaces } from '../support/places.js';

const multiple = (attributes = '', properties?) =>
  comboBox(`multiple style="width: 600px" ${attributes}`, properties);

describe('combo box with multiple', () => {
  it('keeps the order of picking in the chips, the value and the form data', async () => {
    const box = await multiple();
    for (const name of ['Paris', 'Zürich', 'Bern']) await box.pick(name);
    await box.shows('chips', ['Paris', 'Zürich', 'Bern']);
    expect([box.element.value, submitted(box)]).to.eql([
      [5, 1, 2],
      ['5', '1', '2'],
    ]);
    expect(box.element.selectedItems).to.eql([CITIES[4], CITIES[0], CITIES[1]]);
    expect([box.isOpen, box.selectedOptions]).to.eql([true, ['Zürich', 'Bern', 'Paris']]);
    expect(await violationsIn(box.element)).to.eql([]);
  });

  it('reads its attribute as a list with commas, or as JSON', async () => {
    expect((await multiple('value="3, 1"')).element.value).to.eql([3, 1]);
    expect((await multiple(`value='["a,b"]'`)).element.value).to.eql(['a,b']);
    expect((await multiple()).element.value).to.eql([]);
  });

  it('unpicks from the list, from a chip and with Backspace', async () => {
    const box = await multiple('value="1,2,3,4"');
    await box.pick('Bern');
    await click(box.button('Remove Zürich'));
    await press('Backspace');
    await box.shows('chips', ['Berlin']);
    expect([box.announced, box.changes.length]).to.eql(['Removed Nürnberg', 3]);
  });

  it('reaches any chip with the arrow keys', async () => {
    const box = await multiple('value="1,2,3"');
    await box.focus();
    await press('ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowRight');
    await box.shows('announced', 'Remove Bern');
    await press('Delete');
    await box.shows('chips', ['Zürich', 'Berlin']);
  });

  it('lets new text replace the old after a pick, and keeps the matches for more', async () => {
    const box = await multiple();
    await box.search('ber');
    await press('Enter', 'ArrowDown', 'Enter');
    await type('par');
    await press('Enter', 'Tab');
    await box.shows('text', '');
    expect(box.element.value).to.eql([2, 3, 5]);
  });

  it('collapses the chips that do not fit, and shows them when there is room', async () => {
    const box = await multiple('value="1,2,3,4,5"');
    await eventually(() => expect(box.chips).to.have.length(5));
    box.element.style.width = '290px';
    await eventually(() => {
      expect(box.chips.length).to.be.within(1, 3);
      expect(box.texts('more')).to.eql([`+${5 - box.chips.length}`]);
    });
    box.element.style.width = '600px';
    await eventually(() => expect([box.chips.length, box.texts('more')]).to.eql([5, []]));
  });

  it('selects all filtered items that are enabled, with a mixed state', async () => {
    const box = await multiple('select-all value="5,2"', { itemDisabled: ({ id }) => id === 4 });
    const state = () => box.option('Select all').ariaChecked;
    await box.search('ber');
    await eventually(() => expect(state()).to.equal('mixed'));
    await box.pick('Select all');
    expect([box.element.value, state()]).to.eql([[5, 2, 3], 'true']);
    await box.pick('Select all');
    expect([box.element.value, state(), box.changes.length]).to.eql([[5], 'false', 2]);
  });

  it('turns free text into chips', async () => {
    const box = await multiple('allow-custom-value');
    await box.search('a');
    await press('Enter');
    await type('b');
    await press('Enter');
    await box.shows('chips', ['a', 'b']);
  });

  it('keeps values that are not in the list until they are unpicked', async () => {
    const box = await multiple('value="gone,2"');
    await box.pick('Paris');
    expect(box.element.value).to.eql(['gone', 2, 5]);
    await box.pick('gone Not in the list');
    await eventually(() => expect(box.options[0]).to.equal('Zürich'));
    expect(box.element.value).to.eql([2, 5]);
  });
});

describe('combo box with every feature and 135,233 places', () => {
  it('combines groups, the empty item, Add, the filter and multiple', async () => {
    const items = Object.freeze(await loadPlaces());
    const box = await multiple('select-all allow-add empty-item="(none)"', {
      items,
      groupBy: ['country', 'region'],
      createItem: (name) => ({ id: -1, name, country: 'Switzerland', region: 'CH-ZH' }),
    });
    await box.open();
    await eventually(() => expect(box.options).to.include.members(['(none)', 'Add…']));
    expect(box.options.length).to.be.below(40);

    await box.pick('Select all');
    expect([box.element.value.length, submitted(box).length]).to.eql([135233, 135233]);
    await eventually(() => expect(box.texts('more')[0]).to.match(/^\+135,2\d\d$/));
    await box.pick('(none)');
    expect(box.element.value).to.eql([]);

    const expected = items.filter(({ name }) => name.includes('Zürich (Kreis 1'));
    await box.search('zurich (kreis 1');
    await eventually(() => expect(box.groups[0]).to.equal(`Switzerland ${expected.length}`));
    await box.pick('Select all');
    expect(box.element.selectedItems).to.eql(expected);

    await box.search('Zürich Nord-Nord');
    await press('Enter');
    await eventually(() => expect(box.element.value.at(-1)).to.equal(-1));
    expect([box.element.items.length, box.errors]).to.eql([135234, []]);
  });

  it('opens on a value far down the list', async () => {
    const items = await loadPlaces();
    const box = await comboBox('', { items, value: items.at(-1).id });
    await box.open();
    await box.shows('active', items.at(-1).name);
    await eventually(() => expect(box.isInView(box.activeElement)).to.equal(true));
  });

  it('submits a value that was changed in place and set again', async () => {
    const box = await comboBox('multiple value="1"');
    const { value } = box.element;
    value.push(2);
    box.element.value = value;
    await box.element.updateComplete;
    expect(submitted(box)).to.eql(['1', '2']);
  });
});
