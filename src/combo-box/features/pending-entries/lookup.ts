import { textMatcher } from '../../../collection-view/match.js';
import { nameMatcher } from '../../../element/list/naming.js';
import { contentOf } from '../../../rows/content-of.js';
import { checkedPage } from '../../../rows/remote/data-source.js';
import type { ComboContext } from '../../core/context.js';
import { closest, codedBy, hasWord, namedBy } from '../../core/naming.js';
import type { Item } from '../../core/props.js';

/** What becomes of an entered text. */
export type Verdict = { item: Item } | 'custom' | 'add' | 'refuse' | Error;

interface Matches {
  items: readonly Item[];
  /** Whether there are no others. */
  isAll: boolean;
}

interface Request {
  /** The function that was asked, and the content of `params`. */
  source: unknown;
  params?: string;
  controller: AbortController;
  reply?: Matches | Error;
}

/** As many as the list's own first request asks for. */
const PAGE_SIZE = 100;

/**
 * Finds the item for a text that was entered before its matches showed. It takes them from the list
 * while that searches for the same text, and searches by itself once the list has moved on.
 */
export class Lookup {
  private request?: Request;
  private hasAskedAgain = false;

  constructor(
    private readonly box: ComboContext,
    private readonly text: string,
    private readonly byEnter: boolean,
  ) {}

  /** `undefined` until the matches are known. The element updates when they are. */
  verdict(): Verdict | undefined {
    const matches = this.matches();
    if (matches instanceof Error) return matches;
    return matches && this.judge(matches);
  }

  stop(): void {
    this.request?.controller.abort();
  }

  /** The user has not seen the matches, so being the first of them is not enough. */
  private judge({ items, isAll }: Matches): Verdict {
    const { box, text, byEnter } = this;
    const named = namedBy(box, text, items);
    if (named.length) {
      const best = closest(box, text, named);
      return best.length === 1 ? { item: best[0] } : 'refuse';
    }
    if (box.props.allowCustomValue) return 'custom';
    const item = codedBy(box, text, items);
    if (item !== undefined) return { item };
    if (!byEnter) return 'refuse';
    if (!items.length) return box.props.allowAdd && box.field.takesText ? 'add' : 'refuse';
    const [first] = items;
    const isSole = isAll && items.length === 1 && box.choices.canPick(first);
    const isCode = isSole && hasWord(box.labelOf(first), nameMatcher(text, box.words.lang));
    return isCode ? { item: first } : 'refuse';
  }

  private matches(): Matches | Error | undefined {
    const { choices, field, search, data, props } = this.box;
    const { open, filterMode } = props;
    const { source } = choices;
    const pages = source.paging?.pages;
    if (open && field.query === this.text && filterMode !== 'none' && !this.request) {
      if (pages?.error) return pages.error;
      if (!search.isAnswered) return undefined;
      const items = source.matches();
      const isAll = items.length >= (source.matchCount ?? 0);
      if (!pages || pages.isCurrent) return { items, isAll };
      this.hasAskedAgain = true;
    }
    if (!pages) return data.loading ? undefined : { items: this.filterLoaded(), isAll: true };
    if (this.mustAsk()) void this.ask();
    return this.request?.reply;
  }

  /** A reply from a function that has been replaced is checked once, since renders may never end. */
  private mustAsk(): boolean {
    const { request } = this;
    const { params, dataSource } = this.box.props;
    if (!request || request.params !== contentOf(params ?? null)) return true;
    const isReplaced = !params && request.source !== dataSource;
    if (!request.reply || !isReplaced || this.hasAskedAgain) return false;
    return (this.hasAskedAgain = true);
  }

  private filterLoaded(): readonly Item[] {
    const { choices, labelOf, words } = this.box;
    const readers = [labelOf, ...choices.otherTexts()];
    const matcher = textMatcher(this.text, 'contains', words.lang);
    const isMatch = (item: Item): boolean => readers.some((read) => matcher.test(read(item)));
    return choices.syncedSource.lists().flatMap((items) => items.filter(isMatch));
  }

  private async ask(): Promise<void> {
    const { box, text } = this;
    const { dataSource: source, params } = box.props;
    const query = {
      ...box.choices.source.paging!.pages.query,
      filter: text,
      ...(params && { params }),
    };
    this.stop();
    const controller = new AbortController();
    const request: Request = { source, params: contentOf(params ?? null), controller };
    const { signal } = controller;
    this.request = request;
    try {
      const reply = await source!({ ...query, start: 0, count: PAGE_SIZE, signal });
      const { items, total = 0 } = checkedPage<Item>(reply);
      request.reply = { items, isAll: items.length >= total };
    } catch (thrown) {
      if (!signal.aborted) request.reply = box.emitError(thrown);
    }
    box.requestUpdate();
  }
}
