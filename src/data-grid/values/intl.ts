/** Remembers what `make` gives for a language and options: `Intl` objects are slow to make. */
export function cached<O, R>(make: (lang: string, options?: O) => R): typeof make {
  const made = new Map<string, R>();
  return (lang, options) => {
    const key = options ? lang + JSON.stringify(options) : lang;
    if (!made.has(key)) made.set(key, make(lang, options));
    return made.get(key) as R;
  };
}

export const numberFormat = cached(
  (lang, options?: Intl.NumberFormatOptions) => new Intl.NumberFormat(lang, options),
);

export const dateFormat = cached(
  (lang, options?: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat(lang, options),
);

const digitsOf = cached((lang) =>
  [...numberFormat(lang, { useGrouping: false }).format(9876543210)].reverse(),
);

/** Typed text with ASCII digits, plain spaces and no direction marks. */
export function plainText(text: string, lang: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim();
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/\s/g, ' ')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Nd}/gu, (digit) => {
      const value = digitsOf(lang).indexOf(digit);
      return value < 0 ? digit : String(value);
    })
    .trim();
}
