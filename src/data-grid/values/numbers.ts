import { cached, numberFormat, plainText } from './intl.js';

/** Longer text is no number: the longest double has about 330 digits. */
const MAX_LENGTH = 400;

const NUMERIC = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

/** Whether `Intl` can format the value. Databases often send exact decimals as text. */
export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'string'
    ? NUMERIC.test(value)
    : typeof value === 'number' || typeof value === 'bigint';
}

const marksOf = cached((lang) => {
  const parts = numberFormat(lang).formatToParts(1234567.5);
  const mark = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  return { decimal: mark('decimal'), group: mark('group') };
});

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

/**
 * Reads a number as people of the language write it, with the currency, unit or percent sign of
 * `format`. Gives canonical text, so that the caller decides what type can hold it.
 */
export function parseNumber(
  typed: string,
  lang: string,
  format?: Intl.NumberFormatOptions,
): string | undefined {
  if (typed.length > MAX_LENGTH) return undefined;
  let text = plainText(typed, lang);
  for (const part of format ? numberFormat(lang, format).formatToParts(2) : []) {
    if (part.type === 'currency' || part.type === 'unit') {
      text = text.replace(plainText(part.value, lang), '');
    }
  }
  const percent = format?.style === 'percent' || /[%٪]/.test(text);
  text = text
    .replace(/^([-−+(]?)\s*[\p{Sc}%٪]\s*|[\p{Sc}%٪](?=\)?$)/u, '$1')
    .trim()
    .replace(/^\((.*?)\s?\)$/, '-$1')
    .replace(/^([-−+])\s+/, '$1');
  const { decimal, group } = marksOf(lang);
  const canonical =
    canonicalNumber(text, decimal, group) ??
    // Where the point has no other meaning, it is the decimal key of the number pad.
    (group === '.' ? undefined : canonicalNumber(text, '.', ''));
  if (!canonical || !percent) return canonical;
  const [digits, exponent = 0] = canonical.split(/e/i);
  return `${digits}e${Number(exponent) - 2}`;
}

/** Every digit of the number and no grouping: what an editor and the clipboard hold. */
export function exactNumber(value: number | bigint, lang: string, percent: boolean): string {
  if (!percent) return String(value).replace('.', marksOf(lang).decimal);
  const options = { style: 'percent', useGrouping: false, maximumSignificantDigits: 21 } as const;
  return plainText(numberFormat(lang, options).format(value), lang);
}
