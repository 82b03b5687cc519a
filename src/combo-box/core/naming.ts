// Which item a whole text stands for. The filter is looser than anything here.
import { textOf } from '../../collection-view/accessor.js';
import { nameMatcher } from '../../element/list/naming.js';
import type { Choices } from './choices.js';
import type { BaseContext, Item } from './props.js';
import type { Value } from './value.js';

export type NamingContext = BaseContext & { choices: Choices; value: Value };

/** A whole code has few matches, so the cells of a longer list are not read again. */
const MOST_SEARCHED = 1000;

/** The items whose label, in the list or in the field, is the text. */
export function namedBy(box: NamingContext, text: string, items: readonly Item[]): Item[] {
  const { labelOf, props, choices, words } = box;
  const isText = nameMatcher(text, words.lang);
  return items.filter(
    (item) => isText(labelOf(item)) || (props.selectedLabel && isText(choices.shortLabel(item))),
  );
}

/** Of items that a text names, those that can be picked and are spelled most like it. */
export function closest(box: NamingContext, text: string, named: readonly Item[]): Item[] {
  const { labelOf, choices, value, data, words } = box;
  const fold = (label: string): string => label.normalize().toLocaleLowerCase(words.lang);
  const labelsOf = (item: Item): string[] => [labelOf(item), choices.shortLabel(item)];
  const preferences = [
    (item: Item) => labelsOf(item).map(fold).includes(fold(text)),
    (item: Item) => labelsOf(item).includes(text),
    (item: Item) => value.has(data.all.keyOf(item)),
  ];
  let best = named.filter((item) => choices.canPick(item));
  for (const prefers of preferences) {
    const preferred = best.length > 1 ? best.filter(prefers) : best;
    if (preferred.length) best = preferred;
  }
  return best;
}

/** The one item that has the text as a code: in a column, or as the key that a server found. */
export function codedBy(
  box: NamingContext,
  text: string,
  matches: readonly Item[],
): Item | undefined {
  const { choices, data, words, labelOf } = box;
  if (box.props.allowCustomValue || matches.length > MOST_SEARCHED) return undefined;
  const isText = nameMatcher(text, words.lang);
  const cells = choices.table?.cellReaders() ?? [];
  // Digits that are part of a label say nothing of the key: "12" finds "Room 112".
  const isKey = (item: Item): boolean =>
    isText(textOf(data.all.keyOf(item))) &&
    (/\D/.test(text) || !labelOf(item).includes(text) || hasWord(labelOf(item), isText));
  const found = matches.filter(
    (item) => cells.some((read) => isText(read(item))) || (choices.source.paging && isKey(item)),
  );
  return found.length === 1 && choices.canPick(found[0]) ? found[0] : undefined;
}

export function hasWord(label: string, isText: (word: string) => boolean): boolean {
  return label.split(/[\s,:;()[\]]+/).some(isText);
}
