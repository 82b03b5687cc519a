import { numberFormat } from './intl.js';
import { plainNumber } from './plain-number.js';

/** The format for numbers that are stored as text. It shows the stored digits. */
export const AS_STORED = { useGrouping: false, maximumSignificantDigits: 15 } as const;

/** A number in text. Leading zeros, a plus sign, an exponent or 16 digits are marks of a code. */
export const DECIMAL_TEXT = /^-?(0|[1-9]\d{0,14})(\.\d{1,20})?$/;

/** As in spreadsheets, 15 digits hide the noise of binary fractions. Whole numbers show in full. */
const FRACTION = { maximumSignificantDigits: 15 };

const NUMERIC = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

/** Whether `Intl` can format the value. Databases often send exact decimals as text. */
export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'string'
    ? NUMERIC.test(value)
    : typeof value === 'number' || typeof value === 'bigint';
}

/** Formats numbers, BigInts and numeric text. The result is `undefined` for any other value. */
export function numberFormatter(
  lang: string,
  format?: Intl.NumberFormatOptions,
): (value: unknown) => string | undefined {
  const own = format && numberFormat(lang, format);
  let [whole, fraction] = [own, own];
  return (value) => {
    if (format === AS_STORED && typeof value === 'string') {
      if (!DECIMAL_TEXT.test(value)) return value;
      const minimumFractionDigits = value.split('.').at(1)?.length ?? 0;
      const options = { useGrouping: false, minimumFractionDigits };
      return numberFormat(lang, options).format(value as `${number}`);
    }
    const plain = own ? undefined : plainNumber(value, lang);
    if (plain || !isNumeric(value)) return plain;
    const isWhole = typeof value === 'bigint' || Number(value) % 1 === 0;
    if (isWhole) return (whole ??= numberFormat(lang)).format(value);
    return (fraction ??= numberFormat(lang, FRACTION)).format(value);
  };
}
