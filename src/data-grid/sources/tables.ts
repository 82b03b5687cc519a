import { identityOf } from '../../collection-view/keys.js';
import {
  checkCount,
  isTooLong,
  MAX_COLUMNS,
  tooManyColumns,
} from '../../collection-view/limits.js';
import type { ItemsOptions } from '../../element/list/items.js';
import { readJsonItems } from '../../element/list/url-loader.js';
import { readColumns, readTable, type Table } from '../columns/markup.js';
import { charsetOf } from '../csv/charset.js';
import type { CsvReadOptions } from '../csv/read.js';
import { writeCsv, type CsvWriteOptions } from '../csv/write.js';
import type { XDataGrid } from '../data-grid.js';
import type { Column } from '../values/column.js';

/** Data that brings its own columns: the host's markup, and CSV. */
export class Tables<T> {
  private declared: readonly Column<T>[] = [];
  private markup?: Table<T> & { html: string };
  private file?: Table<T>;
  private loads = 0;
  private markupFault?: string;

  constructor(private readonly host: XDataGrid<T>) {}

  /** The `<x-column>` children, else the columns of the file or the `<table>`. */
  get columns(): readonly Column<T>[] | undefined {
    return this.declared.length ? this.declared : (this.file ?? this.markup)?.columns;
  }

  /** Whether the file or the `<table>` has a column of this very name. */
  hasField(name: string): boolean {
    return !!(this.file ?? this.markup)?.columns.some(({ field }) => field === name);
  }

  /** How the host's `Items` reads markup and `src`. */
  itemsOptions(onChange: ItemsOptions<T>['onChange']): ItemsOptions<T> {
    // A file's column named id or value is data like any other, and may repeat.
    const key = (): typeof identityOf | undefined => this.file && identityOf;
    return {
      onChange,
      readMarkup: () => this.readMarkup(),
      readResponse: (response) => this.readResponse(response),
      get defaultKey() {
        return key();
      },
    };
  }

  /** Other items take the place of a file, and overrule one that is still being read. */
  replaceWith(items: unknown): void {
    if (isTooLong(items)) return;
    if (this.file && (items === this.file.items || items === this.host.data.source)) return;
    this.file = undefined;
    this.loads++;
  }

  async load(input: Blob | string, options?: CsvReadOptions): Promise<void> {
    const { host } = this;
    const load = ++this.loads;
    try {
      const file = await this.read(input, options);
      if (load !== this.loads) return;
      this.adopt(file);
      host.items = file.items;
    } catch (error) {
      if (load === this.loads) host.problems.report(error);
      throw error;
    }
  }

  write(options: CsvWriteOptions = {}): string {
    const { columnSet, sources } = this.host;
    sources.sync();
    const columns = options.columns === 'all' ? columnSet.all : columnSet.shown;
    const withData = columns.filter(({ given }) => given.field);
    return writeCsv(sources.current.list(options.rows === 'all'), withData, options);
  }

  private async read(input: Blob | string, options?: CsvReadOptions): Promise<Table<T>> {
    const { readCsv } = await import('../csv/read.js');
    const file = await readCsv(input, this.host.words, options);
    checkCount(file.items.length, 'The CSV file');
    if (file.columns.length > MAX_COLUMNS)
      throw new RangeError(`The CSV file: ${tooManyColumns()}`);
    return file as Table<T>;
  }

  private adopt(file: Table<T> | undefined): void {
    const { editing, sources } = this.host;
    if (file) sources.staleNames.doubt();
    this.file = file;
    editing.reset();
  }

  private async readResponse(response: Response): Promise<readonly T[]> {
    const { host } = this;
    const { src } = host;
    const type = response.headers.get('content-type') ?? '';
    const kind = `${type} ${response.url.replace(/[?#].*/, '')}`;
    const blob = await response.blob();
    const start = await blob.slice(0, 99).text();
    const isEmpty = !start.trim() && !(await blob.text()).trim();
    const isCsv =
      /^text\/(csv|tab-)|\.[ct]sv$/i.test(kind) ||
      !(/json|html/.test(kind) || /^\s*[[{]/.test(start));
    const file =
      isCsv && !isEmpty ? await this.read(blob, { encoding: charsetOf(type) }) : undefined;
    const json = (): Response => new Response(blob, { headers: { 'content-type': type } });
    const items = file?.items ?? (isEmpty ? [] : await readJsonItems<T>(json()));
    // Other data may have taken the place of `src` while the answer was read.
    host.data.sync();
    if (host.data.loading && host.src === src) this.adopt(file);
    return items;
  }

  private readMarkup(): readonly T[] | undefined {
    const { host } = this;
    const table = host.querySelector<HTMLTableElement>(':scope > table');
    this.markupFault = undefined;
    try {
      this.declared = readColumns(host);
      // A change to another child must not undo the edits made to the table's rows.
      if (table?.outerHTML !== this.markup?.html) {
        this.markup = table
          ? { ...readTable(table, host.words.lang), html: table.outerHTML }
          : undefined;
      }
    } catch (error) {
      const mend = (this.markupFault = (error as Error).message);
      // Later, since the new items clear all problems.
      queueMicrotask(() => host.problems.check('columns', mend, () => this.markupFault === mend));
    }
    return this.markup?.items;
  }
}
