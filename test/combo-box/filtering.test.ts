import { expect } from '@open-wc/testing';
import { violationsIn } from '../support/axe.js';
import { CITY_NAMES, comboBox } from '../support/combo-box.js';
import { byRole, eventually, focused, textOf } from '../support/dom.js';
import { click, press, type } from '../support/input.js';

describe('combo box filtering', () => {
  it('ignores case and accents, highlights the match and announces the count', async () => {
    const box = await comboBox();
    await box.search('ZUR');
    await box.shows('options', ['Zürich']);
    expect(box.texts('match')).to.eql(['Zür']);
    await box.shows('announced', '1 match');
  });

  it('widens again as text is deleted', async () => {
    const box = await comboBox();
    await box.search('berl');
    await box.shows('options', ['Berlin']);
    await press('Backspace');
    await box.shows('options', ['Bern', 'Berlin', 'Nürnberg']);
  });

  it('matches the start only with starts-with', async () => {
    const box = await comboBox('filter-mode="starts-with"');
    await box.search('ber');
    await box.shows('options', ['Bern', 'Berlin']);
  });

  it('prefers the item whose label is the whole text', async () => {
    const box = await comboBox('', { items: ['Villeparisis', 'Paris'] });
    await box.search('paris');
    await box.shows('active', 'Paris');
  });

  it('says when nothing matches, and Enter then picks nothing', async () => {
    const box = await comboBox('value="2"');
    await box.search('xyz');
    await box.shows('status', 'No matches');
    await press('Enter');
    expect([box.element.value, box.changes]).to.eql([2, []]);
  });

  it('reverts leftover text on blur', async () => {
    const box = await comboBox('value="2"');
    await box.search('par');
    await press('Tab');
    await box.shows('text', 'Bern');
    expect(box.changes).to.eql([]);
    await box.open();
    await box.shows('options', CITY_NAMES);
  });

  it('takes a whole label on blur, and no text as no value', async () => {
    const box = await comboBox();
    await box.search('paris');
    await press('Tab');
    await box.shows('text', 'Paris');
    await box.search('');
    await press('Tab');
    expect([box.element.value, box.changes.length]).to.eql([null, 2]);
  });

  it('keeps the selected one of two items with the typed label', async () => {
    const items = [1, 2].map((id) => ({ id, name: 'Springfield' }));
    const box = await comboBox('value="2"', { items });
    await box.search('Springfield');
    await press('Tab');
    expect(box.element.value).to.equal(2);
  });

  it('filters items that arrive after the text was typed', async () => {
    const box = await comboBox('', { items: [] });
    await box.search('b');
    box.element.items = ['a', 'b'];
    await box.shows('options', ['b']);
    await box.shows('active', 'b');
  });

  it('searches from a box in the popup, and gives focus back', async () => {
    const box = await comboBox('search-position="dropdown" value="5"');
    await box.open();
    await eventually(() => expect(focused()).to.equal(byRole(box.element, 'searchbox', 'Search')));
    await type('berl');
    await box.shows('options', ['Berlin']);
    expect([box.text, box.active]).to.eql(['Paris', 'Berlin']);
    expect(await violationsIn(box.element)).to.eql([]);
    await press('Enter');
    await box.shows('text', 'Berlin');
    expect(focused()).to.equal(box.field);
  });

  it('gives focus back when a script closes the popup with the search box', async () => {
    const box = await comboBox('search-position="dropdown"');
    await box.open();
    await type('ber');
    box.element.open = false;
    await eventually(() => expect(focused()).to.equal(box.field));
    await box.open();
    await box.shows('options', CITY_NAMES);
  });

  it('carries text typed on the closed field into the search box', async () => {
    const box = await comboBox('search-position="dropdown"');
    await box.focus();
    await type('par');
    await box.shows('options', ['Paris']);
    expect(focused().value).to.equal('par');
    await press('Tab');
    expect([textOf(focused()), box.element.value]).to.eql(['Next', null]);
  });
});

describe('combo box groups', () => {
  it('shows several levels with counts', async () => {
    const box = await comboBox('', { groupBy: ['country', 'canton'] });
    await box.search('ber');
    await box.shows('groups', ['Switzerland 1', 'BE 1', 'Germany 2', 'BE 1', 'BY 1']);
    expect(box.option('Berlin').getAttribute('aria-description')).to.equal('Germany, BE');
    expect(await violationsIn(box.element)).to.eql([]);
  });

  it('drops a group with no match; arrows and counts skip headers', async () => {
    const box = await comboBox('group-by="country"');
    await box.search('ber');
    await box.shows('groups', ['Switzerland 1', 'Germany 2']);
    await press('ArrowDown');
    await box.shows('active', 'Berlin');
    expect([box.activeElement.ariaPosInSet, box.activeElement.ariaSetSize]).to.eql(['2', '3']);
    await box.shows('announced', '3 matches');
  });

  it('changes nothing when a header is clicked', async () => {
    const box = await comboBox('group-by="country" value="2"');
    await box.open();
    await click(box.part('group', 'Germany'));
    expect([box.isOpen, box.element.value, box.options]).to.eql([true, 2, CITY_NAMES]);
    expect(focused()).to.equal(box.field);
  });

  it('keeps the header of the scrolled group at the top', async () => {
    const items = Array.from({ length: 300 }, (_, id) => ({ id, name: `N${id}`, tens: id < 100 }));
    const box = await comboBox('', { items, groupBy: (item) => (item.tens ? 'Low' : 'High') });
    await box.open();
    box.list.scrollTop = 6000;
    await eventually(() => {
      const offset =
        box.part('group', 'High').getBoundingClientRect().top -
        box.list.getBoundingClientRect().top;
      expect(offset).to.be.within(0, 5);
    });
  });

  it('draws headers with renderGroup', async () => {
    const renderGroup = ({ value, count }) => `${count} in ${value}`;
    const box = await comboBox('group-by="country"', { renderGroup });
    await box.search('par');
    await box.shows('groups', ['1 in France']);
  });

  it('offers the empty item above the groups, and it yields null', async () => {
    const box = await comboBox('group-by="country" empty-item="(none)" value="2"');
    await box.open();
    await box.shows('options', ['(none)', ...CITY_NAMES]);
    await box.pick('(none)');
    expect([box.element.value, box.element.selectedItem]).to.eql([null, null]);
    expect([box.changes.length, box.element.items.length]).to.eql([1, 5]);
  });
});
