import { languageTag } from '../../collection-view/language-tag.js';

/** Text with `{name}` placeholders, or its plural forms, of which `{count}` picks one. */
export type Phrase = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

interface Registry {
  tables: Map<string, Record<string, Phrase | undefined>>;
  listeners: Set<() => void>;
}

/** Global, so that every copy of the library on a page reads the same words. */
export const registry: Registry = ((globalThis as Record<symbol, Registry | undefined>)[
  Symbol.for('x-controls.strings')
] ??= { tables: new Map(), listeners: new Set() });

/** Adds or replaces words for a language tag. Elements on the page update at once. */
export function addStrings(lang: string, strings: Record<string, Phrase | undefined>): void {
  const tag = (languageTag(lang) ?? lang).toLowerCase();
  registry.tables.set(tag, { ...registry.tables.get(tag), ...strings });
  for (const listener of registry.listeners) listener();
}
