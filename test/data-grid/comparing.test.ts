// Order, groups, filters and totals go by what values mean, and not by how they are stored.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CollectionView } from '../../src/collection-view/index.js';
import { ExactSum } from '../../src/data-grid/features/aggregates/exact-sum.js';
import { allByRole, byRole, eventually, record, textOf } from '../support/dom.js';
import { mountGrid } from '../support/grid.js';
import { click, press, type } from '../support/input.js';

const rowsOf = (values) => values.map((v, id) => ({ id, v }));
const mount = (values, column = {}, properties = {}) =>
  mountGrid({
    items: rowsOf(values),
    columns: [{ field: 'id' }, { field: 'v', ...column }],
    ...properties,
  });
const ids = (grid) => grid.column().join('');
const groups = (grid) =>
  grid.rows
    .filter((row) => row.part.contains('group-row'))
    .map((row) => grid.text(row.ariaRowIndex - 2));
const total = (grid) => textOf(grid.part('totals')).replace(/^(Total|Sum|Max|Average|\s)+/, '');
const BY_VALUE = { sort: [{ by: 'v' }] };
const DAYS = { format: { dateStyle: 'medium' } };

async function openFilter(grid) {
  await grid.choose('V', 'Filter…');
  return byRole(grid.element, 'dialog');
}

async function chooseCondition(grid, operator) {
  const select = byRole(await openFilter(grid), 'combobox', 'Condition');
  select.value = operator;
  select.dispatchEvent(new Event('change'));
  await grid.settle();
}

describe('the order of a grid', () => {
  it('goes by instant for times with offsets, and so do min and max', async () => {
    const times = ['2025-03-04T09:00:00-05:00', '2025-03-04T12:00:00+01:00'];
    const format = (text) => text.slice(11, 16);
    const grid = await mount(times, { format, aggregate: 'max' }, BY_VALUE);
    expect(ids(grid)).to.equal('10');
    expect(total(grid)).to.equal('09:00');
  });

  it('goes by instant among Dates, those of another frame, and text', async () => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    const foreign = new frame.contentWindow.Date(2025, 2, 6);
    frame.remove();
    const dates = [foreign, '2025-03-04', new Date(2025, 2, 8), '2025-03-02T12:00:00Z'];
    expect(ids(await mount(dates, {}, BY_VALUE))).to.equal('3102');
    expect((await mountGrid({ items: [foreign] })).column()).to.eql(['Mar 6, 2025']);
  });

  it('goes by amount for numbers in text, grouped or not', async () => {
    const grid = await mount(['20.25', '100.25', '3.5'], {}, BY_VALUE);
    expect(ids(grid)).to.equal('201');
    await grid.set({ groupBy: 'v' });
    expect(groups(grid)).to.eql(['3.5 1', '20.25 1', '100.25 1']);
  });

  it('goes by every digit, and finds text that comes after the first rows', async () => {
    const long = ['12345678901234567.02', '12345678901234567.01', 12345678901234567n];
    const values = [...Array(150).fill(1e17), ...long, '7'];
    const grid = await mount(values, { type: 'number' }, BY_VALUE);
    expect(grid.column().slice(0, 4)).to.eql(['153', '152', '151', '150']);
  });

  it('takes "." for a list of words, and paths with indices', async () => {
    const words = await mountGrid({ items: ['b', 'c', 'a'], attributes: 'sort=". desc"' });
    expect(words.column()).to.eql(['c', 'b', 'a']);
    const items = [[{ name: 'b' }], [{ name: 'a' }]];
    const grid = await mountGrid({ items, columns: ['[0].name'], sort: [{ by: '[0].name' }] });
    expect(grid.column()).to.eql(['a', 'b']);
  });
});

for (const [kind, at] of Object.entries({
  text: (day, hour) => `2025-03-0${day}T${hour}:00:00`,
  Dates: (day, hour) => new Date(2025, 2, day, hour, 30),
})) {
  describe(`a column that shows the days of ${kind}`, () => {
    const times = [at(4, 23), at(3, 12), at(4, 10), null];

    it('has one group for each day, in the order of the sort', async () => {
      const grid = await mount(times, DAYS, { groupBy: 'v', ...BY_VALUE });
      expect(groups(grid)).to.eql(['Mar 3, 2025 1', 'Mar 4, 2025 2', '(Blank) 1']);
      expect([grid.text(3), grid.text(4)]).to.eql(['2', '0']);
      await grid.set({ columns: ['id', { field: 'v', format: { month: 'long' } }] });
      expect(groups(grid)).to.eql(['March 3', '(Blank) 1']);
    });

    it('offers each day once, which finds all its rows, also from a saved layout', async () => {
      const grid = await mount(times, DAYS);
      await chooseCondition(grid, 'in');
      const boxes = allByRole(grid.element, 'checkbox').filter((box) =>
        /Mar 4/.test(box.parentElement.textContent),
      );
      expect(boxes).to.have.length(1);
      await click(boxes[0]);
      await eventually(() => expect(ids(grid)).to.equal('02'));
      const other = await mount(times, DAYS);
      await other.element.setLayout(JSON.parse(JSON.stringify(grid.element.getLayout())));
      expect(ids(other)).to.equal('02');
      expect(textOf(other.part('filter-bar'))).to.contain('Mar 4, 2025');
    });
  });
}

