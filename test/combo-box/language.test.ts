import { expect } from '@open-wc/testing';
import { can, itIf, setTimeZone } from '../support/browser.js';
import { comboBox } from '../support/combo-box.js';
import { press, type } from '../support/input.js';

describe('combo box in a language', () => {
  for (const [lang, item, text, value] of [
    ['sv', 'Far', 'Får', 'Får'],
    ['sv', 'Får', 'far', 'far'],
    ['sv', 'Får', 'FÅR', 'Får'],
    ['es', 'Pena', 'Peña', 'Peña'],
    ['tr', 'Kır', 'kir', 'kir'],
    ['de', 'Müller', 'Mueller', 'Mueller'],
    ['en', 'Far', 'Får', 'Far'],
    ['en', 'O’Brien', "o'brien", 'O’Brien'],
  ]) {
    it(`takes ${text} as ${value} beside the item ${item} (${lang})`, async () => {
      const box = await comboBox(`lang="${lang}" allow-custom-value`, { items: [item] });
      await box.search(text);
      await box.shows('options', [item]);
      await press('Tab');
      expect(box.element.value).to.equal(value);
    });
  }

  it('adds a word that only looks like an item', async () => {
    const box = await comboBox('lang="sv" allow-add', { items: ['Far'] });
    await box.search('Får');
    await press('Enter');
    expect([box.element.value, box.element.items]).to.eql(['Får', ['Far', 'Får']]);
  });

  it('prefers the item so spelled to the selected one', async () => {
    const box = await comboBox('value="Resume"', { items: ['Resume', 'Résumé'] });
    await box.search('résumé');
    await press('Tab');
    expect(box.element.value).to.equal('Résumé');
  });

  for (const [lang, found] of [
    ['sv', 'Far'],
    ['en', 'Får'],
  ]) {
    it(`jumps by the letters of the language (${lang})`, async () => {
      const box = await comboBox(`lang="${lang}" filter-mode="none"`, { items: ['Får', 'Far'] });
      await box.focus();
      await type('fa');
      await box.shows('active', found);
    });
  }

  itIf(can.setTimeZone)('shows the day of a date west of Greenwich', async () => {
    await setTimeZone('America/New_York');
    const items = [
      { id: 1, name: 'Day', due: new Date('2025-03-04') },
      { id: 2, name: 'Night', due: new Date(2025, 2, 5, 23) },
    ];
    const box = await comboBox('group-by="due" columns="name, due"', { items });
    await box.open();
    await box.shows('groups', ['3/4/2025 1', '3/5/2025 1']);
    expect(box.texts('cell')).to.eql(['Day', '3/4/2025', 'Night', '3/5/2025']);
  });

  it('groups the times of one day together, in the order of the sort', async () => {
    const items = [
      [4, 9],
      [5, 9],
      [4, 15],
    ].map(([day, hour], id) => ({ id, name: `N${id}`, due: new Date(2025, 2, day, hour, 30) }));
    const box = await comboBox('group-by="due" sort="due desc"', { items });
    await box.open();
    await box.shows('groups', ['3/5/2025 1', '3/4/2025 2']);
    box.element.dataSource = () => ({ items, total: 3 });
    await box.shows('groups', ['3/4/2025 2', '3/5/2025 1']);
  });
});
