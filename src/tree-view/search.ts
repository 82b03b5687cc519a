import { html, nothing } from 'lit';
import { textMatcher, type TextMatcher } from '../collection-view/match.js';
import { findRow, type Row } from '../rows/rows.js';
import { ARROW_DOWN, ARROW_UP, icon } from '../element/icons.js';
import type { XTreeView } from './tree-view.js';

function isMatch<T>(row: Row<T>): boolean {
  return row.kind === 'node' && row.matches;
}

/** The `filter` property: its matches, their count, and going from one to the next. */
export class TreeSearch<T> {
  /** Marks the matching text; absent for a predicate. */
  matcher?: TextMatcher;
  /** Whether the tab stop is on a match that `go` went to. */
  visiting = false;
  private applied?: { filter: string | ((item: T) => boolean); labelOf: unknown; lang: string };
  /** Whether the result of a new filter is still to be brought into view. */
  private isNew = false;
  private announced?: string;

  constructor(private readonly host: XTreeView<T>) {
    host.addController({ hostUpdate: () => this.update() });
  }

  sync(): void {
    const { host, applied } = this;
    const { labelOf } = host;
    const filter = typeof host.filter === 'string' ? host.filter.trim() : host.filter;
    const { lang } = host.words;
    const readsAlike = labelOf === applied?.labelOf && lang === applied.lang;
    if ((filter || undefined) === applied?.filter && (!filter || readsAlike)) return;
    if (!applied) host.layout.hold();
    else if (!filter) host.layout.release();
    this.applied = filter ? { filter, labelOf, lang } : undefined;
    // A framework makes a predicate anew for every render, which must not disturb the view.
    const isText = typeof filter === 'string';
    if (filter !== applied?.filter && (isText || typeof applied?.filter !== 'function')) {
      this.isNew = true;
      this.visiting = false;
    }

    const matcher = (this.matcher =
      filter && isText ? textMatcher(filter, 'contains', lang) : undefined);
    const narrows =
      isText &&
      typeof applied?.filter === 'string' &&
      readsAlike &&
      filter.toLowerCase().startsWith(applied.filter.toLowerCase());
    host.model.tree.setFilter(
      typeof filter === 'function' ? host.problems.guard(filter, false) : matcher?.within(labelOf),
      narrows,
    );
  }

  /** Goes to the next or previous match, round the ends, and returns its item. */
  go(step: 1 | -1): T | undefined {
    const { tree, rows, cursor, live, labelOf } = this.host;
    if (!tree.filtered) return undefined;
    tree.showMatches();
    this.isNew = false;
    const edge = step > 0 ? 0 : rows.count - 1;
    const current = this.visiting || cursor.isWithin ? rows.indexOf(cursor.key) : -1;
    let index = current < 0 ? -1 : findRow(rows, current + step, step, isMatch);
    if (index < 0) index = findRow(rows, edge, step, isMatch);
    const row = index < 0 ? undefined : rows.at(index);
    if (row?.kind !== 'node') return undefined;
    this.visiting = true;
    cursor.moveTo(index, false);
    if (!cursor.isWithin) live.announce(labelOf(row.item));
    return row.item;
  }

  /** The count of matches, with buttons for what F3 and Shift+F3 do. */
  render(): unknown {
    const { tree, words, rows } = this.host;
    if (!tree.filtered || !rows.count) return nothing;
    const button = (step: 1 | -1, label: string, path: string): unknown =>
      html`<button
        class="icon-button"
        tabindex="-1"
        aria-label=${label}
        title=${label}
        ?disabled=${!tree.matchCount}
        @mousedown=${(event: Event) => event.preventDefault()}
        @click=${() => this.go(step)}
      >
        ${icon(path)}
      </button>`;
    return html`<div class="matches" part="matches">
      <span>${tree.busy ? words.say('loading') : this.summary}</span>
      ${button(-1, words.say('treePreviousMatch'), ARROW_UP)}
      ${button(1, words.say('treeNextMatch'), ARROW_DOWN)}
    </div>`;
  }

  private get summary(): string {
    const { tree, words } = this.host;
    return words.say(tree.matchCount ? 'matchCount' : 'noMatches', { count: tree.matchCount });
  }

  private update(): void {
    const { tree, rows, viewport, live, data, filterMode } = this.host;
    if (tree.busy || data.loading) return;
    const summary = tree.filtered ? this.summary : undefined;
    if (summary && summary !== this.announced) live.announce(summary);
    this.announced = summary;
    if (this.isNew && tree.matchCount) {
      viewport.scrollTo(filterMode === 'dim' ? findRow(rows, 0, 1, isMatch) : 0);
    }
    this.isNew = false;
  }
}
