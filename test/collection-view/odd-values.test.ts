import { expect } from '@open-wc/testing';
import { CollectionView } from '../../src/collection-view/index.js';
import { textMatcher } from '../../src/collection-view/match.js';

const sorted = (items, by = '.', options = {}) =>
  Object.assign(new CollectionView(items, options), { sort: [{ by }] });

describe('sorting ISO text', () => {
  const inOrder = [
    '2025-03-04',
    '2025-03-04 trip',
    '2025-03-05T00:30:00+14:00',
    '2025-03-04T12:00:00+01:00',
    '2025-03-04 13:30:00+02',
    '2025-03-04T11:30:00.0000001Z',
    '2025-03-04T11:30:00.100Z',
    '2025-03-04T12:30:00.25+0100',
    '2025-03-04 11:30:01',
    '2025-03-04T09:00-05:00',
    '2025-03-05',
  ];

  it('goes by instant, and keeps its place among days and other text', () => {
    expect(sorted(inOrder.toReversed()).items).to.eql(inOrder);
  });

  it('does so in a long list, and for an item that is added', () => {
    const times = Array.from({ length: 500 }, (_, at) => {
      const wall = new Date(Date.UTC(2025, 2, 4, 0, at * 7)).toISOString().slice(0, 19);
      return wall + ['Z', '-05:00', '+09:30'][at % 3];
    });
    const view = sorted(times.slice(1));
    expect(view.count).to.equal(499);
    view.add(times[0]);
    expect(view.items).to.eql(times.toSorted((a, b) => Date.parse(a) - Date.parse(b)));
  });
});

describe('a view', () => {
  it('takes the name of a POSIX locale', () => {
    expect(sorted(['Ä', 'Z'], '.', { locale: 'sv_SE.UTF-8' }).items).to.eql(['Z', 'Ä']);
  });

  it('reads and writes paths with indices', () => {
    const order = (id, name) => ({ id, lines: [{ name }, { name: 'other' }] });
    const view = sorted([order(1, 'b'), order(2, 'a'), { id: 3 }], 'lines[0].name');
    expect(view.items.map(({ id }) => id)).to.eql([2, 1, 3]);
    expect(view.update(1, { 'lines[0].name': 'c' })).to.eql(order(1, 'c'));
    expect(view.update(3, { 'lines[0].name': 'd' })).to.eql({ id: 3, lines: [{ name: 'd' }] });

    const pairs = sorted([[{ name: 'b' }], [{ name: 'a' }]], '[0].name');
    expect(pairs.update(pairs.at(0), { '[0].name': 'z' })).to.eql([{ name: 'z' }]);
    expect(pairs.items).to.eql([[{ name: 'b' }], [{ name: 'z' }]]);
  });

  it('takes text that is no path for one field', () => {
    const view = new CollectionView([{ id: 1, 'x[0]': 1 }]);
    const patch = { 'Part No.': 'm1', 'Weight [kg]': 2, 'x[0]': 3 };
    expect(view.update(1, patch)).to.eql({ id: 1, ...patch });
  });

  it('holds equal values, and refuses a change that could mean either', () => {
    const view = new CollectionView(['tick']);
    view.add('tock');
    view.add('tick');
    expect(view.items).to.eql(['tick', 'tock', 'tick']);
    expect(() => view.remove('tick')).to.throw(/Several items/);
  });

  it('throws what a getter throws when no control is there to report it', () => {
    const broken = {
      get name() {
        throw new Error('No name');
      },
    };
    expect(() => sorted([broken, { name: 'a' }], 'name').items).to.throw('No name');
  });
});

describe('matching as the search collator does', () => {
  for (const [lang, query, label] of [
    ['ar', 'مدرسه', 'مدرسة'],
    ['ar', 'مصطفي', 'مصطفى'],
    ['ar', '123', '١٢٣'],
    ['he', 'שלומ', 'שלום'],
    ['th', 'นา', 'น้า'],
    ['ja', 'きやく', 'キャク'],
    ['hi', 'जरा', 'ज़रा'],
    ['uk', 'ганок', 'ґанок'],
    ['de', 'mueller', 'Müller'],
    ['de-AT', 'Müller', 'Mueller'],
    ['da', 'aarhus', 'Århus'],
    ['sv', 'myller', 'Müller'],
  ]) {
    it(`finds ${label} by ${query} in ${lang}, and marks it`, () => {
      const matcher = textMatcher(query, 'contains', lang);
      expect(matcher.test(`- ${label} -`)).to.equal(true);
      expect(matcher.ranges(`- ${label} -`)).to.eql([[2, 2 + label.length]]);
    });
  }

  it('keeps the spellings of one language out of another', () => {
    expect(textMatcher('mueller', 'contains', 'en').test('Müller')).to.equal(false);
    expect(textMatcher('manuel', 'contains', 'de').test('Manul')).to.equal(false);
  });
});
