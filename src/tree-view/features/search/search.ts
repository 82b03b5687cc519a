import { textMatcher, type TextMatcher } from '../../../collection-view/match.js';
import { memo } from '../../../rows/memo.js';
import type { Criterion } from '../../../rows/query.js';
import { findRow, type Row } from '../../../rows/rows.js';
import type { Item } from '../../core/base.js';
import type { TreeContext } from '../../core/context.js';
import type { TreeRow } from '../../core/rooted-rows.js';

type Filter = string | ((item: Item) => boolean);

function isMatch(row: Row<Item>): boolean {
  return row.kind === 'node' && row.matches;
}

/** Applies the filter, and goes from match to match. */
export class TreeSearch {
  /** Marks the matching text; absent for a predicate. */
  matcher?: TextMatcher;
  /** Whether the tab stop is on a match that `go` went to. */
  private isOnMatch = false;
  private filter?: Filter;
  private readonly criteria = memo<Criterion<Item> | undefined>();
  /** Whether the result of a new filter is still to be brought into view. */
  private isNew = false;
  private announced?: string;

  constructor(private readonly context: TreeContext) {}

  /** The `filter` property as a criterion. It is made anew only when the filter or labels change. */
  criterion(): Criterion<Item> | undefined {
    const { props, labelOf, words } = this.context;
    const filter =
      (typeof props.filter === 'string' ? props.filter.trim() : props.filter) || undefined;
    const basis = [labelOf, words.lang];
    return this.criteria([filter, ...basis], () => {
      if (filter !== this.filter) this.changeFilter(filter);
      this.matcher = undefined;
      if (typeof filter === 'function') return { test: filter, basis: [filter, ...basis] };
      if (typeof filter !== 'string') return undefined;
      this.matcher = textMatcher(filter, 'contains', words.lang);
      return { test: this.matcher.within(labelOf), basis, query: filter };
    });
  }

  /** Goes to the next or previous match, round the ends, and returns its item if there is one. */
  go(step: 1 | -1): Item {
    const { tree, rows, cursor, live, labelOf } = this.context;
    if (!tree.filtered) return undefined;
    tree.showMatches();
    this.isNew = false;
    const edge = step > 0 ? 0 : rows.count - 1;
    const current = this.isOnMatch || cursor.hasFocus ? rows.indexOf(cursor.key) : -1;
    let index = current < 0 ? -1 : findRow(rows, current + step, step, isMatch);
    if (index < 0) index = findRow(rows, edge, step, isMatch);
    const row = index < 0 ? undefined : rows.at(index);
    if (row?.kind !== 'node') return undefined;
    this.isOnMatch = true;
    cursor.reveal(index);
    if (!cursor.hasFocus) live.announce(labelOf(row.item));
    return row.item;
  }

  partsOf(row: TreeRow<Item>, index: number): string {
    const { props, cursor } = this.context;
    if (row.kind !== 'node') return '';
    if (!row.matches) return props.filterMode === 'dim' ? 'dimmed' : '';
    return this.isOnMatch && index === cursor.index ? 'current-match' : '';
  }

  get summary(): string {
    const { tree, words } = this.context;
    return words.say(tree.matchCount ? 'matchCount' : 'noMatches', { count: tree.matchCount });
  }

  /** Announces the count, and scrolls to the result of a new filter. */
  showResult(): void {
    const { tree, rows, viewport, live, data, props } = this.context;
    if (tree.busy || data.loading) return;
    const summary = tree.filtered ? this.summary : undefined;
    if (summary && summary !== this.announced) live.announce(summary);
    this.announced = summary;
    if (this.isNew && tree.matchCount) {
      viewport.scrollTo(props.filterMode === 'dim' ? findRow(rows, 0, 1, isMatch) : 0);
    }
    this.isNew = false;
  }

  private changeFilter(filter: Filter | undefined): void {
    const { position } = this.context;
    const previous = this.filter;
    this.filter = filter;
    if (!previous) position.filterStarted();
    else if (!filter) position.filterEnded();
    // A framework makes a predicate anew for every render, which must not disturb the view.
    if (typeof filter === 'string' || typeof previous !== 'function') {
      this.isNew = true;
      this.isOnMatch = false;
    }
  }
}
