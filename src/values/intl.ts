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
