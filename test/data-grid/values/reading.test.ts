import { expect, fixture } from '@open-wc/testing';
import { charsetOf } from '../../../src/data-grid/features/csv/charset.js';
import { writeCsv } from '../../../src/data-grid/features/csv/write.js';
import { ColumnValues } from '../../../src/data-grid/values/column-values.js';
import { withType } from '../../../src/data-grid/values/infer.js';
import { can, itIf, setTimeZone } from '../../support/browser.js';
import { valuesOf, wordsIn } from '../../support/grid-values.js';

const REFUSED = Symbol('refused');
const entered = (values, text, v?) => {
  const { value, error } = values.parse(text, { v });
  return error ? REFUSED : value;
};
const plain = (text) => text.replace(/\s/g, ' ');

describe('reading numbers', () => {
  const euros = { style: 'currency', currency: 'EUR' };
  const cents = (v) => `$${(v / 100).toFixed(2)}`;
  for (const [lang, format, text, value] of [
    ['de-AT', euros, '2.500', 2500],
    ['de-AT', euros, '2.500,5 €', 2500.5],
    ['de-AT', euros, '2 500', 2500],
    ['de-AT', euros, '2.5', REFUSED],
    ['de-AT', euros, '$5', REFUSED],
    ['de-AT', undefined, '2.500', REFUSED],
    ['fr-CH', euros, '2,5', 2.5],
    ['ar', undefined, '١٢٣', 123],
    ['ar', undefined, '١٬٢٣٤٫٥', 1234.5],
    ['ar-EG', undefined, '1.250', 1.25],
    ['en', undefined, '۱۲३๔𝟝', 12345],
    ['en', { notation: 'compact' }, '1.25M', 1_250_000],
    ['en', undefined, '1.25M', REFUSED],
    ['en', { style: 'unit', unit: 'percent' }, '7%', 7],
    ['en', (v) => `${v}%`, '7%', 7],
    ['en', (v) => `${v * 100}%`, '7%', 0.07],
    ['en', (v) => `$${v.toFixed(2)}`, '$7.50', 7.5],
    ['en', cents, '$7.50', REFUSED],
    ['en', cents, '$12.50', 1250],
    ['en', cents, '750', 750],
  ]) {
    it(`"${text}" in ${lang} as ${JSON.stringify(format) ?? format} is ${String(value)}`, () => {
      expect(entered(valuesOf({ type: 'number', format }, lang), text, 1250)).to.equal(value);
    });
  }
});

