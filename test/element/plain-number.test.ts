import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { plainNumber } from '../../src/values/plain-number.js';

describe('plain numbers', () => {
  it('are written without Intl in English only', () => {
    expect(plainNumber(-1234567.8901, 'en-US')).to.equal('-1,234,567.8901');
    expect(['de', 'en-IN', 'en-u-nu-arab'].map((lang) => plainNumber(1e6, lang))).to.eql(
      Array(3).fill(undefined),
    );
  });

  it('have a comma before each third digit, and leave odd values to Intl', () => {
    const written = (values) => values.map((value) => plainNumber(value, 'en'));
    expect(written([0, 999, -999, 1000, -100000, 0.12345, 999999999999999]).join(' ')).to.equal(
      '0 999 -999 1,000 -100,000 0.12345 999,999,999,999,999',
    );
    const odd = [-0, NaN, Infinity, 1e15, 1e21, 1e-7, '1000', 1000n];
    expect(written(odd)).to.eql(odd.map(() => undefined));
  });

  for (const lang of ['en', 'en-US', 'en-GB']) {
    it(`are what Intl writes in ${lang}`, () => {
      const { format } = new Intl.NumberFormat(lang, { maximumSignificantDigits: 15 });
      const decimal = fc
        .tuple(fc.maxSafeInteger(), fc.nat(16), fc.nat(12))
        .map(([digits, cut, places]) => Math.trunc(digits / 10 ** cut) / 10 ** places);
      const property = fc.property(fc.oneof(decimal, fc.double()), (value) => {
        expect(plainNumber(value, lang)).to.be.oneOf([undefined, format(value)]);
      });
      fc.assert(property, { seed: 2026, numRuns: 2000 });
    });
  }
});
