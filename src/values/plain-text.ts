import { cached } from './intl.js';

/** Unicode keeps the digits of each script in a run from 0 to 9, and some runs adjoin. */
const asciiDigit = cached((digit) => {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
});

/** The one numbering system whose digits Unicode counts as letters. */
const HAN_DIGITS = '〇一二三四五六七八九';

/** Typed text with ASCII digits, plain spaces and no direction marks. */
export function plainText(text: string, numberingSystem?: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim();
  const plain = text
    .replace(/\p{Cf}/gu, '')
    .replace(/\s/g, ' ')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Nd}/gu, (digit) => asciiDigit(digit))
    .trim();
  if (numberingSystem !== 'hanidec') return plain;
  return plain.replace(RegExp(`[${HAN_DIGITS}]`, 'g'), (han) => String(HAN_DIGITS.indexOf(han)));
}
