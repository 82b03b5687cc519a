import { html, nothing } from 'lit';
import { sameKey } from '../../../collection-view/keys.js';
import { ARROW_DOWN, icon } from '../../../element/icons.js';
import { windowOf } from '../../../element/window.js';
import type { GridContext } from '../../core/context.js';
import { isEditing } from '../../core/points.js';
import { liveFeedWords } from './words.js';

/** Past this many, cutting the array once costs less than removing each item. */
const MANY_DROPPED = 500;

/** A smooth scroll starts late and slowly, and would be cancelled by the next jump to the end. */
const RELEASE_MS = 300;

/** Keeps the newest row in view, and drops the oldest. */
export class LiveFeed {
  /** Whether the view is at the newest row. */
  private attached = true;
  private wasFollowing = false;
  /** The scroll position when the view was last at its end. */
  private endTop = 0;
  private frame = 0;
  private releasedUntil = 0;

  constructor(private readonly grid: GridContext) {
    const release = ({ deltaY }: WheelEvent): void => {
      const leaves = deltaY < 0 && !!grid.viewport.scroller?.scrollTop;
      this.releasedUntil = leaves ? performance.now() + RELEASE_MS : 0;
    };
    grid.dom.addEventListener('wheel', release, { passive: true });
  }

  /** Under a descending sort the newest row is the first, where a view stays by itself. */
  private get follows(): boolean {
    return this.grid.props.follow && this.grid.sorting.sort[0]?.direction !== 'desc';
  }

  /** Drops the oldest items, but not the one that is being edited. */
  trim(): void {
    const { data, cursor, source } = this.grid;
    const { maxItems } = this.grid.props;
    const { all } = data;
    const excess = maxItems && maxItems > 0 && !source.paging ? all.count - Math.ceil(maxItems) : 0;
    if (excess <= 0) return;
    if (excess > MANY_DROPPED && !isEditing(this.grid) && !all.parentView) {
      all.source = all.peek().slice(excess);
      return;
    }
    const editedKey = isEditing(this.grid) ? [cursor.row?.key] : [];
    const isEdited = (at: number): boolean =>
      editedKey.some((key) => sameKey(key, all.keyOf(all.at(at))));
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
    this.grid.problems.guard(() => all.batch(drop), undefined)(undefined);
  }

  /** Follows again from the next update on, wherever the user has scrolled. */
  restart(): void {
    this.wasFollowing = false;
  }

  /** Runs before new rows are drawn, while the scroller still tells where the user left it. */
  keepUp(): void {
    const { viewport, rows } = this.grid;
    const starts = !this.wasFollowing;
    this.wasFollowing = this.follows;
    if (!this.follows) return;
    this.attached = starts || this.isAttached();
    if (this.attached) viewport.scrollTo(rows.count - 1, 'end');
  }

  /** Runs after every draw. */
  watch(): void {
    const { grid } = this;
    const { scroller, isAtEnd } = grid.viewport;
    if (!this.follows || !scroller?.clientHeight) return;
    if (isAtEnd) this.endTop = scroller.scrollTop;
    if (this.attached !== this.isAttached() || (this.attached && !isAtEnd)) {
      this.frame ||= windowOf(grid.dom).requestAnimationFrame(() => {
        this.frame = 0;
        grid.requestUpdate();
      });
    }
  }

  render(): unknown {
    if (!this.follows || this.attached || isEditing(this.grid)) return nothing;
    const { grid } = this;
    const resume = (): void => {
      this.restart();
      this.releasedUntil = 0;
      grid.cursor.moveTo(grid.bands.inBody(grid.rows.count - 1));
    };
    return html`<button class="button newest" part="newest" @click=${resume}>
      ${icon(ARROW_DOWN)}${grid.wordsWith(liveFeedWords).say('gridNewest')}
    </button>`;
  }

  /** Following stops when the user scrolls up or edits. A grid that shrinks is still at its end. */
  private isAttached(): boolean {
    const { viewport } = this.grid;
    if (!viewport.scroller?.clientHeight) return this.attached;
    if (performance.now() < this.releasedUntil) return false;
    const { scrollHeight, scrollTop, clientHeight } = viewport.scroller;
    const stayed = this.attached && scrollTop >= this.endTop - 1;
    return !isEditing(this.grid) && (stayed || scrollHeight - scrollTop - clientHeight < 2);
  }
}
