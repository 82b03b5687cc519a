import type { Group } from '../collection-view/group.js';
import type { Key } from '../collection-view/keys.js';

interface RowBase {
  /** Unique among the rows of a model. For a row with an item, the item's key. */
  readonly key: Key;
  /** How many rows enclose this one. */
  readonly level: number;
}

export interface ItemRow<T> extends RowBase {
  readonly kind: 'item';
  readonly item: T;
  /** The item's index among all items, group headers not counted. */
  readonly itemIndex: number;
}

export interface GroupRow<T> extends RowBase {
  readonly kind: 'group';
  readonly group: Group<T>;
  readonly expanded: boolean;
}

export interface NodeRow<T> extends RowBase {
  readonly kind: 'node';
  readonly item: T;
  readonly expandable: boolean;
  readonly expanded: boolean;
  readonly loading: boolean;
  /** Why loading the children failed. */
  readonly error?: Error;
  /** Whether the node itself passes the filter; true without a filter. */
  readonly matches: boolean;
  /** One-based place among the shown siblings. */
  readonly position: number;
  readonly siblingCount: number;
}

/** Stands for an item that has not arrived. */
export interface PlaceholderRow extends RowBase {
  readonly kind: 'placeholder';
  /** Why loading its page failed. */
  readonly error?: Error;
}

export type Row<T> = ItemRow<T> | GroupRow<T> | NodeRow<T> | PlaceholderRow;

/** The flat list that a control draws. Rows are made on demand and never stored. */
export interface RowModel<T> {
  readonly count: number;
  /** Takes an index below `count`. */
  at(index: number): Row<T>;
  /** The index of the row with this key, or -1 when it is not shown. */
  indexOf(key: Key): number;
  /** The index of the enclosing group or node, or -1. */
  parentOf(index: number): number;
  /** Where most rows are placeholders: the indices of the others, in order. */
  readonly loadedIndexes?: readonly number[];
  /** For such rows: the same object for as long as their sort and filter stay. */
  readonly order?: object;
  /**
   * Loads such rows from `first` to `last`. Resolves to false when it was given up: for the signal,
   * a later call or another order. Rejects when a page fails.
   */
  loadBetween?(first: number, last: number, signal: AbortSignal): Promise<boolean>;
}

export function hasItem<T>(row: Row<T> | undefined): row is ItemRow<T> | NodeRow<T> {
  return row?.kind === 'item' || row?.kind === 'node';
}

export function rowAt<T>(rows: RowModel<T>, index: number): Row<T> | undefined {
  return index >= 0 && index < rows.count ? rows.at(index) : undefined;
}

/** The indices from `first` to `last`, without those of a server's rows that are not loaded. */
export function loadedBetween<T>(rows: RowModel<T>, first: number, last: number): number[] {
  return (
    rows.loadedIndexes?.filter((index) => index >= first && index <= last) ??
    Array.from({ length: last - first + 1 }, (_, offset) => first + offset)
  );
}

/** A search gives up after this many rows that are not loaded, since a billion may follow. */
const MAX_PLACEHOLDERS = 100_000;

/** The first row that passes the test, from `start` on in steps of 1 or -1; else -1. */
export function findRow<T>(
  rows: RowModel<T>,
  start: number,
  step: 1 | -1,
  test: (row: Row<T>) => boolean,
): number {
  let placeholders = 0;
  for (let index = start; index >= 0 && index < rows.count; index += step) {
    const row = rows.at(index);
    if (test(row)) return index;
    if (row.kind === 'placeholder' && ++placeholders > MAX_PLACEHOLDERS) break;
  }
  return -1;
}

export const NO_ROWS: RowModel<never> = {
  count: 0,
  at: () => ({ kind: 'placeholder', key: undefined, level: 0 }),
  indexOf: () => -1,
  parentOf: () => -1,
};
