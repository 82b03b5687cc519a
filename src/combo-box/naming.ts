// Which item a whole text stands for. The filter is looser than anything here.
import { textOf } from '../collection-view/accessor.js';
import { nameMatcher } from '../element/list/naming.js';
import type { XComboBox } from './combo-box.js';
import { cellReader, columnsOf } from './table.js';

/** A whole code has few matches, so the cells of a longer list are not read again. */
const MOST_SEARCHED = 1000;

/** The items whose label, in the list or in the field, is the text. */
export function namedBy<T>(host: XComboBox<T>, text: string, items: readonly T[]): T[] {
  const { labelOf, selectedLabel, options, words } = host;
  const isText = nameMatcher(text, words.lang);
  return items.filter(
    (item) => isText(labelOf(item)) || (selectedLabel && isText(options.shortLabel(item))),
  );
}

/** Of items that a text names, those that can be picked and are spelled most like it. */
export function closest<T>(host: XComboBox<T>, text: string, named: readonly T[]): T[] {
  const { labelOf, options, chosen, data, words } = host;
  const fold = (label: string): string => label.normalize().toLocaleLowerCase(words.lang);
  const labelsOf = (item: T): string[] => [labelOf(item), options.shortLabel(item)];
  const preferences = [
    (item: T) => labelsOf(item).map(fold).includes(fold(text)),
    (item: T) => labelsOf(item).includes(text),
    (item: T) => chosen.has(data.all.keyOf(item)),
  ];
  let best = named.filter((item) => options.canPick(item));
  for (const prefers of preferences) {
    const preferred = best.length > 1 ? best.filter(prefers) : best;
    if (preferred.length) best = preferred;
  }
  return best;
}

/** The one item that has the text as a code: in a column, or as the key that a server found. */
export function codedBy<T>(host: XComboBox<T>, text: string, matches: readonly T[]): T | undefined {
  const { options, data, words, labelOf } = host;
  if (host.allowCustomValue || matches.length > MOST_SEARCHED) return undefined;
  const isText = nameMatcher(text, words.lang);
  const cells = columnsOf(host).map((column) => cellReader(host, column));
  // Digits that are part of a label say nothing of the key: "12" finds "Room 112".
  const isKey = (item: T): boolean =>
    isText(textOf(data.all.keyOf(item))) &&
    (/\D/.test(text) || !labelOf(item).includes(text) || hasWord(labelOf(item), isText));
  const found = matches.filter(
    (item) => cells.some((read) => isText(read(item))) || (options.remote && isKey(item)),
  );
  return found.length === 1 && options.canPick(found[0]) ? found[0] : undefined;
}

export function hasWord(label: string, isText: (word: string) => boolean): boolean {
  return label.split(/[\s,:;()[\]]+/).some(isText);
}
