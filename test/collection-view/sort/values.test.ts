import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { comparer, sortOrder } from '../../../src/collection-view/sort/sort.js';
import { CHUNK } from '../../../src/collection-view/work.js';
import { expectOrder, orderOf } from '../../support/sorting.js';

const itself = (value) => value;
const sorted = (values, direction?) =>
  orderOf(values, [{ by: itself, direction }], 'en').map((index) => values[index]);

const directions = fc.constantFrom('asc', 'desc');
const anyValue = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.double(),
  fc.bigInt({ min: 2n ** 60n, max: 2n ** 60n + 9n }),
  fc.date(),
  fc.boolean(),
  fc.string({ unit: fc.constantFrom(...'aAä1'), maxLength: 3 }),
  fc.constantFrom(null, undefined, 2 ** 60, -(10n ** 400n), {}, [], [2], Object.create(null)),
);

describe('sorting values', () => {
  it('orders numbers of every size and sign, keeping ties in place', () => {
    const number = fc.oneof(
      fc.double({ noNaN: true }),
      fc.integer({ min: -5, max: 5 }),
      fc.integer({ min: -50, max: 50 }).map((step) => Math.sign(step) + step * Number.EPSILON),
      fc.constantFrom(0, -0, Infinity, -Infinity),
    );
    // Lists of small integers take a shorter way, which ends at 2 ** 29.
    const edge = 2 ** 29;
    const integer = fc.oneof(fc.integer({ min: -edge, max: edge - 1 }), fc.constantFrom(0, -0, 1));
    const beyond = fc.constantFrom(-edge - 1, -edge, 0, edge - 1, edge);
    const numbers = fc.oneof(
      ...[number, integer, beyond].map((one) => fc.array(one, { maxLength: 3000, size: 'max' })),
    );
    fc.assert(
      fc.property(numbers, directions, (values, direction) => {
        const sign = direction === 'desc' ? -1 : 1;
        const compare = (a, b) => (a === b ? 0 : a < b ? -sign : sign);
        expectOrder(values, [{ by: itself, direction }], 'en', compare);
      }),
      { seed: 1, numRuns: 80, endOnFailure: true },
    );
  });

  it('puts blanks last in both directions, in their given order', () => {
    const invalid = new Date(NaN);
    const values = [null, 1, '', 'a', NaN, 0, undefined, invalid];
    const blanks = [null, '', NaN, undefined, invalid];
    expect(sorted(values)).to.deep.equal([0, 1, 'a', ...blanks]);
    expect(sorted(values, 'desc')).to.deep.equal(['a', 1, 0, ...blanks]);
  });

  it('orders dates, booleans and objects by what they stand for, before text', () => {
    const [early, late] = [new Date('1969-07-20'), new Date('2020-01-01')];
    const [price, named] = [{ valueOf: () => 5 }, { toString: () => 'b' }];
    const values = ['c', late, true, named, 7n, price, false, early, 'a'];
    expect(sorted(values)).to.have.ordered.members([
      ...[early, false, true, price, 7n, late],
      ...['a', named, 'c'],
    ]);
  });

  it('tells apart BigInts that round to the same number', () => {
    const big = 2n ** 64n;
    expect(sorted([big + 1n, 2 ** 64, big - 1n])).to.deep.equal([big - 1n, 2 ** 64, big + 1n]);
  });

  it('sorts an object whose valueOf throws by its text', () => {
    const day = (text) => ({ toString: () => text, valueOf: () => expect.fail() });
    expect(sorted([day('2024-02'), day('2023-11')]).map(String)).to.eql(['2023-11', '2024-02']);
  });

  it('breaks ties by later keys, each in its own direction', () => {
    const items = [{ a: 'y', b: 1 }, null, { a: 'x' }, { a: 'x', b: 1 }, { a: 'x', b: 2 }];
    expect(orderOf(items, [{ by: 'a' }, { by: 'b', direction: 'desc' }])).to.eql([4, 3, 2, 0, 1]);
  });

  it('keeps the given order without keys', () => {
    expect(orderOf([3, 1, 2], [])).to.deep.equal([0, 1, 2]);
    expect(orderOf([], [{ by: 'a' }])).to.deep.equal([]);
  });

  it('agrees with the comparer on any values and keys', () => {
    const item = fc.option(fc.record({ a: anyValue, b: anyValue, c: anyValue }), { freq: 20 });
    const items = fc.array(item, { maxLength: 2000, size: 'max' });
    const key = fc.record({ by: fc.constantFrom('a', 'b', 'c'), direction: directions });
    fc.assert(
      fc.property(items, fc.array(key, { minLength: 1, maxLength: 3 }), (items, sort) =>
        expectOrder(items, sort, 'sv', comparer(sort, 'sv')),
      ),
      { seed: 2, numRuns: 40, endOnFailure: true },
    );
  });

  it('compares any values symmetrically and transitively', () => {
    const compare = comparer([{ by: itself }], 'en');
    fc.assert(
      fc.property(anyValue, anyValue, anyValue, (a, b, c) => {
        expect(Math.sign(compare(a, b)) + Math.sign(compare(b, a))).to.equal(0);
        if (compare(a, b) <= 0 && compare(b, c) <= 0) expect(compare(a, c)).to.be.at.most(0);
      }),
      { seed: 3, numRuns: 3000 },
    );
  });

  it('reads each key once, pausing between chunks', () => {
    const items = Array.from({ length: CHUNK * 3 }, (_, index) => `Item ${index}`);
    let reads = 0;
    const work = sortOrder(items, [{ by: (item) => (reads++, item) }]);
    work.next();
    expect(reads).to.equal(CHUNK);
    while (!work.next().done);
    expect(reads).to.equal(items.length);
  });
});
