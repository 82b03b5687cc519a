import { languageTag } from '../../collection-view/language-tag.js';
import type { comboBoxStrings } from './english/combo-box.js';
import type { commonStrings } from './english/common.js';
import type { gridEditingStrings } from './english/grid-editing.js';
import type { gridStrings } from './english/grid.js';
import type { fileSelectorStrings } from './english/file-selector.js';
import type { notifyPopupStrings } from './english/notify-popup.js';
import type { toggleStrings } from './english/toggle.js';
import type { treeViewStrings } from './english/tree-view.js';

/** Text with `{name}` placeholders, or its plural forms, of which `{count}` picks one. */
export type Phrase = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

/** The English table is split by control, so that each bundle holds only the words it shows. */
type English = typeof commonStrings &
  typeof comboBoxStrings &
  typeof treeViewStrings &
  typeof gridStrings &
  typeof gridEditingStrings &
  typeof fileSelectorStrings &
  typeof notifyPopupStrings &
  typeof toggleStrings;

/** Every built-in word. */
export type Strings = Record<keyof English, Phrase>;

interface Registry {
  tables: Map<string, Record<string, Phrase | undefined>>;
  listeners: Set<() => void>;
}

/** Global, so that every copy of the library on a page reads the same words. */
export const registry: Registry = ((globalThis as Record<symbol, Registry | undefined>)[
  Symbol.for('x-controls.strings')
] ??= { tables: new Map(), listeners: new Set() });

/** Adds or replaces words for a language tag. Elements on the page update at once. */
export function registerStrings(lang: string, strings: Partial<Strings>): void {
  const tag = (languageTag(lang) ?? lang).toLowerCase();
  registry.tables.set(tag, { ...registry.tables.get(tag), ...strings });
  for (const listener of registry.listeners) listener();
}
