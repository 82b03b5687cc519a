// How a number format writes, learnt by having it write numbers. The marks can differ from the
// language's plain ones: Austrian groups amounts with a point and other numbers with a space.
import { cached, numberFormat } from './intl.js';
import { plainText } from './plain-text.js';

type Format = Intl.NumberFormatOptions;

const partOf = (parts: Intl.NumberFormatPart[], type: string): string | undefined =>
  parts.find((part) => part.type === type)?.value;

export const marksOf = cached((lang, format?: Format) => {
  const { style, currency, currencyDisplay, unit, unitDisplay, numberingSystem } = format ?? {};
  const kind = { style, currency, currencyDisplay, unit, unitDisplay, numberingSystem };
  const own = numberFormat(lang, format);
  // The format itself may round the fraction away, or shorten the number.
  const parts = [own, numberFormat(lang, { ...kind, minimumFractionDigits: 1 })].flatMap((each) =>
    [12345.5, 1234567.5, 1.5].flatMap((number) => each.formatToParts(number)),
  );
  const system = own.resolvedOptions().numberingSystem;
  const scientific = numberFormat(lang, { numberingSystem, notation: 'scientific' });
  const exponent = plainText(partOf(scientific.formatToParts(1), 'exponentSeparator')!, system);
  return {
    decimal: plainText(partOf(parts, 'decimal') ?? '') || '.',
    group: partOf(parts, 'group') ?? '',
    /** Finds what stands for the `e` of `1e3`, such as `×10^`. */
    exponent: RegExp(`(?<=\\d)${exponent.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}(?=[-−+]?\\d)`),
    numberingSystem: system,
  };
});

/** Numbers that between them take every plural form of a unit or a currency's name. */
const PLURALS = [0, 1, 2, 3, 5, 7, 11, 21, 22, 100, 1.1, 1.2, 1.5, 2.1, 0.1, 1e6];

/** The format's currency or unit in each of its spellings, the longest first. */
export const signsOf = cached((lang, format?: Format) => {
  const displays = ['code', 'symbol', 'narrowSymbol'] as const;
  const others = format?.style === 'currency' ? displays : [];
  const signs = [format, ...others.map((currencyDisplay) => ({ ...format, currencyDisplay }))]
    .flatMap((each) => PLURALS.flatMap((number) => numberFormat(lang, each).formatToParts(number)))
    .filter(({ type }) => type === 'currency' || type === 'unit')
    .map(({ value }) => plainText(value));
  return [...new Set(signs)].filter(Boolean).sort((a, b) => b.length - a.length);
});

/** What the text around the digits says of the number. */
interface Affix {
  negative: boolean;
  /** The power of ten: -2 for `%`, 3 for `K`. */
  power: number;
}

export const affixKey = (before: string, after: string): string =>
  `${before}#${after}`.replace(/\s/g, '').replaceAll('−', '-');

const DIGITS = /^(integer|group|decimal|fraction|exponent)/;

/** All that the format puts around digits, by `affixKey`. What has two meanings is `null`. */
export const affixesOf = cached((lang, format?: Format) => {
  const affixes = new Map<string, Affix | null>();
  const { numberingSystem } = marksOf(lang, format);
  const join = (parts: Intl.NumberFormatPart[]): string =>
    plainText(parts.map(({ value }) => value).join(''), numberingSystem);
  const isCompact = format?.notation === 'compact';
  const sizes = Array.from({ length: isCompact ? 20 : 1 }, (_, power) => 10 ** power);
  const numbers = sizes.flatMap((size) => PLURALS.map((number) => number * size));
  const formatter = numberFormat(lang, format);
  const signed = format?.signDisplay === 'never' ? [] : numbers.filter(Boolean).map((n) => -n);
  for (const number of [...numbers, ...signed]) {
    const parts = formatter.formatToParts(number);
    const first = parts.findIndex(({ type }) => DIGITS.test(type));
    const last = parts.findLastIndex(({ type }) => DIGITS.test(type));
    const whole = Number(join(parts.filter(({ type }) => type === 'integer')));
    const shown = whole + Number(`0.${join(parts.filter(({ type }) => type === 'fraction'))}`);
    if (!shown) continue;
    const isShort = partOf(parts, 'compact') !== undefined;
    // Rounding moves the ratio by less than half a power of ten, and only in a shortened number.
    const shortPower = Math.round(Math.log10(Math.abs(number) / shown));
    const power = isShort ? shortPower : format?.style === 'percent' ? -2 : 0;
    const key = affixKey(join(parts.slice(0, first)), join(parts.slice(last + 1)));
    const affix = { negative: number < 0, power };
    const known = affixes.has(key) ? affixes.get(key) : affix;
    affixes.set(key, known?.negative === affix.negative && known.power === power ? affix : null);
  }
  return affixes;
});
