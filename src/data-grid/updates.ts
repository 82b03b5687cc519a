import type { ReactiveController } from 'lit';
import { hasItem, rowAt } from '../rows/rows.js';
import { setStates } from '../element/internals.js';
import { sortOf } from './columns/sorting.js';
import type { XDataGrid } from './data-grid.js';
import { fingerprint } from './fingerprint.js';
import { shelveWidgets } from './input/widgets.js';
import { groupByOf } from './sources/list-source.js';

/** The order in which the grid's parts catch up, before an update and after a draw. */
export class Updates<T> implements ReactiveController {
  private presentation = '';
  private announced?: string;
  private drawn = { first: 0, selection: 0 };

  constructor(private readonly host: XDataGrid<T>) {
    host.addController(this);
  }

  hostUpdate(): void {
    const { host } = this;
    const { cursor, track, sources, feed, editing } = host;
    cursor.noteFocus();
    feed.trim();
    host.details.sync();
    editing.activeRow.releaseIfLeft();
    sources.sync();
    editing.followRows();
    const order = fingerprint([sortOf(host), groupByOf(host)]);
    const filter = host.filters.fingerprint;
    const isNew = order + filter !== this.presentation;
    this.presentation = order + filter;
    if (isNew && host.hasUpdated && !editing.isEditing) this.startOver();
    track.measure();
    track.frame(cursor.slot?.index ?? 0);
    host.saved.restoreScroll();
    feed.keepUp(isNew && !editing.isEditing);
    setStates(host, { busy: sources.current.busy });
    this.announceMatches(filter);
  }

  afterDraw(): void {
    const { host } = this;
    const { viewport, track, details, selection } = host;
    host.sources.remote?.rows.show(viewport.first, Math.max(viewport.first, viewport.last));
    if (track.isStale) queueMicrotask(() => host.requestUpdate());
    if (track.drawn.some(({ column }) => column?.given.render)) shelveWidgets(host.renderRoot);
    if (details.anyOpen)
      viewport.scroller?.style.setProperty('--_view-width', `${viewport.width}px`);
    host.feed.watch();
    const drawn = { first: viewport.first, selection: selection.model.version };
    if (drawn.first !== this.drawn.first || drawn.selection !== this.drawn.selection) {
      host.saved.changed(false);
    }
    this.drawn = drawn;
  }

  /** A new sort or filter shows its first rows, unless focus is on a record that is still there. */
  private startOver(): void {
    const { cursor, rows, viewport, editing, isRemote } = this.host;
    const key = cursor.focusedKey;
    const row = key === undefined ? undefined : rowAt(rows, rows.indexOf(key));
    if (row) {
      // The server's reply may leave the record out of the loaded pages.
      if (isRemote && hasItem(row)) editing.activeRow.hold(row.item, true);
      return viewport.scrollTo(cursor.rowIndex);
    }
    cursor.reset();
    viewport.scrollTo(0, 'start');
    if (key !== undefined) cursor.pin();
  }

  private announceMatches(filter: string): void {
    const { filters, sources, data, live, words } = this.host;
    const { tree, remote, current } = sources;
    this.announced ??= filter;
    if (filter === this.announced || current.busy) return;
    this.announced = filter;
    const count = remote ? remote.rows.total : (tree?.rows.matchCount ?? data.view.count);
    if (count === undefined || (tree && !filters.criterion)) return;
    live.announceAfterPaint(() => words.say(count ? 'matchCount' : 'noMatches', { count }));
  }
}
