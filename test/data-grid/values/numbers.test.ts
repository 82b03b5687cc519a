import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { SEEDED, valuesOf } from '../../support/grid-values.js';

const LANGS = [
  'en-US',
  'de-DE',
  'de-CH',
  'fr-FR',
  'sv-SE',
  'hi-IN',
  'ar-EG',
  'fa-IR',
  'he',
  'tr',
  'ja',
];
const numbers = (lang?, format?) => valuesOf({ type: 'number', format }, lang);

describe('number values', () => {
  for (const [lang, text, value] of [
    ['en-US', '475,962', 475962],
    ['de-DE', '7.000,25', 7000.25],
    ['de-DE', '475,962', 475.962],
    ['de-CH', "1'234.5", 1234.5],
    ['fr-FR', '1 234,5', 1234.5],
    ['fr-FR', '1.5', 1.5],
    ['hi-IN', '12,34,567', 1234567],
    ['ar-EG', '١٢٫٥', 12.5],
    ['ja', '１２．５', 12.5],
    ['en-US', ' ($1,200.50) ', -1200.5],
    ['de-DE', '−3,5 €', -3.5],
    ['en-US', '.5', 0.5],
    ['en-US', '1.5E+3', 1500],
    ['en-US', '7%', 0.07],
    ['en-US', ' ', null],
  ]) {
    it(`reads "${text}" in ${lang} as ${value}`, () => {
      expect(numbers(lang).parse(text, {})).to.eql({ value });
    });
  }

  it('refuses text that it could only misread', () => {
    for (const text of [
      '1,5',
      '0,123',
      '1,23,4',
      '1.2.3',
      '12abc',
      '-',
      '0x10',
      '1 2',
      '$',
      '1$2',
    ]) {
      expect(numbers().parse(text, {}).error, text).to.equal('Enter a number, such as 1,234.5.');
    }
    expect(numbers('de').parse('1.5', {}).error).to.contain('1.234,5');
    expect(numbers().parse('9007199254740993', {}).error).to.contain('more digits');
    expect(numbers().parse('1e999', {}).error).to.contain('more digits');
  });

  it('shows numbers in the language, without the noise of binary fractions', () => {
    expect(numbers('de').text({ v: 7000.25 })).to.equal('7.000,25');
    expect(numbers().text({ v: 0.1 + 0.2 })).to.equal('0.3');
    expect(numbers().text({ v: 47.366667 })).to.equal('47.366667');
    expect(numbers().text({ v: 2n ** 64n })).to.equal('18,446,744,073,709,551,616');
    expect([NaN, 'n/a', null].map((v) => numbers().text({ v }))).to.eql(['NaN', 'n/a', '']);
  });

  it('keeps a BigInt a BigInt, and a decimal in text as text', () => {
    expect(numbers().parse('9,007,199,254,740,993', { v: 1n }).value).to.equal(9007199254740993n);
    expect(numbers().parse('1.5', { v: 1n }).error).to.equal('Enter a whole number.');
    expect(numbers('de').parse('2,50', { v: '1.10' }).value).to.equal('2.50');
  });

  it('reads the currency, unit and percent of its format', () => {
    const francs = numbers('de-CH', { style: 'currency', currency: 'CHF' });
    expect(francs.parse(francs.text({ v: -1234.5 }), {}).value).to.equal(-1234.5);
    expect(numbers('en', { style: 'unit', unit: 'kilogram' }).parse('3 kg', {}).value).to.equal(3);
    const percent = numbers('en', { style: 'percent' });
    expect(percent.editText({ v: 0.075 })).to.equal('7.5%');
    expect(percent.parse('7', {}).value).to.equal(0.07);
  });

  it('loses no digit between a value and its editor', () => {
    const double = fc.double({ noNaN: true, noDefaultInfinity: true });
    const format = fc.constantFrom(undefined, { maximumFractionDigits: 1 }, { style: 'percent' });
    fc.assert(
      fc.property(double, fc.constantFrom(...LANGS), format, (v, lang, format) => {
        const values = numbers(lang, format);
        expect(values.parse(values.editText({ v }), { v }).value).to.equal(v);
      }),
      { ...SEEDED, numRuns: 2000 },
    );
  });

  it('reads back what it shows', () => {
    fc.assert(
      fc.property(fc.integer(), fc.constantFrom(...LANGS), (cents, lang) => {
        const v = cents / 100;
        expect(numbers(lang).parse(numbers(lang).text({ v }), {}).value).to.equal(v);
      }),
      SEEDED,
    );
  });

  it('gives any text a finite number or a reason', () => {
    const text = fc.string({ unit: fc.constantFrom(..."0123456789.,-+e%$() '٣\n"), minLength: 1 });
    fc.assert(
      fc.property(text, fc.constantFrom(...LANGS), (typed, lang) => {
        const { value, error } = numbers(lang).parse(typed, {});
        return Boolean(error) || Number.isFinite(value) || !typed.trim();
      }),
      { ...SEEDED, numRuns: 3000 },
    );
    expect(numbers().parse('1,'.repeat(500_000), {}).error).to.contain('Enter a number');
  });
});