describe('reading dates', () => {
  const medium = { dateStyle: 'medium' };
  const dayFirst = (v) => v.slice(0, 10).split('-').reverse().join('/');
  for (const [lang, format, text, value, old = '2024-07-20'] of [
    ['sv', undefined, '4/3 2025', '2025-03-04'],
    ['sv', undefined, '14/3 25', '2025-03-14'],
    ['sv', undefined, '25-03-04', '2025-03-04'],
    ['sv', undefined, '4 mars 25', '2025-03-04'],
    ['ja', undefined, '4/3/2025', REFUSED],
    ['ar', undefined, '٤/٣/٢٠٢٥', '2025-03-04'],
    ['en', undefined, 'Tuesday, March 4, 2025', '2025-03-04'],
    ['en', undefined, 'Monday, March 4, 2025', REFUSED],
    ['th', medium, '4 มี.ค. 2568', '2025-03-04'],
    ['th', medium, '4/3/2568', '2025-03-04'],
    ['th', medium, '4/3/68', '2025-03-04'],
    ['th', medium, '4/3/2025', '2025-03-04'],
    ['th', medium, '2025-03-04', '2025-03-04'],
    ['th', medium, '2568-03-04', REFUSED],
    ['th', undefined, '4/3/2568', REFUSED],
    ['fa', medium, '۱۴۰۳/۱۲/۱۴', '2025-03-04'],
    ['fa', medium, '4 March 2025', '2025-03-04'],
    ['fa', undefined, '1403/12/14', REFUSED],
    ['ja-u-ca-japanese', medium, '令和元年5月1日', '2019-05-01'],
    ['ja-u-ca-japanese', medium, '平成7年3月4日', '1995-03-04'],
    ['ja-u-ca-japanese', medium, '平成31年5月1日', REFUSED],
    ['en-GB', { ...medium, calendar: 'islamic-umalqura' }, '4/9/1446', '2025-03-04'],
    ['ko', undefined, '2025. 3. 4. 오후 2:30', '2025-03-04T14:30:00'],
    ['en', { dateStyle: 'short' }, '3/5/25', '1925-03-05', '1925-03-04'],
    ['en', { month: 'short', day: 'numeric' }, 'Mar 5', '2019-03-05', '2019-03-04'],
    ['en', { timeStyle: 'short' }, '2:30 pm', '2025-03-04T14:30:00', '2025-03-04T09:00'],
    ['en', dayFirst, '04/03/2025', '2025-03-04'],
    ['en', undefined, '3/5/2025', '2025-03-05 14:30:00+02', '2025-03-04 14:30:00+02'],
  ]) {
    it(`"${text}" in ${lang} as ${JSON.stringify(format) ?? format} is ${String(value)}`, () => {
      expect(entered(valuesOf({ type: 'date', format }, lang), text, old)).to.equal(value);
    });
  }

  it('edits in the calendar that the cell shows', () => {
    const values = valuesOf(withType({ field: 'v' }, [{ v: '2025-03-04T14:30:00' }]), 'th');
    const item = { v: '2025-03-04T14:30:00' };
    expect(values.editText(item)).to.equal('04/03/2568 14:30');
    for (const text of [values.text(item), values.editText(item)])
      expect(entered(values, text.replace('4', '5'), item.v)).to.equal('2025-03-05T14:30:00');
  });

  it('edits in a form that is certain where the cells look like ISO text, with the day first', () => {
    const values = valuesOf({ type: 'date', format: { dateStyle: 'short' } }, 'ug');
    const text = values.editText({ v: '2025-03-04' });
    expect(entered(values, text.replace('4', '5'), '2025-03-04')).to.equal('2025-03-05');
  });

  it('tells apart the hour that the clocks repeat', () => {
    const format = { dateStyle: 'short', timeStyle: 'long', timeZone: 'America/New_York' };
    const values = valuesOf({ type: 'date', format });
    for (const v of ['2025-11-02T05:30:00Z', '2025-11-02T06:30:00Z']) {
      for (const text of [values.text({ v }), values.copyText({ v })])
        expect(entered(values, text, '2020-01-01T00:00:00Z')).to.equal(v);
      expect(entered(values, '11/02/2025 01:45', v)).to.equal(v.replace(':30', ':45'));
    }
  });

  it('labels no time with a zone that it does not have', () => {
    const shown = (format) =>
      plain(valuesOf({ type: 'date', format }).text({ v: '2025-03-04T14:30' }));
    expect(shown({ timeStyle: 'long' })).to.equal('2:30:00 PM');
    expect(shown({ timeStyle: 'full' })).to.equal('2:30:00 PM');
    expect(shown({ hour: 'numeric', timeZoneName: 'short' })).to.equal('2 PM');
  });

  it('takes a Date from another frame, and zones as databases write them', async () => {
    const { contentWindow } = await fixture('<iframe></iframe>');
    const v = new contentWindow.Date(2025, 2, 4);
    for (const each of [v, '2025-03-04 14:30:00+02', '2025-03-04 14:30:00.5 +0530'])
      expect(withType({ field: 'v' }, [{ v: each }]).type).to.equal('date');
    expect(valuesOf({ type: 'date' }).text({ v })).to.equal('Mar 4, 2025');
    expect(entered(valuesOf({ type: 'date' }), '3/5/2025', v)).to.eql(new Date(2025, 2, 5));
  });

  itIf(can.setTimeZone)('writes instants to CSV where the column shows times', async () => {
    await setTimeZone('America/New_York');
    const items = [new Date(2025, 2, 4, 19), new Date(2025, 2, 4)].map((v) => ({ v }));
    const csv = (format) =>
      writeCsv(items, [{ header: 'v', values: valuesOf({ type: 'date', format }) }]);
    expect(csv({ timeStyle: 'short' })).to.equal(
      'v\r\n2025-03-05T00:00:00.000Z\r\n2025-03-04T05:00:00.000Z\r\n',
    );
    expect(csv(undefined)).to.equal('v\r\n2025-03-05\r\n2025-03-04\r\n');
  });
});

