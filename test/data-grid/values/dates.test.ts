import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { can, itIf, setTimeZone } from '../../support/browser.js';
import { SEEDED, valuesOf } from '../../support/grid-values.js';

const LANGS = [
  'en-US',
  'en-GB',
  'de',
  'fr',
  'es',
  'pt-BR',
  'sv',
  'cs',
  'hu',
  'ru',
  'ja',
  'ko',
  'ar-EG',
  'th',
  'fa',
  'vi',
];
const ZONES = [
  'America/Los_Angeles',
  'America/Sao_Paulo',
  'UTC',
  'Asia/Kolkata',
  'Pacific/Kiritimati',
];
const dates = (lang?, format?) => valuesOf({ type: 'date', format }, lang);
const plain = (text) => text.replace(/\s/g, ' ');

describe('date values', () => {
  for (const zone of ZONES) {
    itIf(can.setTimeZone)(`neither shows nor edits a day as another in ${zone}`, async () => {
      await setTimeZone(zone);
      const values = dates();
      for (const [v, edited] of [
        ['2025-03-04', '2025-11-02'],
        ['2025-03-04T23:30', '2025-11-02T23:30'],
        ['2025-03-04T23:30:00.123456-08:00', '2025-11-02T23:30:00.123456-08:00'],
        ['2025-03-04T00:00:00.000Z', '2025-11-02T00:00:00.000Z'],
        [new Date('2025-03-04'), new Date('2025-11-02')],
        [new Date(2025, 2, 4), new Date(2025, 10, 2)],
        [new Date(2025, 2, 4, 23, 59, 1, 5), new Date(2025, 10, 2, 23, 59, 1, 5)],
        [Date.UTC(2025, 2, 4), Date.UTC(2025, 10, 2)],
      ]) {
        expect(values.text({ v })).to.equal('Mar 4, 2025');
        expect(values.editText({ v })).to.equal('03/04/2025');
        expect(values.copyText({ v })).to.equal('2025-03-04');
        expect(values.parse('11/2/2025', { v }).value).to.eql(edited);
      }
    });
  }

  itIf(can.setTimeZone)(
    'keeps the day where midnight is skipped or is midnight in UTC',
    async () => {
      const edited = (v, text) => dates().text({ v: dates().parse(text, { v }).value });
      await setTimeZone('America/Sao_Paulo');
      expect(edited(new Date(2018, 5, 1), '11/4/2018')).to.equal('Nov 4, 2018');
      await setTimeZone('America/Los_Angeles');
      expect(edited(new Date(2025, 6, 1, 16), '1/10/2025')).to.equal('Jan 10, 2025');
    },
  );

  it('shows and edits an instant in the zone of its format', () => {
    const values = dates('en-US', {
      dateStyle: 'short',
      timeStyle: 'short',
      timeZone: 'Asia/Tokyo',
    });
    const item = { v: '2025-03-04T23:30:00Z' };
    expect(plain(values.text(item))).to.equal('3/5/25, 8:30 AM');
    expect(values.editText(item)).to.equal('03/05/2025 08:30');
    expect(values.parse('3/5/2025 1:15 pm', item).value).to.equal('2025-03-05T04:15:00Z');
  });

  for (const [lang, text] of [
    ['en-US', '3/4/25'],
    ['en-GB', '4/3/2025'],
    ['de', '4.3.2025'],
    ['de', '4. März 2025'],
    ['de', '2025-03-04'],
    ['en-US', '4-Mar-25'],
    ['en-US', 'March 4th, 2025'],
    ['es', '4 de marzo de 2025'],
    ['ja', '2025年3月4日'],
  ]) {
    it(`reads "${text}" in ${lang}`, () => {
      expect(dates(lang).parse(text, {})).to.eql({ value: '2025-03-04' });
    });
  }

  it('refuses days that do not exist and text that is no date', () => {
    for (const text of [
      '2/30/2025',
      '13/1/2025',
      '2025-02-29',
      '3/4/202',
      '7',
      'soon',
      '3/4/2025 25:00',
      'March 2025',
    ]) {
      expect(dates().parse(text, {}).error, text).to.equal('Enter a date, such as 12/31/2025.');
    }
  });

  it('shows what is no date as it is', () => {
    const shown = [new Date(NaN), 'soon', 1e99, null].map((v) => dates().text({ v }));
    expect(shown).to.eql(['Invalid Date', 'soon', '1e+99', '']);
  });

  it('reads back what it shows, edits and copies, in every language', () => {
    const day = fc.date({
      min: new Date('1000-01-01'),
      max: new Date('9999-01-01'),
      noInvalidDate: true,
    });
    fc.assert(
      fc.property(day, fc.constantFrom(...LANGS), (date, lang) => {
        const item = { v: date.toISOString().slice(0, 10) };
        const values = dates(lang);
        for (const text of [values.text(item), values.editText(item), values.copyText(item)]) {
          expect(values.parse(text, item).value, text).to.equal(item.v);
        }
      }),
      { ...SEEDED, numRuns: 1500 },
    );
  });

  it('gives any text a real date or a reason', () => {
    const piece = fc.constantFrom(
      '1',
      '02',
      '31',
      '2025',
      '99999',
      '/',
      '.',
      '-',
      ':',
      ' ',
      'T',
      'Z',
      'may',
      'pm',
    );
    fc.assert(
      fc.property(fc.string({ unit: piece }), fc.constantFrom(...LANGS), (text, lang) => {
        const { value, error } = dates(lang).parse(text, { v: new Date(0) });
        return Boolean(error) || !text.trim() || !Number.isNaN(value.getTime());
      }),
      { ...SEEDED, numRuns: 3000 },
    );
  });
});
