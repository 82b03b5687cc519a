import { expect } from '@open-wc/testing';
import { violationsIn } from '../support/axe.js';
import { comboBox } from '../support/combo-box.js';
import { allByRole, byRole, deepFreeze, deferred, eventually, textOf } from '../support/dom.js';
import { click, press } from '../support/input.js';

describe('combo box with columns', () => {
  const columns = [
    { field: 'canton', header: 'Code', width: 80 },
    { field: 'name', header: 'Name' },
    { field: 'population', header: 'People', type: 'number' },
  ];
  const table = (attributes = '') => comboBox(`selected-label="canton" ${attributes}`, { columns });

  it('shows aligned columns when open and the short label when closed', async () => {
    const box = await table();
    await box.open();
    const lefts = (row, role) =>
      allByRole(row, role).map((cell) => Math.round(cell.getBoundingClientRect().left));
    for (const row of box.optionElements) {
      expect(lefts(row, 'gridcell')).to.eql(lefts(box.list, 'columnheader'));
    }
    expect([box.list.role, box.field.ariaHasPopup]).to.eql(['grid', 'grid']);
    expect(await violationsIn(box.element)).to.eql([]);
    await box.pick('ZH Zürich 421,878');
    await box.shows('text', 'ZH');
  });

  it('searches every column', async () => {
    const box = await table();
    await box.search('idf');
    await box.shows('options', ['IDF Paris 2,145,906']);
  });

  it('sorts up, down and not at all from a header', async () => {
    const box = await table();
    await box.open();
    const header = () => byRole(box.element, 'columnheader', 'People');
    for (const [first, sort] of [
      ['Bern', 'ascending'],
      ['Berlin', 'descending'],
      ['Zürich', null],
    ]) {
      await click(header());
      await eventually(() => expect(box.options[0]).to.contain(first));
      expect(header().ariaSort).to.equal(sort);
    }
    expect(box.changes).to.eql([]);
  });

  it('moves through cells and sorts by keyboard', async () => {
    const box = await table();
    await box.focus();
    await press('ArrowDown', 'ArrowRight');
    await box.shows('active', 'Zürich');
    await press('ArrowUp');
    await box.shows('active', 'Name');
    await press('Enter', 'ArrowDown');
    await box.shows('active', 'Berlin');
    await press('Enter');
    expect(box.element.value).to.equal(3);
  });

  it('keeps each column under its header with groups and check boxes', async () => {
    const box = await table('multiple group-by="country"');
    await box.pick('BE Bern 134,794');
    const right = (cell) => Math.round(cell.getBoundingClientRect().right);
    expect(allByRole(box.option('BE Bern 134,794'), 'gridcell').map(right)).to.eql(
      allByRole(box.list, 'columnheader').map(right),
    );
    await box.shows('chips', ['BE']);
  });

  it('takes columns as an attribute, and explains wrong ones', async () => {
    const box = await comboBox('columns="canton, name"');
    await box.search('par');
    await box.shows('options', ['IDF Paris']);
    box.element.columns = [{ header: 'No field' }];
    await box.shows('options', ['Paris']);
    await eventually(() => expect(box.message).to.contain('<x-combo-box> columns: give a list'));
  });

  it('formats and renders cells', async () => {
    const box = await comboBox('', {
      columns: [
        { field: 'population', format: (value) => `${Math.round(value / 1000)}k` },
        { field: 'name', render: (item) => `in ${item.country}` },
      ],
    });
    await box.search('zur');
    await box.shows('options', ['422k in Switzerland']);
  });
});

