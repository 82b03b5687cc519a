import { contentOf } from '../rows/content-of.js';
import { textMatcher } from '../collection-view/match.js';
import { checkedPage } from '../rows/remote/data-source.js';
import { finish } from '../collection-view/work.js';
import { emitError } from '../element/events.js';
import { nameMatcher } from '../element/list/naming.js';
import type { XComboBox } from './combo-box.js';
import { closest, codedBy, hasWord, namedBy } from './naming.js';
import { cellReader, columnsOf } from './table.js';

/** What becomes of an entered text. */
export type Verdict<T> = { item: T } | 'custom' | 'add' | 'refuse' | Error;

interface Matches<T> {
  items: readonly T[];
  /** Whether there are no others. */
  isAll: boolean;
}

interface Request<T> {
  /** The function that was asked, and the content of `params`. */
  source: unknown;
  params?: string;
  controller: AbortController;
  reply?: Matches<T> | Error;
}

/** As many as the list's own first request asks for. */
const PAGE_SIZE = 100;

/**
 * Finds the item for a text that was entered before its matches showed. It takes them from the list
 * while that searches for the same text, and searches by itself once the list has moved on.
 */
export class Lookup<T> {
  private request?: Request<T>;
  private hasAskedAgain = false;

  constructor(
    private readonly host: XComboBox<T>,
    private readonly text: string,
    private readonly byEnter: boolean,
  ) {}

  /** `undefined` until the matches are known. The host updates when they are. */
  verdict(): Verdict<T> | undefined {
    const matches = this.matches();
    if (matches instanceof Error) return matches;
    return matches && this.judge(matches);
  }

  stop(): void {
    this.request?.controller.abort();
  }

  /** The user has not seen the matches, so being the first of them is not enough. */
  private judge({ items, isAll }: Matches<T>): Verdict<T> {
    const { host, text, byEnter } = this;
    const named = namedBy(host, text, items);
    if (named.length) {
      const best = closest(host, text, named);
      return best.length === 1 ? { item: best[0] } : 'refuse';
    }
    if (host.allowCustomValue) return 'custom';
    const item = codedBy(host, text, items);
    if (item !== undefined) return { item };
    if (!byEnter) return 'refuse';
    if (!items.length) return host.allowAdd && host.takesText ? 'add' : 'refuse';
    const [first] = items;
    const isSole = isAll && items.length === 1 && host.options.canPick(first);
    const isCode = isSole && hasWord(host.labelOf(first), nameMatcher(text, host.words.lang));
    return isCode ? { item: first } : 'refuse';
  }

  private matches(): Matches<T> | Error | undefined {
    const { options, data, open, filterMode } = this.host;
    const { source, remote } = options;
    if (open && options.query === this.text && filterMode !== 'none' && !this.request) {
      if (remote?.pages.error) return remote.pages.error;
      if (!options.isAnswered) return undefined;
      const items = source.matches();
      const isAll = items.length >= (source.matchCount ?? 0);
      if (!remote || remote.pages.isCurrent) return { items, isAll };
      this.hasAskedAgain = true;
    }
    if (!remote) return data.loading ? undefined : { items: this.filterLoaded(), isAll: true };
    if (this.mustAsk()) void this.ask();
    return this.request?.reply;
  }

  /** A reply from a function that has been replaced is checked once, since renders may never end. */
  private mustAsk(): boolean {
    const { host, request } = this;
    if (!request || request.params !== contentOf(host.params ?? null)) return true;
    const isReplaced = !host.params && request.source !== host.dataSource;
    if (!request.reply || !isReplaced || this.hasAskedAgain) return false;
    return (this.hasAskedAgain = true);
  }

  private filterLoaded(): readonly T[] {
    const { host } = this;
    const { options, data, labelOf } = host;
    const branches = options.tree && finish(options.tree.rows.data.hierarchy.branches());
    const items = branches ? branches.flatMap((branch) => branch.items) : data.all.peek();
    const readers = [labelOf, ...columnsOf(host).map((column) => cellReader(host, column))];
    if (host.selectedLabel) readers.push((item) => options.shortLabel(item));
    const matcher = textMatcher(this.text, 'contains', host.words.lang);
    return items.filter((item) => readers.some((read) => matcher.test(read(item))));
  }

  private async ask(): Promise<void> {
    const { host, text } = this;
    const { dataSource: source, params } = host;
    const query = { ...host.options.remote!.pages.query, filter: text, ...(params && { params }) };
    this.stop();
    const controller = new AbortController();
    const request: Request<T> = { source, params: contentOf(params ?? null), controller };
    const { signal } = controller;
    this.request = request;
    try {
      const reply = await source!({ ...query, start: 0, count: PAGE_SIZE, signal });
      const { items, total = 0 } = checkedPage<T>(reply);
      request.reply = { items, isAll: items.length >= total };
    } catch (thrown) {
      if (!signal.aborted) request.reply = emitError(host, thrown);
    }
    host.requestUpdate();
  }
}
