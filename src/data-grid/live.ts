import { html, nothing } from 'lit';
import { sameKey } from '../collection-view/keys.js';
import { ARROW_DOWN, icon } from '../element/icons.js';
import { windowOf } from '../element/window.js';
import { sortOf } from './columns/sorting.js';
import type { XDataGrid } from './data-grid.js';

/** Past this many, cutting the array once costs less than removing each item. */
const MANY_DROPPED = 500;

/** A smooth scroll starts late and slowly, and would be cancelled by the next jump to the end. */
const RELEASE_MS = 300;

/** `follow` and `maxItems`: a grid that shows a feed. */
export class LiveFeed<T> {
  /** Whether the view is at the newest row. */
  private attached = true;
  private wasFollowing = false;
  /** The scroll position when the view was last at its end. */
  private endTop = 0;
  private frame = 0;

  private releasedUntil = 0;

  constructor(private readonly host: XDataGrid<T>) {
    const release = ({ deltaY }: WheelEvent): void => {
      const leaves = deltaY < 0 && !!host.viewport.scroller?.scrollTop;
      this.releasedUntil = leaves ? performance.now() + RELEASE_MS : 0;
    };
    host.addEventListener('wheel', release, { passive: true });
  }

  /** Under a descending sort the newest row is the first, where a view stays by itself. */
  private get follows(): boolean {
    return this.host.follow && sortOf(this.host)[0]?.direction !== 'desc';
  }

  /** Drops the oldest items, but not the one that is being edited. */
  trim(): void {
    const { data, maxItems, editing, cursor, isRemote } = this.host;
    const { all } = data;
    const excess = maxItems && maxItems > 0 && !isRemote ? all.count - Math.ceil(maxItems) : 0;
    if (excess <= 0) return;
    if (excess > MANY_DROPPED && !editing.isEditing && !all.parentView) {
      all.source = all.peek().slice(excess);
      return;
    }
    const editedKey = editing.isEditing ? [cursor.row?.key] : [];
    const isEdited = (at: number): boolean =>
      editedKey.some((key) => sameKey(key, all.keyOf(all.at(at) as T)));
    // By index, since equal values share one key.
    const drop = (): void => {
      for (let at = 0, left = excess; left && at < all.count;) {
        if (isEdited(at)) at++;
        else {
          all.removeAt(at);
          left--;
        }
      }
    };
    this.host.problems.guard(() => all.batch(drop), undefined)(undefined);
  }

  /** Runs before new rows are drawn, while the scroller still tells where the user left it. */
  keepUp(restart: boolean): void {
    const { viewport, rows } = this.host;
    const starts = restart || !this.wasFollowing;
    this.wasFollowing = this.follows;
    if (!this.follows) return;
    this.attached = starts || this.isAttached();
    if (this.attached) viewport.scrollTo(rows.count - 1, 'end');
  }

  /** Runs after every draw. */
  watch(): void {
    const { host } = this;
    const { scroller, isAtEnd } = host.viewport;
    if (!this.follows || !scroller?.clientHeight) return;
    if (isAtEnd) this.endTop = scroller.scrollTop;
    if (this.attached !== this.isAttached() || (this.attached && !isAtEnd)) {
      this.frame ||= windowOf(host).requestAnimationFrame(() => {
        this.frame = 0;
        host.requestUpdate();
      });
    }
  }

  render(): unknown {
    if (!this.follows || this.attached || this.host.editing.isEditing) return nothing;
    const { host } = this;
    const resume = (): void => {
      this.wasFollowing = false;
      this.releasedUntil = 0;
      host.cursor.moveTo(host.rows.count - 1);
    };
    return html`<button class="button newest" part="newest" @click=${resume}>
      ${icon(ARROW_DOWN)}${host.words.say('gridNewest')}
    </button>`;
  }

  /** Only scrolling up and editing let go: a grid that shrinks is still at its end. */
  private isAttached(): boolean {
    const { viewport, editing } = this.host;
    if (!viewport.scroller?.clientHeight) return this.attached;
    if (performance.now() < this.releasedUntil) return false;
    const { scrollHeight, scrollTop, clientHeight } = viewport.scroller;
    const stayed = this.attached && scrollTop >= this.endTop - 1;
    return !editing.isEditing && (stayed || scrollHeight - scrollTop - clientHeight < 2);
  }
}