describe('combo box with a tree', () => {
  const leaves = (...ids) => ids.map((id) => ({ id, name: id }));
  const FOOD = deepFreeze([
    { id: 'Fruit', name: 'Fruit', children: leaves('Apple', 'Pear') },
    { id: 'Nuts', name: 'Nuts', children: leaves('Pecan') },
  ]);
  const tree = (attributes = '') =>
    comboBox(`item-children="children" ${attributes}`, { items: FOOD });

  it('expands and collapses with the arrow keys', async () => {
    const box = await tree();
    await box.focus();
    await press('ArrowDown', 'ArrowRight', 'ArrowRight');
    await box.shows('active', 'Apple');
    expect([box.list.role, box.activeElement.ariaLevel]).to.eql(['tree', '2']);
    expect(await violationsIn(box.element)).to.eql([]);
    await press('ArrowLeft', 'ArrowLeft');
    await box.shows('options', ['Fruit', 'Nuts']);
    await press('Enter');
    expect(box.element.value).to.equal('Fruit');
  });

  it('swaps the arrows right to left', async () => {
    const box = await tree('dir="rtl"');
    await box.focus();
    await press('ArrowDown', 'ArrowLeft');
    await box.shows('options', ['Fruit', 'Apple', 'Pear', 'Nuts']);
  });

  it('expands from the expander without picking', async () => {
    const box = await tree();
    await box.open();
    await click(box.part('expander'));
    await box.shows('options', ['Fruit', 'Apple', 'Pear', 'Nuts']);
    expect(box.element.value).to.equal(null);
  });

  it('opens the way to a nested value', async () => {
    const box = await tree('value="Pecan"');
    await box.open();
    await box.shows('active', 'Pecan');
    expect(box.element.selectedItem).to.equal(FOOD[1].children[0]);
  });

  it('opens the way to the value in items that arrive while it is open', async () => {
    const box = await comboBox('item-children="children" value="Pear" open', { items: [] });
    box.element.items = FOOD;
    await box.shows('active', 'Pear');
  });

  it('keeps the ancestors of matches, and Enter picks the match', async () => {
    const box = await tree();
    await box.search('pe');
    await box.shows('options', ['Fruit', 'Pear', 'Nuts', 'Pecan']);
    await press('Enter');
    await box.shows('text', 'Pear');
  });

  it('opens a branch instead of picking it with leaves-only', async () => {
    const box = await tree('leaves-only');
    await box.pick('Nuts');
    expect([box.element.value, box.isOpen]).to.eql([null, true]);
    await box.pick('Pecan');
    expect(box.element.value).to.equal('Pecan');
  });

  it('selects all loaded leaves, shown or not', async () => {
    const box = await tree('leaves-only multiple select-all');
    await box.pick('Select all');
    expect(box.element.value).to.eql(['Apple', 'Pear', 'Pecan']);
  });

  it('loads children on demand, and again after a failure', async () => {
    let reply = deferred();
    const box = await comboBox('leaves-only has-children="more"', {
      items: [{ id: 'Fruit', name: 'Fruit', more: true }],
      loadChildren: () => reply.promise,
    });
    await box.pick('Fruit');
    await eventually(() => expect(box.optionElements[0].ariaBusy).to.equal('true'));
    reply.reject(new Error('Offline'));
    await eventually(() => expect(textOf(box.list)).to.contain('Could not load: Offline'));
    reply = deferred();
    reply.resolve(leaves('Fig'));
    await click(box.optionElements[0]);
    await box.pick('Fig');
    expect([box.element.value, box.errors.length]).to.eql(['Fig', 1]);
  });

  it('says that it has neither groups nor a dataSource', async () => {
    const grouped = await tree('group-by="name"');
    await eventually(() => expect(grouped.message).to.contain('groupBy: a tree has no groups'));
    const remote = await comboBox('item-children="children"', {
      dataSource: () => ({ items: [] }),
    });
    await eventually(() => expect(remote.message).to.contain('dataSource: its pages cannot be'));
    const plain = await tree('group-by=""');
    expect([plain.message, remote.errors.length]).to.eql(['', 1]);
  });

  it('shows its items and the failure when a function that reads them throws', async () => {
    const fail = () => expect.fail('Unreadable');
    for (const properties of [{ itemChildren: fail }, { sort: [{ by: fail }] }]) {
      const box = await tree('value="Pear"');
      Object.assign(box.element, properties);
      await box.open();
      await eventually(() => expect(box.options).to.include.members(['Fruit', 'Nuts']));
      expect(box.message).to.contain('Unreadable');
      box.element.remove();
    }
  });
});
