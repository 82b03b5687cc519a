import { findRow, type Row, type RowModel } from '../../rows/rows.js';
import { isComposing } from '../events.js';
import { nameMatcher } from './naming.js';

/** A longer pause starts a new word. */
const PAUSE_MS = 800;

/** Whether a key press types a character, with AltGr too. */
function typesCharacter(event: KeyboardEvent): boolean {
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  return /^.$/u.test(event.key) && !isShortcut && !isComposing(event);
}

/** Finds the row whose label starts with what is being typed. One letter, repeated, cycles. */
export class TypeAhead {
  private typed: string[] = [];
  private lastAt = -Infinity;

  constructor(private readonly lang: () => string) {}

  /** The word that was typed last. */
  get text(): string {
    return this.typed.join('');
  }

  /** Whether the key belongs to type-ahead. Space does only in the middle of a word. */
  accepts(event: KeyboardEvent): boolean {
    return typesCharacter(event) && (event.key !== ' ' || this.continues(event));
  }

  /** The row to go to from `current`, or -1. `labelOf` is `undefined` for a row to skip. */
  find<T>(
    event: KeyboardEvent,
    rows: RowModel<T>,
    current: number,
    labelOf: (row: Row<T>) => string | undefined,
  ): number {
    this.typed = [...(this.continues(event) ? this.typed : []), event.key];
    this.lastAt = event.timeStamp;
    return this.typed.every((character) => character === event.key)
      ? this.search(rows, current + 1, labelOf, event.key)
      : this.search(rows, Math.max(current, 0), labelOf);
  }

  /** The first row from `start` on, and round again, whose label starts with the text; or -1. */
  search<T>(
    rows: RowModel<T>,
    start: number,
    labelOf: (row: Row<T>) => string | undefined,
    text = this.text,
  ): number {
    const startsSo = nameMatcher(text, this.lang(), 'starts-with');
    const matches = (row: Row<T>): boolean => startsSo(labelOf(row) ?? '');
    const index = findRow(rows, start, 1, matches);
    return index < 0 && start > 0 ? findRow(rows, 0, 1, matches) : index;
  }

  private continues(event: KeyboardEvent): boolean {
    return event.timeStamp - this.lastAt < PAUSE_MS;
  }
}
