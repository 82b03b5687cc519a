import { fieldOf, isObject, withField } from '../../../collection-view/accessor.js';
import { quantityOf, type Quantity } from '../../../collection-view/decimal.js';
import { sameData } from '../../../rows/same-data.js';
import type { Content } from '../../../element/content.js';
import type { Problems } from '../../../element/list/problems.js';
import type { GridWords, Item } from '../base.js';
import { ColumnDisplay } from '../../values/column-display.js';
import type { CellContext, Column } from '../../values/column.js';
import { wallOf } from '../../../values/dates.js';
import { isBlank, withType } from '../../values/infer.js';
import { isNumeric } from '../../../values/number-display.js';
import {
  areMixedDates,
  groupKeyFor,
  labelsFor,
  sortKeyFor,
  type Format,
  withoutTemporal,
} from './column-keys.js';

/** How many values from beyond the sample are enough to judge a column by. */
const EXAMPLES = 20;

/** `address.postCode` becomes "Address post code". */
function headerFor(field: string): string {
  const spaced = field.replace(
    /(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu,
    (upper) => ` ${upper.toLowerCase()}`,
  );
  const words = spaced.replace(/[._]+/g, ' ').trim();
  return words === 'id' ? 'ID' : words.charAt(0).toUpperCase() + words.slice(1);
}

/** What a column needs of its grid. */
export interface ColumnEnvironment {
  readonly words: GridWords;
  readonly problems: Problems;
  /** Every item at hand, in no order and without a copy. */
  lists(): Iterable<readonly Item[]>;
  /** Whether the data's own columns, as those of a file, include one of this very name. */
  hasField(name: string): boolean;
}

function* itemsOf(environment: ColumnEnvironment): Iterable<Item> {
  for (const items of environment.lists()) yield* items;
}

/** The parts of a definition that decide order, groups, matches and totals. */
function meaningOf({ type, column }: ColumnDisplay<Item>): unknown[] {
  return [type, column.field, column.format, column.options, column.aggregate];
}

/** A column as the grid uses it. It stays the same object for as long as its id is defined. */
export class GridColumn {
  /** The definition as it was given. */
  given!: Column<Item>;
  values!: ColumnDisplay<Item>;
  /** The `values` that rows are sorted, grouped, filtered and totalled by; see `Renewals`. */
  settled!: ColumnDisplay<Item>;
  header = '';
  /** Whether a value that is text needs no formatting. */
  showsTextAsStored = false;
  /** The width that fits the first rows, once they have been seen. */
  naturalWidth?: number;
  /** The items with a value here, from which the type was judged. */
  examples: readonly Item[] = [];
  private sample: readonly Item[] = [];
  private hasMixedDates = false;
  private readonly keys = new Map<string, { basis: unknown; key: (item: Item) => unknown }>();

  constructor(
    private readonly environment: ColumnEnvironment,
    readonly id: string,
  ) {}

  /** The definition with its type filled in. */
  get definition(): Column<Item> {
    return this.values.column;
  }

  get sortable(): boolean {
    return !!this.given.field && this.given.sortable !== false;
  }

  get filterable(): boolean {
    return !!this.given.field && this.given.filterable !== false;
  }

  get align(): string {
    const { type } = this.values;
    return (
      this.given.align ?? (type === 'number' ? 'end' : type === 'boolean' ? 'center' : 'start')
    );
  }

  get showsCheckMark(): boolean {
    const { render, format } = this.given;
    return this.values.type === 'boolean' && !render && typeof format !== 'function';
  }

  /** Whether the type is still a guess, since no value has been seen. */
  get lacksExamples(): boolean {
    const { field, type, options } = this.given;
    return !!field && !type && !options && !this.examples.length;
  }

  /** Whether some function of the definition is newer than `settled`. */
  get isUnsettled(): boolean {
    return !sameData(meaningOf(this.values), meaningOf(this.settled));
  }

  /** Whether the first rows show that the newer functions give other values. */
  get readsOtherwise(): boolean {
    const { values, settled } = this;
    return this.sample.some((item) => !sameData(values.read(item), settled.read(item)));
  }

  /** All that decides what the cells show. */
  get basis(): unknown[] {
    const { type, column } = this.settled;
    return [type, column.field, column.format, column.options, this.environment.words.lang];
  }

  /** What the column sorts by. It is the same function until the order may be another. */
  get sortKey(): (item: Item) => unknown {
    const { settled, hasMixedDates, examples } = this;
    const { type, read } = settled;
    const byLabel = type === 'select' || (type === 'text' && examples.map(read).some(isObject));
    return this.kept('sort', byLabel ? this.basis : [type, read, hasMixedDates], () =>
      sortKeyFor(settled, this.formatOf(settled), hasMixedDates),
    );
  }

  /** What the column groups by: a stored value, the same for all that show alike. */
  get groupKey(): (item: Item) => unknown {
    const { settled } = this;
    return this.kept('group', this.basis, () => groupKeyFor(settled, this.formatOf(settled)));
  }

  /** Makes a quicker `format`, for a pass over all rows. */
  labels(): (value: unknown) => string {
    return labelsFor(this.values, this.formatOf(this.values));
  }

  define(given: Column<Item>, sample: readonly Item[]): void {
    const { environment } = this;
    const { field } = given;
    // A getter that throws leaves one cell blank.
    const read = field ? environment.problems.guardReader(field) : () => undefined;
    const isFilled = (item: Item): boolean => !isBlank(read(item));
    const filled = sample.filter(isFilled);
    this.examples =
      filled.length || sample !== this.sample ? filled : this.examples.filter(isFilled);
    this.given = given;
    this.sample = sample;
    const safe = typeof field === 'function' ? read : field;
    const column = withType({ ...given, id: this.id, field: safe }, this.examples);
    if (this.isOneField(field)) column.setValue ??= (item, value) => withField(item, field, value);
    this.values = new ColumnDisplay(column, environment.words, () => itemsOf(environment), read);
    this.header = given.header ?? headerFor(typeof field === 'string' ? field : (given.id ?? ''));
    this.showsTextAsStored = this.values.type === 'text' && !given.format;
    this.hasMixedDates = this.values.type === 'date' && areMixedDates(this.examples.map(read));
    // Only new functions can wait: whatever else differs is known to.
    const outline = (values: ColumnDisplay<Item>): unknown[] =>
      meaningOf(values).map((part) => typeof part === 'function' || part);
    if (!this.settled || !sameData(outline(this.values), outline(this.settled))) this.settle();
  }

  settle(): void {
    this.settled = this.values;
  }

  /** Judges the type by the first of these items that have a value. Returns whether any has. */
  learnFrom(lists: Iterable<readonly Item[]>): boolean {
    const { read } = this.values;
    const found: Item[] = [];
    for (const items of lists) {
      for (let at = 0; at < items.length && found.length < EXAMPLES; at++) {
        if (!isBlank(read(items[at]))) found.push(items[at]);
      }
    }
    this.examples = found;
    if (found.length) this.define(this.given, this.sample);
    return found.length > 0;
  }

  /** What the cell shows. A `format` that throws is reported, and leaves the cell empty. */
  text(item: Item): string {
    const value = this.values.read(item);
    return typeof value === 'string' && this.showsTextAsStored ? value : this.format(value, item);
  }

  format(value: unknown, item?: Item): string {
    return this.safely(this.values, value, item);
  }

  /** Calls `render`. It is one function for good, so that a cell is drawn again only if need be. */
  readonly renderer = ({ item, context }: { item: Item; context: CellContext<Item> }): Content =>
    this.given.render?.(item, context);

  /** A number, or a date's wall time; NaN for anything else. */
  quantity(value: unknown): number {
    if (this.values.type === 'date') return wallOf(withoutTemporal(value), this.values.clock);
    return typeof value === 'number' ? value : isNumeric(value) ? Number(value) : NaN;
  }

  /** As `quantity`, with every digit of a BigInt or of long text. */
  exactQuantity(value: unknown): Quantity {
    if (this.values.type === 'date' || !isNumeric(value)) return this.quantity(value);
    return typeof value === 'string' ? quantityOf(value) : value;
  }

  /** Whether a field that looks like a path, as `Part No.` does, is known to be a plain name. */
  private isOneField(field: unknown): field is string {
    if (typeof field !== 'string' || fieldOf(field)) return false;
    const has = (item: Item): boolean => isObject(item) && Object.hasOwn(item, field);
    return this.environment.hasField(field) || this.sample.some(has);
  }

  private kept(
    name: string,
    basis: unknown,
    make: () => (item: Item) => unknown,
  ): (item: Item) => unknown {
    if (!sameData(this.keys.get(name)?.basis, basis)) this.keys.set(name, { basis, key: make() });
    return this.keys.get(name)!.key;
  }

  private formatOf(values: ColumnDisplay<Item>): Format<Item> {
    return (value, item) => this.safely(values, value, item);
  }

  private safely(values: ColumnDisplay<Item>, value: unknown, item?: Item): string {
    try {
      return values.format(value, item);
    } catch (error) {
      this.environment.problems.reportOnce(error);
      return '';
    }
  }
}
