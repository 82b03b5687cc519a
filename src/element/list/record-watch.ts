import { isObject } from '../../collection-view/accessor.js';
import type { Key } from '../../collection-view/keys.js';

/** Whether a key still names the record that it named before the data was replaced. */
export type Likeness = 'same' | 'unknown' | 'other';

export interface Records<T> {
  /** Up to `count` of the first items. */
  first(count: number): readonly T[];
  keyOf(item: T): Key;
  get(key: Key): T | undefined;
  labelOf(item: T): string;
}

type Versions<T> = readonly [before: T, after: T];

const SAMPLE_SIZE = 20;

/** An ISO date, a time of day or a decimal. Like numbers, these change in a record that stays. */
const FIGURE = /^(\d{4}-\d\d-\d\d([T ][\d:.,+Z -]+)?|[+-]?\d+([.,:]\d+)+)$/;

const withoutDigits = (text: string): string => text.replace(/\p{Nd}/gu, '');

/** A getter that throws is reported where its value is drawn. */
function fieldOf(item: unknown, name: string): unknown {
  try {
    return isObject(item) ? item[name] : undefined;
  } catch {
    return undefined;
  }
}

function textFields(item: unknown): string[] {
  if (!isObject(item)) return [];
  return Object.keys(item).filter((name) => {
    const value = fieldOf(item, name);
    return typeof value === 'string' && value && !FIGURE.test(value);
  });
}

/**
 * Tells the same records, fetched anew, from other records that reuse their keys, as the lines of
 * the next order do. It judges by text: numbers and dates may change freely.
 */
export class RecordWatch<T> {
  private sample: readonly T[] = [];
  private suspectFields: string[] = [];
  /** Fields whose change in every row a user has declared harmless. */
  private readonly volatileFields = new Set<string>();

  constructor(private readonly records: Records<T>) {}

  /** Remembers the data as it is. Call it after each change has been judged. */
  note(): void {
    this.sample = this.records.first(SAMPLE_SIZE);
  }

  /** Whether the data as a whole is still the one that was noted. */
  isSameData(): boolean {
    return this.sample.length ? this.compare() === 'same' : !this.records.first(1).length;
  }

  /** Judges the data against what was noted, and with it the last seen version of an edited item. */
  compare(edited?: T): Likeness {
    const { records } = this;
    const own = edited === undefined ? undefined : this.versionsOf(edited).at(0);
    const others = this.sample.filter(
      (item) => !own || records.keyOf(item) !== records.keyOf(own[0]),
    );
    const pairs = others.flatMap((item) => this.versionsOf(item)).concat(own ? [own] : []);
    if (!pairs.length) return this.sample.length && edited === undefined ? 'unknown' : 'same';

    const labels = pairs.map((pair) => pair.map((item) => records.labelOf(item)));
    if (labels.every(([a, b]) => withoutDigits(a) !== withoutDigits(b))) return 'other';
    const renamed = labels.map(([a, b]) => a !== b);
    if (renamed.filter(Boolean).length * 2 > pairs.length || (own && renamed.at(-1))) {
      return 'unknown';
    }

    const changed = pairs.map((pair) => this.changedTexts(pair));
    const everywhere = changed[0].filter((name) => changed.every((names) => names.includes(name)));
    if (everywhere.length) this.suspectFields = everywhere;
    const isRewritten = own && changed.at(-1)!.length * 2 > textFields(own[0]).length;
    return everywhere.length || isRewritten ? 'unknown' : 'same';
  }

  /** The user says that the records are the same, so the fields that were suspect no longer count. */
  trust(): void {
    for (const name of this.suspectFields) this.volatileFields.add(name);
  }

  private versionsOf(before: T): Versions<T>[] {
    const after = this.records.get(this.records.keyOf(before));
    return after === undefined ? [] : [[before, after]];
  }

  private changedTexts([before, after]: Versions<T>): string[] {
    return textFields(before).filter(
      (name) => fieldOf(before, name) !== fieldOf(after, name) && !this.volatileFields.has(name),
    );
  }
}
