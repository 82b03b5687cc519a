import { plainText } from './plain-text.js';
import { isNumeric } from './number-display.js';
import { affixesOf, affixKey, marksOf, signsOf } from './number-syntax.js';

type Format = Intl.NumberFormatOptions;

/** Longer text is no number: the longest double has about 330 digits. */
const MAX_LENGTH = 400;

/**
 * Respells a number with the given marks as JavaScript would. Group marks count only where they
 * belong, so that `1,5` is never taken for 15. Spaces and apostrophes group in any language.
 */
export function canonicalNumber(text: string, decimal: string, group: string): string | undefined {
  const match = text.length > MAX_LENGTH ? null : /^([+\-−–]?)(.*?)(e[+-]?\d+)?$/i.exec(text);
  if (!match) return undefined;
  const [, sign, body, exponent = ''] = match;
  const [whole, fraction = '', extra] = body.split(decimal);
  const grouped = whole.replaceAll(group || ' ', ' ').replace(/['’\s]/g, ' ');
  const valid =
    extra === undefined &&
    whole + fraction !== '' &&
    /^\d*$/.test(fraction) &&
    /^(\d*|[1-9]\d{0,2}(( \d{3})*|( \d\d)+) \d{3})$/.test(grouped);
  if (!valid) return undefined;
  const digits = grouped.replaceAll(' ', '') || '0';
  return `${sign && sign !== '+' ? '-' : ''}${digits}${fraction && '.'}${fraction}${exponent}`;
}

/** Whether a double holds every digit of the canonical text. */
export function isExact(canonical: string): boolean {
  const digits = (text: string): string => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  const value = Number(canonical);
  return Number.isFinite(value) && digits(String(value)) === digits(canonical);
}

/** The canonical text times a power of ten, with no rounding. */
function scaled(canonical: string, power: number): string {
  if (!power) return canonical;
  const [, sign, whole, fraction = '', exponent] = /^(-?)(\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(
    canonical,
  )!;
  if (exponent) return canonical.replace(/e.*/i, `e${Number(exponent) + power}`);
  const zeros = '0'.repeat(Math.abs(power));
  const digits =
    power < 0 ? zeros + whole + fraction : (whole + fraction).padEnd(whole.length + power, '0');
  const point = whole.length + Math.max(power, 0);
  const text = `${digits.slice(0, point)}.${digits.slice(point)}`;
  return sign + text.replace(/^0+(?=\d)|\.$/g, '');
}

/** Reads digits by the marks of the format, or else by others that can mean only one thing. */
function readDigits(text: string, lang: string, format?: Format): string | undefined {
  const own = marksOf(lang, format);
  const canonical = canonicalNumber(text, own.decimal, own.group);
  if (canonical) return canonical;
  if (/[٫٬]/.test(text)) return canonicalNumber(text, '٫', '٬');
  const latin = marksOf(lang, { ...format, numberingSystem: 'latn' });
  const plain = marksOf(lang);
  const groups = [own.group, latin.group];
  // Beside a decimal comma, `2.500` may be thousands even where the format groups with spaces.
  const takesPoint = !groups.includes('.') && !/^\D?[1-9]\d{0,2}\.\d{3}$/.test(text);
  return (
    canonicalNumber(text, latin.decimal, latin.group) ??
    (groups.includes(plain.decimal) ? undefined : canonicalNumber(text, plain.decimal, '')) ??
    (takesPoint ? canonicalNumber(text, '.', '') : undefined)
  );
}

/** Reads a number with the very signs and words that the format puts around it. */
function readShown(text: string, lang: string, format: Format): string | undefined {
  const [, before, digits, after] = /^(\D*)(\d(?:.*\d)?)(\D*)$/.exec(text) ?? [];
  const affix = digits && (before || after) && affixesOf(lang, format).get(affixKey(before, after));
  const canonical = affix && readDigits(digits, lang, format);
  return canonical ? (affix.negative ? '-' : '') + scaled(canonical, affix.power) : undefined;
}

/** Reads a number with any usual sign, and with its currency or unit on either side. */
function readTyped(typed: string, lang: string, format?: Format): string | undefined {
  const sign = format && signsOf(lang, format).find((each) => typed.includes(each));
  const text = sign ? typed.replace(sign, '') : typed;
  // An amount in another currency is another amount.
  if (format?.style === 'currency' && /\p{Sc}/u.test(text)) return undefined;
  const isUnit = format?.style === 'unit' && format.unit === 'percent';
  const isPercent = format?.style === 'percent' || (!isUnit && /[%٪]/.test(text));
  const digits = text
    .replace(/^([-−+(]?)\s*[\p{Sc}%٪]\s*|[\p{Sc}%٪](?=\)?$)/u, '$1')
    .trim()
    .replace(/^\(\s?(.*?)\s?\)$/, '-$1')
    .replace(/^([-−+])\s+/, '$1');
  const canonical = readDigits(digits, lang, format);
  return canonical && scaled(canonical, isPercent ? -2 : 0);
}

/**
 * Reads a number as `format` shows it, or as people of the language write it. Gives canonical
 * text, so that the caller decides what type can hold it.
 */
export function parseNumber(typed: string, lang: string, format?: Format): string | undefined {
  if (typed.length > MAX_LENGTH) return undefined;
  if (/^-?\d+$/.test(typed) && format?.style !== 'percent') return typed;
  const { exponent, numberingSystem } = marksOf(lang, format);
  const text = plainText(typed, numberingSystem)
    .replace(exponent, 'e')
    .replace(/(?<=\de)−/i, '-');
  return (format && readShown(text, lang, format)) ?? readTyped(text, lang, format);
}

/** The decimal mark to type. A few currencies put their sign in its place. */
export function decimalMark(lang: string, format?: Format): string {
  const { decimal } = marksOf(lang, format);
  return /^[.,٫]$/.test(decimal) ? decimal : marksOf(lang).decimal;
}

/** Every digit of the number and no grouping: what an editor and the clipboard hold. */
export function exactNumber(value: number | bigint, lang: string, format?: Format): string {
  const isPercent = format?.style === 'percent' && isNumeric(String(value));
  const text = isPercent ? `${scaled(String(value), 2)}%` : String(value);
  return text.replace('.', decimalMark(lang, format));
}
