// What a cell, its editor or the clipboard holds reads back as the same value, or is refused.
// Each text is entered in a cell that holds another value, so that keeping the old one cannot pass.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { can, itIf, setTimeZone } from '../../support/browser.js';
import { SEEDED, valuesOf } from '../../support/grid-values.js';

const LANGUAGES = `
  af am ar ar-DZ ar-EG ar-SA az bg bn bs ca cs cy da de de-AT de-CH el en-AU en-CA en-GB en-IN en-US
  en-ZA es es-419 es-MX et eu fa fa-AF fi fil fr fr-CA fr-CH gl gu he hi hr hu hy id is it it-CH ja
  ka kk km kn ko ky lo lt lv mk ml mn mr ms my nb ne nl pl ps pt-BR pt-PT ro ru si sk sl sq sr sv sw
  ta te th tr uk ur ur-IN uz vi zh zh-HK zh-TW`;
const DIGITS = `
  ar-u-nu-arab de-u-nu-arab hi-u-nu-deva ja-u-nu-fullwide ta-u-nu-tamldec th-u-nu-thai zh-u-nu-hanidec`;
const CALENDARS = `
  am-u-ca-ethiopic ar-EG-u-ca-coptic ar-SA-u-ca-islamic-umalqura ar-u-ca-islamic-civil
  en-u-ca-buddhist en-u-ca-hebrew en-u-ca-islamic-tbla en-u-ca-japanese en-u-ca-persian fa-u-ca-gregory
  hi-u-ca-indian ja-u-ca-japanese sv-u-ca-buddhist th-u-ca-gregory
  zh-TW-u-ca-roc zh-u-ca-chinese`;
/** Their years are letters, or places in a cycle of sixty. Such text may well be refused. */
const LETTERED = 'he-u-ca-hebrew ko-u-ca-dangi';
const tags = (...lists) => lists.join(' ').trim().split(/\s+/);

/** Counts outcomes, and keeps the first few of each kind for the report. */
class Tally {
  count = 0;
  wrong = [];
  refused = [];

  add(label, text, parsed, isRight) {
    this.count++;
    if (parsed.error) this.refused.push(`${label} "${text}"`);
    else if (!isRight(parsed.value))
      this.wrong.push(`${label} "${text}" gave ${JSON.stringify(parsed.value)}`);
  }

  expect(refusedShare) {
    expect(this.wrong.length, this.wrong.slice(0, 25).join('\n')).to.equal(0);
    expect(this.refused.length, this.refused.slice(0, 25).join('\n')).to.be.at.most(
      this.count * refusedShare,
    );
  }
}

const sample = (arbitrary, numRuns, salt) =>
  fc.sample(arbitrary, { seed: SEEDED.seed + salt, numRuns, unbiased: true });

describe('numbers read back', () => {
  const euros = { style: 'currency', currency: 'EUR' };
  const FORMATS = {
    plain: undefined,
    fixed: { minimumFractionDigits: 3 },
    euros,
    dinars: { style: 'currency', currency: 'KWD' },
    yen: { style: 'currency', currency: 'JPY', currencyDisplay: 'code' },
    'named currency': { ...euros, currencyDisplay: 'name' },
    accounting: { style: 'currency', currency: 'USD', currencySign: 'accounting' },
    signed: { signDisplay: 'always' },
    percent: { style: 'percent', maximumFractionDigits: 1 },
    'percent as a unit': { style: 'unit', unit: 'percent' },
    unit: { style: 'unit', unit: 'kilometer-per-hour' },
    'long unit': { style: 'unit', unit: 'liter', unitDisplay: 'long' },
    'narrow unit': { style: 'unit', unit: 'meter', unitDisplay: 'narrow' },
    compact: { notation: 'compact' },
    'long compact': { notation: 'compact', compactDisplay: 'long' },
    'compact euros': { ...euros, notation: 'compact' },
    scientific: { notation: 'scientific' },
    engineering: { notation: 'engineering' },
  };
  const numbers = fc
    .tuple(fc.integer({ min: -999_999, max: 999_999 }), fc.integer({ min: -7, max: 6 }))
    .map(([digits, power]) => Number(`${digits}e${power}`));

  for (const [name, format] of Object.entries(FORMATS)) {
    it(`as ${name}`, () => {
      const [shown, exact] = [new Tally(), new Tally()];
      tags(LANGUAGES, DIGITS).forEach((lang, salt) => {
        const values = valuesOf({ type: 'number', format }, lang);
        const other = { v: 77 };
        for (const v of [1, 2500, -1.125, ...sample(numbers, 12, salt)]) {
          const text = values.text({ v });
          // Zero has no sign. Any other value must round to the same text.
          const isShown = (value) => values.text({ v: value || v * 0 }) === text;
          shown.add(`${lang} ${v}`, text, values.parse(text, other), isShown);
          for (const whole of [values.editText({ v }), values.copyText({ v })])
            exact.add(`${lang} ${v}`, whole, values.parse(whole, other), (value) => value === v);
        }
      });
      shown.expect(0.01);
      exact.expect(0);
    });
  }
});