describe('the shape of a value', () => {
  const zed = { id: 7, name: 'Zed' };

  it('survives being pasted onto itself', () => {
    const amount = { toString: () => '1.5' };
    for (const [column, v] of [
      [{}, zed],
      [{}, [zed, zed]],
      [{}, 5],
      [{}, new Date(0)],
      [{ type: 'number' }, amount],
      [{ type: 'boolean' }, 'yes'],
      [{ options: ['a', 'b'] }, ['a', 'b']],
      [{ options: [1, 2].map((value) => ({ value, label: 'Same' })) }, 2],
    ]) {
      const values = valuesOf(column);
      expect(entered(values, values.copyText({ v }), v)).to.equal(v);
    }
  });

  it('is not replaced by other text', () => {
    expect(entered(valuesOf({}), 'Amy', zed)).to.equal(REFUSED);
    expect(entered(valuesOf({}), '1, 3', [1, 2])).to.equal(REFUSED);
    expect(entered(valuesOf({}), 'a, c', ['a', 'b'])).to.eql(['a', 'c']);
    expect(entered(valuesOf({}), '', zed)).to.equal(null);
    expect(entered(valuesOf({ parse: (name) => ({ name }) }), 'Amy', zed)).to.eql({ name: 'Amy' });
  });

  it('is judged from later rows when the first are blank', () => {
    for (const [last, value] of [
      [5, 12],
      ['5.25', '12'],
      [5n, 12n],
    ]) {
      const items = [...Array(200).fill({ v: null }), { v: last }];
      const column = withType({ field: 'v' }, items);
      expect(column.type).to.equal('number');
      expect(entered(new ColumnValues(column, wordsIn(), () => items), '12')).to.equal(value);
    }
    expect(withType({ field: 'v', min: 0 }, []).type).to.equal('number');
    expect(withType({ field: 'v', format: { dateStyle: 'long' } }, []).type).to.equal('date');
  });

  it('stays text with its digits, where numbers come as text', () => {
    const typed = (field, ...texts) =>
      withType(
        { field },
        texts.map((text) => ({ [field]: text })),
      );
    const values = valuesOf(typed('v', '20.25', '1000.50'), 'de');
    expect(values.type).to.equal('number');
    expect(['1000.50', '3', '007'].map((v) => values.text({ v }))).to.eql(['1000,50', '3', '007']);
    expect(entered(values, '3,50', '20.25')).to.equal('3.50');
    for (const column of [typed('v', '12', '007'), typed('v', '+41'), typed('zip', '10115')])
      expect(column.type).to.equal('text');
  });
});

describe('the charset of a CSV answer', () => {
  it('counts unless it is unknown, or what servers say by default', () => {
    expect(charsetOf('text/csv; charset=windows-1251')).to.equal('windows-1251');
    expect(charsetOf('text/csv;header=present;Charset="Shift_JIS"')).to.equal('shift_jis');
    for (const label of ['utf-8', 'ISO-8859-1', 'binary'])
      expect(charsetOf(`text/csv; charset=${label}`)).to.equal(undefined);
    expect(charsetOf(null)).to.equal(undefined);
  });
});
