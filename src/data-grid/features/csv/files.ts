import {
  checkCount,
  isTooLong,
  MAX_COLUMNS,
  tooManyColumns,
} from '../../../collection-view/limits.js';
import { runAll } from '../../../element/features/phases.js';
import { readJsonItems } from '../../../element/list/url-loader.js';
import type { Item } from '../../core/base.js';
import type { GridContext } from '../../core/context.js';
import { dataReplaced } from '../../core/points.js';
import type { Column } from '../../values/column.js';
import { valuesOf } from '../../values/column-values.js';
import type { StaleNames } from '../stale-names/index.js';
import { charsetOf } from './charset.js';
import type { CsvReadOptions } from './read.js';
import { csvWords } from './words.js';
import { writeCsv, type CsvWriteOptions } from './write.js';

interface CsvFile {
  columns: readonly Column<Item>[];
  items: readonly Item[];
}

/** Reads files and the replies of `src` into the grid, and writes its rows. */
export class CsvFiles {
  /** The file that the items came from. */
  file?: CsvFile;
  private loads = 0;

  constructor(
    private readonly grid: GridContext,
    private readonly staleNames: StaleNames,
  ) {}

  /** Other items take the place of a file, and overrule one that is still being read. */
  replaceWith(items: unknown): void {
    if (isTooLong(items)) return;
    if (this.file && (items === this.file.items || items === this.grid.data.source)) return;
    this.file = undefined;
    this.loads++;
  }

  async load(input: Blob | string, options?: CsvReadOptions): Promise<void> {
    const { grid } = this;
    const load = ++this.loads;
    try {
      const file = await this.read(input, options);
      if (load !== this.loads) return;
      this.adopt(file);
      grid.props.items = file.items;
    } catch (error) {
      if (load === this.loads) grid.problems.report(error);
      throw error;
    }
  }

  write(options: CsvWriteOptions = {}): string {
    const { grid } = this;
    grid.sync();
    const withData = grid.columns[options.columns === 'all' ? 'all' : 'shown']
      .filter(({ given }) => given.field)
      .map(({ header, values }) => ({ header, values: valuesOf(values) }));
    return writeCsv(grid.source.list(options.rows === 'all'), withData, options);
  }

  async readResponse(response: Response): Promise<readonly Item[]> {
    const { grid } = this;
    const { src } = grid.props;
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
    const items = file?.items ?? (isEmpty ? [] : await readJsonItems<Item>(json()));
    // Other data may have taken the place of `src` while the answer was read.
    grid.data.sync();
    if (grid.data.loading && grid.props.src === src) this.adopt(file);
    return items;
  }

  private async read(input: Blob | string, options?: CsvReadOptions): Promise<CsvFile> {
    const { readCsv } = await import('./read.js');
    const file = await readCsv(input, this.grid.wordsWith(csvWords), options);
    checkCount(file.items.length, 'The CSV file');
    if (file.columns.length > MAX_COLUMNS)
      throw new RangeError(`The CSV file: ${tooManyColumns()}`);
    return file as CsvFile;
  }

  private adopt(file: CsvFile | undefined): void {
    if (file) this.staleNames.markUnverified();
    this.file = file;
    runAll(this.grid, dataReplaced);
  }
}
