const SCRIPTS = new Map([
  ['latin', 'Latn'],
  ['cyrillic', 'Cyrl'],
]);

/**
 * The tag that `Intl` takes for a language as a page or a system names it, or `undefined` when it
 * names none. POSIX names are understood: `de_DE.UTF-8` is `de-DE`, and `C` is English.
 */
export function languageTag(name: string | null | undefined): string | undefined {
  const text = String(name ?? '').trim();
  const subtags = text.split(/[.@,;:]/)[0].split(/[-_]/);
  if (/^(c|posix)$/i.test(subtags[0])) return 'en';
  const script = SCRIPTS.get(text.split('@')[1]);
  if (script) subtags.splice(1, 0, script);
  for (; subtags.length; subtags.pop()) {
    try {
      return Intl.getCanonicalLocales(subtags.join('-'))[0];
    } catch {
      // What comes before a malformed part may still name the language.
    }
  }
  return undefined;
}
