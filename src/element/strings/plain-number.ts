/**
 * A number as English writes it, or `undefined` where that takes `Intl`: in other languages, and
 * past 15 digits. A page's first use of `Intl` takes some 20 ms, which first rows can do without.
 */
export function plainNumber(value: unknown, lang: string): string | undefined {
  if (typeof value !== 'number' || !/^en(-US|-GB)?$/.test(lang) || Object.is(value, -0))
    return undefined;
  const text = String(value);
  const fits = /^-?[\d.]{1,15}$/.test(text);
  return fits ? text.replace(/\d+/, (whole) => whole.replace(/\B(?=(...)+$)/g, ',')) : undefined;
}
