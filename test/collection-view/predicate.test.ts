import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { foldText, textMatcher } from '../../src/collection-view/match.js';
import { allOf, sift, skipOf, withSkip } from '../../src/collection-view/predicate.js';
import { MATCH_MODES } from '../support/match-modes.js';

const text = (maxLength) =>
  fc.string({ unit: fc.constantFrom(...'aaabbAásSßжæe \u0301\u00ad\0😀㏌in'), maxLength });

function sifted(items, test, picks?) {
  const kept = [];
  sift(items, picks, test, (index) => kept.push(index), 0, (picks ?? items).length);
  return kept;
}

const textTest = (matcher) => matcher.within((label) => label);

describe('sifting items', () => {
  for (const [mode, holds] of MATCH_MODES) {
    it(`in mode ${mode}, skips no text that matches`, () => {
      const queries = fc.oneof(
        text(4),
        text(2).map((end) => 'ab'.repeat(15) + end),
      );
      fc.assert(
        fc.property(queries, fc.array(text(6)), (query, others) => {
          const labels = others.flatMap((other) => [other, other + query, foldText(query) + other]);
          const wanted = (index) => holds(foldText(labels[index]), foldText(query));
          const test = textTest(textMatcher(query, mode));
          const all = [...labels.keys()];
          const picks = all.filter((index) => index % 2).reverse();
          expect(sifted(labels, test)).to.deep.equal(all.filter(wanted));
          expect(sifted(labels, test, picks)).to.deep.equal(picks.filter(wanted));
        }),
        { seed: 3, numRuns: 500 },
      );
    });
  }

  it('tests only what one of several tests could not skip, and keeps what passes all', () => {
    const labels = ['spring', 'rings', 'springs', 'grin'];
    const tested = [];
    const isLong = (label) => tested.push(label) && label.length > 6;
    expect(sifted(labels, allOf([isLong, textTest(textMatcher('spring'))]))).to.deep.equal([2]);
    expect(tested).to.deep.equal(['spring', 'springs']);
  });

  it('leaves an item whose text cannot be read to the test, and goes on', () => {
    const matcher = textMatcher('an');
    const items = [{ name: 'Anna' }, { name: 'Eve' }, null, { name: 'Jan' }];
    const skip = skipOf(matcher.within(({ name }) => name));
    const test = withSkip((item) => !!item && matcher.test(item.name), skip);
    expect(sifted(items, test)).to.deep.equal([0, 3]);
  });
});