describe('totals', () => {
  for (const [values, aggregate, shown] of [
    [[1000.1, -999.9], 'sum', '0.2'],
    [[0.1, 0.2, -0.3], 'sum', '0'],
    [['1000.10', '-999.90'], 'sum', '0.2'],
    [[1000.1, -999.9], 'average', '0.1'],
    [[9007199254740993n, 2], 'sum', '9007199254740995'],
    [['12345678901234567.01', '0.01'], 'sum', '12345678901234567.02'],
    [[9007199254740992n, 9007199254740993n], 'max', '9007199254740993'],
    [[1 / 3, 2 / 3], 'sum', '1'],
    [[Infinity, 1], 'sum', 'Infinity'],
  ]) {
    it(`give ${shown} as the ${aggregate} of ${values.join(' and ')}`, async () => {
      expect(total(await mount(values, { type: 'number', aggregate, format: String }))).to.equal(
        shown,
      );
    });
  }

  it('add any amounts as whole cents add', () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: -1e12, max: 1e12 })), (cents) => {
        const sum = new ExactSum();
        for (const amount of cents) sum.add(amount / 100);
        expect(sum.result()).to.equal(cents.reduce((a, b) => a + b, 0) / 100);
      }),
      { seed: 1 },
    );
  });
});

describe('number filters', () => {
  const values = [9007199254740992n, '9007199254740993', 0.1 + 0.2, '5.0', 5, null];

  it('compare every digit that a value has, and no noise', async () => {
    const grid = await mount(values, { type: 'number' });
    for (const [operator, value, found] of [
      ['equals', 9007199254740993n, '1'],
      ['greater-than', '9007199254740992', '1'],
      ['equals', 0.3, '2'],
      ['between', [null, 0.3], '2'],
      ['in', [5, '9007199254740993'], '134'],
      ['not-in', [null, 5], '012'],
    ]) {
      await grid.set({ columnFilters: { v: { operator, value } } });
      expect(ids(grid), `${operator} ${value}`).to.equal(found);
    }
  });

  it('keep every digit that is typed', async () => {
    const grid = await mount(values, { type: 'number' });
    await chooseCondition(grid, 'equals');
    await click(byRole(grid.element, 'textbox', 'Value'));
    await type('9007199254740993');
    await eventually(() => expect(ids(grid)).to.equal('1'));
  });

  it("take the number pad's point for the decimal mark", async () => {
    const grid = await mount([1.25, 1250]);
    await chooseCondition(grid, 'equals');
    grid.element.lang = 'nl';
    await grid.settle();
    const field = byRole(grid.element, 'textbox', 'Value');
    await click(field);
    await type('1');
    // The drivers send this key as Delete, as with Num Lock off.
    const key = {
      key: '.',
      code: 'NumpadDecimal',
      bubbles: true,
      cancelable: true,
      composed: true,
    };
    field.dispatchEvent(new KeyboardEvent('keydown', key));
    await type('250');
    await eventually(() => expect(grid.column('V')).to.eql(['1,25']));
  });
});

describe('text filters', () => {
  it("match as the language's search collator does", async () => {
    const grid = await mount(['مدرسة', 'Müller', 'Muller'], {}, { lang: 'de', filter: 'مدرسه' });
    expect(ids(grid)).to.equal('0');
    await grid.set({ filter: 'mueller' });
    expect(ids(grid)).to.equal('1');
    await grid.set({ filter: '', columnFilters: { v: { operator: 'contains', value: 'ue' } } });
    expect(ids(grid)).to.equal('1');
  });
});

describe('editing', () => {
  const enter = async (grid, row, column, text) => {
    await click(grid.cell(row, column));
    await type(text);
    await press('Enter');
  };

  for (const [when, arrive] of Object.entries({
    'far down': (grid) => grid.set({ items: rowsOf([...Array(200).fill(null), 5]) }),
    'added later': (grid) => grid.element.items.add({ id: 200, v: 5 }),
  })) {
    it(`stores a number in a blank column whose first number is ${when}`, async () => {
      const items = new CollectionView(rowsOf(Array(200).fill(null)));
      const grid = await mount([], {}, { items, editable: true });
      await arrive(grid);
      await grid.settle();
      await enter(grid, 0, 'V', '12');
      await eventually(() => expect(grid.element.items.at(0).v).to.equal(12));
    });
  }

  for (const [given, next] of [
    [
      ['1.50', '2.50'],
      ['3.50', '4.50'],
    ],
    [
      [9007199254740993n, 9007199254740994n],
      [9007199254740995n, 9007199254740996n],
    ],
    [
      [1e-7, 2e-7],
      [3e-7, 4e-7],
    ],
  ]) {
    it(`fills on from ${given.join(' and ')}`, async () => {
      const grid = await mount([...given, null, null], {}, { editable: true });
      await click(grid.cell(0, 'V'));
      await click(grid.cell(1, 'V'), { keys: ['Shift'] });
      const { right, bottom } = grid.cell(1, 'V').getBoundingClientRect();
      await grid.drag([right - 4, bottom - 4], grid.cell(3, 'V'));
      await eventually(() =>
        expect(grid.element.items.map(({ v }) => v)).to.eql([...given, ...next]),
      );
    });
  }

  for (const name of ['Part No.', 'No. of parts', 'size[0]']) {
    it(`writes the CSV column "${name}" of a new row to one field`, async () => {
      const grid = await mountGrid({ editable: true, allowAdd: true });
      const errors = record(grid.element, 'x-error');
      await grid.element.loadCsv(`${name},Qty\n`);
      await grid.settle();
      await grid.element.addRow();
      await type('m1');
      await press('Enter');
      await eventually(() => expect(grid.element.items).to.eql([{ [name]: 'm1' }]));
      expect(errors).to.eql([]);
    });
  }
});
