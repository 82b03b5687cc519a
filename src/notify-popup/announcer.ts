import { formatShortcut } from '../command/shortcut.js';
import { windowOf } from '../element/window.js';
import { KIND_WORDS, type Notice } from './notice.js';
import type { PopupHost } from './host.js';

interface AnnouncerHost extends PopupHost {
  readonly queue: { isLive(notice: Notice): boolean };
  readonly stack: { readonly layer: HTMLElement };
}

/** Long enough for screen readers to notice a live region that has just been added or moved. */
const DELAY_MS = 120;
const MAX_AT_ONCE = 5;

/** Tells those who cannot see the page: screen readers, and the system while the page is hidden. */
export class Announcer {
  private readonly announced = new WeakMap<Notice, string>();
  private readonly unspoken = new Map<Notice, string>();
  private unsent = new Set<Notice>();
  private timer = 0;

  constructor(private readonly host: AnnouncerHost) {}

  /** Announces a shown notification, when its words are new. Progress alone says nothing. */
  note(notice: Notice, content: Element[]): void {
    const { words, focusKey } = this.host;
    const { kind = 'info', heading, message, actions } = notice.options;
    const text = [
      kind !== 'info' && `${words.say(KIND_WORDS[kind] ?? 'notifyInfo')}:`,
      heading,
      message,
      ...content.map((element) => element.textContent?.trim()),
      notice.repeats > 1 && words.say('notifyRepeats', { count: notice.repeats }),
      actions?.length &&
        focusKey &&
        words.say('notifyFocusHint', { key: formatShortcut(focusKey) }),
    ]
      .filter(Boolean)
      .join(' ');
    if (this.announced.get(notice) === text) return;
    this.announced.set(notice, text);
    this.unspoken.set(notice, text);
    this.schedule();
  }

  /** Sends a notification to the system, shown or not: the queue stands still on a hidden page. */
  send(notice: Notice): void {
    if (!this.host.system || !this.host.ownerDocument.hidden) return;
    this.unsent = new Set([...this.unsent, notice].slice(-MAX_AT_ONCE));
    this.schedule();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = 0;
  }

  private schedule(): void {
    this.timer ||= setTimeout(() => {
      this.timer = 0;
      for (const region of this.host.stack.layer.querySelectorAll('.visually-hidden')) {
        const lines = [...this.unspoken]
          .filter(([{ options }]) => (options.kind === 'error') === (region.role === 'alert'))
          .map(([, text]) => text);
        region.replaceChildren(lines.slice(-MAX_AT_ONCE).join('\n'));
      }
      for (const notice of this.unsent) {
        if (this.host.queue.isLive(notice)) toSystem(notice, windowOf(this.host));
      }
      this.unspoken.clear();
      this.unsent.clear();
    }, DELAY_MS);
  }
}

const lastSent = new WeakMap<Notice, { text: string; shown: Notification }>();

/** Uses a permission that the page has, and never asks for one. */
function toSystem(notice: Notice, view: typeof window): void {
  const { Notification } = view;
  const { heading = '', message = '' } = notice.options;
  const text = heading + message;
  const earlier = lastSent.get(notice);
  try {
    if (Notification.permission !== 'granted' || !text || earlier?.text === text) return;
    earlier?.shown.close();
    const shown = new Notification(heading || message, { body: heading && message });
    shown.onclick = () => view.focus();
    lastSent.set(notice, { text, shown });
    void notice.closed.then(() => shown.close());
  } catch {
    // Some browsers lack the API or keep it for service workers. The page still shows the card.
  }
}
