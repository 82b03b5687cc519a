import { expect } from '@open-wc/testing';
import { sortOrder } from '../../src/collection-view/sort/sort.js';
import { finish } from '../../src/collection-view/work.js';

/** The indices of the items as `sortOrder` arranges them. */
export const orderOf = (items, sort, locale?) => [...finish(sortOrder(items, sort, locale))];

/** Fails at the first place where `sortOrder` differs from the engine's stable sort by `compare`. */
export function expectOrder(items, sort, locale, compare) {
  const actual = orderOf(items, sort, locale);
  const expected = [...items.keys()].sort((a, b) => compare(items[a], items[b]));
  expect(actual.length).to.equal(expected.length);
  const at = expected.findIndex((index, place) => actual[place] !== index);
  expect(actual[at], `the index at place ${at}`).to.equal(expected[at]);
}
