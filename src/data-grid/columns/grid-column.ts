import { isObject, type Accessor } from '../../collection-view/accessor.js';
import type { Content } from '../../element/content.js';
import type { XDataGrid } from '../data-grid.js';
import { ColumnValues } from '../values/column-values.js';
import type { CellContext, Column } from '../values/column.js';
import { wallOf } from '../values/dates.js';
import { isBlank, withType } from '../values/infer.js';
import { isNumeric } from '../values/numbers.js';

/** `address.postCode` becomes "Address post code". */
function headerFor(field: string): string {
  // The first use of this pattern takes half a millisecond.
  const humps = /(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu;
  const hasHumps = field !== field.toLowerCase();
  const spaced = hasHumps ? field.replace(humps, (upper) => ` ${upper.toLowerCase()}`) : field;
  const words = spaced.replace(/[._]+/g, ' ').trim();
  return words === 'id' ? 'ID' : words.charAt(0).toUpperCase() + words.slice(1);
}

/** A column as the grid uses it. It stays the same object for as long as its id is defined. */
export class GridColumn<T> {
  /** The definition as it was given. */
  given!: Column<T>;
  values!: ColumnValues<T>;
  header = '';
  /** Whether a value that is text needs no formatting. */
  showsTextAsStored = false;
  /** The width that fits the first rows, once they have been seen. */
  naturalWidth?: number;
  private sample: readonly T[] = [];
  /** Whether the stored values sort as they show. It is judged by the first sort. */
  private isPlain?: boolean;
  private ownSortKey?: (item: T) => unknown;

  constructor(
    private readonly host: XDataGrid<T>,
    readonly id: string,
  ) {}

  /** The definition with its type filled in. */
  get definition(): Column<T> {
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

  /** What the column sorts by: its field, unless the stored values would sort wrongly. */
  get sortKey(): Accessor<T> {
    const { field } = this.given;
    const { type, read } = this.values;
    const sortsAsShown = (value: unknown): boolean =>
      type === 'number' ? typeof value !== 'string' : type !== 'text' || !isObject(value);
    const isStored = typeof field === 'string' && type !== 'select';
    if (isStored && (this.isPlain ??= this.sample.map(read).every(sortsAsShown))) return field;
    return (this.ownSortKey ??= (item) => this.sortValue(item));
  }

  define(given: Column<T>, sample: readonly T[]): void {
    const { problems, words } = this.host;
    const { field } = given;
    // A framework makes the functions anew with each render, which is no reason to sort again.
    if (String(field) !== String(this.given?.field)) this.ownSortKey = undefined;
    const safe = typeof field === 'function' ? problems.guard(field, undefined) : field;
    this.given = given;
    this.values = new ColumnValues(withType({ ...given, id: this.id, field: safe }, sample), words);
    this.header = given.header ?? headerFor(typeof field === 'string' ? field : (given.id ?? ''));
    this.showsTextAsStored = this.values.type === 'text' && !given.format;
    this.sample = sample;
    this.isPlain = undefined;
  }

  /** What the cell shows. A `format` that throws is reported, and leaves the cell empty. */
  text(item: T): string {
    const value = this.values.read(item);
    return typeof value === 'string' && this.showsTextAsStored ? value : this.format(value, item);
  }

  format(value: unknown, item?: T): string {
    try {
      return this.values.format(value, item);
    } catch (error) {
      this.host.problems.reportOnce(error);
      return '';
    }
  }

  /** Calls `render`. It is one function for good, so that a cell is drawn again only if need be. */
  readonly renderer = ({ item, context }: { item: T; context: CellContext<T> }): Content =>
    this.given.render?.(item, context);

  /** A number, or a date's wall time; NaN for anything else. */
  quantity(value: unknown): number {
    if (this.values.type === 'date') return wallOf(value, this.values.clock);
    return typeof value === 'number' ? value : isNumeric(value) ? Number(value) : NaN;
  }

  private sortValue(item: T): unknown {
    const { type, read } = this.values;
    const value = read(item);
    if (isBlank(value)) return value;
    if (type === 'number') return typeof value === 'string' && isNumeric(value) ? +value : value;
    return type === 'select' || (type === 'text' && isObject(value)) ? this.text(item) : value;
  }
}
