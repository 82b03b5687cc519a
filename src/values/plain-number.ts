const ENGLISH = ['en', 'en-US', 'en-GB'];

/**
 * A number as English writes it, or `undefined` where that takes `Intl`: in other languages, and
 * past 15 digits. It keeps the slow first use of `Intl` out of a page's first draw.
 */
export function plainNumber(value: unknown, lang: string): string | undefined {
  if (!Number.isFinite(value) || !ENGLISH.includes(lang) || Object.is(value, -0)) return undefined;
  let text = String(value);
  const firstDigit = Number(text[0] === '-');
  if (text.length - firstDigit > 15 || text.includes('e')) return undefined;
  const point = text.indexOf('.');
  for (let at = (point < 0 ? text.length : point) - 3; at > firstDigit; at -= 3) {
    text = `${text.slice(0, at)},${text.slice(at)}`;
  }
  return text;
}