describe('dates read back', () => {
  const digits = { year: 'numeric', month: '2-digit', day: '2-digit' };
  const clock = { hour: 'numeric', minute: '2-digit' };
  const [DAY, MINUTE, SECOND] = [86_400_000, 60_000, 1000];
  /** Each format with the precision that it shows. */
  const FORMATS = {
    default: [undefined, DAY],
    digits: [digits, DAY],
    short: [{ dateStyle: 'short' }, DAY],
    medium: [{ dateStyle: 'medium' }, DAY],
    long: [{ dateStyle: 'long' }, DAY],
    full: [{ dateStyle: 'full' }, DAY],
    'short with a time': [{ dateStyle: 'short', timeStyle: 'short' }, MINUTE],
    'medium with a time': [{ dateStyle: 'medium', timeStyle: 'medium' }, SECOND],
    'long with a zone': [{ dateStyle: 'long', timeStyle: 'long' }, SECOND],
    'full with a zone': [{ dateStyle: 'full', timeStyle: 'full' }, SECOND],
    '12 hours': [{ ...digits, ...clock, hour12: true }, MINUTE],
    '24 hours': [{ ...digits, ...clock, hourCycle: 'h23' }, MINUTE],
  };
  const ZONES = [
    'UTC',
    'America/New_York',
    'America/Sao_Paulo',
    'Asia/Kathmandu',
    'Australia/Lord_Howe',
    'Europe/Berlin',
    'Pacific/Kiritimati',
  ];
  const instants = fc.integer({ min: Date.UTC(1985, 0), max: Date.UTC(2035, 0) });

  function check(format, precision, langs, zoneOf, count, byText = false) {
    const [shown, exact] = [new Tally(), new Tally()];
    langs.forEach((lang, salt) => {
      const timeZone = zoneOf(salt);
      const zoned = precision < DAY && timeZone ? { ...format, timeZone } : format;
      const values = valuesOf({ type: 'date', format: zoned }, lang);
      // The first has a day that could be a month.
      for (const instant of [Date.UTC(2025, 2, 4, 15), ...sample(instants, count, salt)]) {
        const iso = new Date(instant - (instant % precision)).toISOString();
        const [v, other] =
          precision < DAY ? [iso, '2001-09-17T08:00:00.000Z'] : [iso.slice(0, 10), '2001-09-17'];
        const enter = (tally, text) =>
          tally.add(
            `${lang} ${timeZone} ${v}`,
            text,
            values.parse(text, { v: other }),
            (value) =>
              Date.parse(value) === Date.parse(v) ||
              (byText && tally === shown && values.text({ v: value }) === text),
          );
        enter(shown, values.text({ v }));
        enter(exact, values.editText({ v }));
        enter(exact, values.copyText({ v }));
      }
    });
    return [shown, exact];
  }

  for (const [name, [format, precision]] of Object.entries(FORMATS)) {
    const zoneOf = (at) => ZONES[at % ZONES.length];

    it(`as ${name}`, () => {
      for (const tally of check(format, precision, tags(LANGUAGES, DIGITS), zoneOf, 5))
        tally.expect(0.01);
    });

    it(`as ${name} in other calendars`, () => {
      for (const tally of check(format, precision, tags(CALENDARS), zoneOf, 5)) tally.expect(0.01);
      const [shown, exact] = check(format, precision, tags(LETTERED), zoneOf, 5, true);
      shown.expect(1);
      exact.expect(0);
    });
  }

  for (const zone of ZONES.slice(1, 5)) {
    itIf(can.setTimeZone)(`for a user in ${zone}`, async () => {
      await setTimeZone(zone);
      // Formatters are kept for the life of a page, so each zone has languages of its own.
      const langs = ['de', 'en-US', 'fa', 'ja', 'th'].map((l) => `${l}-x-z${ZONES.indexOf(zone)}`);
      for (const [format, precision] of Object.values(FORMATS)) {
        for (const tally of check(format, precision, langs, () => undefined, 4)) tally.expect(0);
      }
    });
  }

  for (const [name, format] of Object.entries({
    'a month and a year': { year: '2-digit', month: 'numeric' },
    'a named month and a year': { year: '2-digit', month: 'short' },
    'a day and a month': { month: 'numeric', day: 'numeric' },
    'a weekday': { weekday: 'short', month: 'short', day: 'numeric' },
    'a narrow month': { year: 'numeric', month: 'narrow', day: 'numeric' },
    'a time': { timeStyle: 'short' },
    'a period of the day': { ...digits, ...clock, hour12: true, dayPeriod: 'long' },
  })) {
    it(`as ${name}, with the rest kept`, () => {
      const tally = new Tally();
      tags(LANGUAGES, DIGITS, CALENDARS).forEach((lang, salt) => {
        const values = valuesOf({ type: 'date', format }, lang);
        const days = fc.integer({ min: Date.UTC(2025, 3), max: Date.UTC(2025, 5, 20) });
        for (const instant of sample(days, 4, salt)) {
          const v = new Date(instant).toISOString().slice(0, 16);
          const text = values.text({ v });
          const parsed = values.parse(text, { v: '2025-05-17T08:00' });
          const isRight = (value) => value.startsWith('2025') && values.text({ v: value }) === text;
          tally.add(`${lang} ${v}`, text, parsed, isRight);
        }
      });
      // One letter may stand for several months.
      tally.expect(format.month === 'narrow' ? 0.7 : 0.03);
    });
  }
});
