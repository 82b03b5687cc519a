import { emit } from '../element/events.js';
import { Card, type CardHost } from './card.js';
import { isRepeat, keyOf, Notice, type CloseReason, type NotifyOptions } from './notice.js';

const HISTORY_LENGTH = 50;

/** Which notifications wait, show and have been. Adding one takes constant time and draws nothing. */
export class Queue {
  readonly waiting = new Set<Notice>();
  /** Oldest first. */
  readonly cards = new Map<Notice, Card>();
  /** Newest first. */
  history: Notice[] = [];
  unread = 0;
  private readonly byKey = new Map<string, Notice>();

  constructor(private readonly host: CardHost) {}

  /** Whether a notification waits or shows, and has not begun to close. */
  isLive(notice: Notice): boolean {
    return this.waiting.has(notice) || this.cards.get(notice)?.isClosing === false;
  }

  /** Queues a notification, unless it updates or repeats a live one. */
  show(options: NotifyOptions): Notice {
    const twin = this.byKey.get(keyOf(options));
    if (twin && this.isLive(twin)) {
      const hasId = options.id != null;
      const repeats = isRepeat(twin.options, hasId ? { ...twin.options, ...options } : options);
      if (repeats || hasId) {
        this.update(twin, options, repeats && options.progress == null ? twin.repeats + 1 : 1);
        return twin;
      }
    }
    const notice = this.add(new Notice(options));
    this.byKey.set(keyOf(options), notice);
    if (this.history.unshift(notice) > HISTORY_LENGTH) this.history.pop();
    this.unread++;
    return notice;
  }

  add(notice: Notice): Notice {
    this.waiting.add(notice);
    this.host.requestUpdate();
    return notice;
  }

  update(notice: Notice, options: NotifyOptions, repeats = notice.repeats): void {
    if (!this.isLive(notice)) return;
    this.forget(notice);
    Object.assign(notice, {
      options: { ...notice.options, ...options },
      repeats,
      time: Date.now(),
    });
    if (!notice.isOwn) this.byKey.set(keyOf(notice.options), notice);
    this.cards.get(notice)?.restart();
    this.host.requestUpdate();
  }

  /** Gives the next in line their cards, as far as there is room. */
  advance(): void {
    const room = Math.max(1, Number(this.host.maxVisible) || 3);
    for (const notice of this.waiting) {
      // The tag's children cannot be in two cards, so a reopening waits for the closing.
      const isTaken = notice.isOwn && [...this.cards.keys()].some((shown) => shown.isOwn);
      if (this.cards.size >= room || isTaken) return;
      this.waiting.delete(notice);
      this.cards.set(notice, new Card(this.host, notice));
    }
  }

  async close(notice: Notice, reason: CloseReason): Promise<void> {
    const card = this.cards.get(notice);
    if (!this.waiting.delete(notice)) {
      if (!card?.askToClose(reason)) return;
      // What the user dealt with needs no badge.
      if (!/timeout|api|removed/.test(reason) && !notice.isRead && !notice.isOwn) {
        notice.isRead = true;
        this.unread = Math.max(0, this.unread - 1);
      }
      await card.leave();
      this.cards.delete(notice);
    }
    this.forget(notice);
    this.host.requestUpdate();
    notice.finish(reason);
    if (card) emit(this.host, 'x-close', { id: notice.options.id, reason });
  }

  closeAll(reason: CloseReason): void {
    for (const notice of [...this.waiting, ...this.cards.keys()]) void this.close(notice, reason);
  }

  markRead(): void {
    this.unread = 0;
    for (const notice of [...this.history, ...this.cards.keys()]) notice.isRead = true;
  }

  private forget(notice: Notice): void {
    const key = keyOf(notice.options);
    if (this.byKey.get(key) === notice) this.byKey.delete(key);
  }
}
