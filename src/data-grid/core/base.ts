import type { ListContext } from '../../element/list/list-context.js';
import type { commonStrings } from '../../element/strings/english/common.js';
import type { Words } from '../../element/strings/words.js';
import type { GridProperties } from './properties.js';
import type { coreWords } from './words.js';

/** An item of the data. Only the facade knows its type. */
export type Item = unknown;

export type GridProps = GridProperties<Item>;

/** What the parts of the core are built on: the properties, the data, the viewport and the points. */
export type GridBase = ListContext<Item, GridProps>;

export type GridWords = Words<keyof typeof commonStrings | keyof typeof coreWords>;

export function isRtl({ dom }: GridBase): boolean {
  return getComputedStyle(dom).direction === 'rtl';
}
