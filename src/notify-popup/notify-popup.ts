import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { parseShortcut } from '../command/shortcut.js';
import type { MenuSource } from '../element/context-menu.js';
import { emitError, misuse } from '../element/events.js';
import { setStates } from '../element/internals.js';
import type { ListenerMethod } from '../element/listeners.js';
import { Menu } from '../element/menu.js';
import { menuStyles } from '../element/menu.styles.js';
import { partStyles } from '../element/parts.styles.js';
import { commonStrings } from '../element/strings/english/common.js';
import { notifyPopupStrings } from '../element/strings/english/notify-popup.js';
import { Words } from '../element/strings/words.js';
import { theme } from '../element/theme.js';
import { Announcer } from './announcer.js';
import type { XNotifyPopupEventMap } from './events.js';
import type { NotifyPlacement } from './host.js';
import {
  Notice,
  readOptions,
  type NotifyHandle,
  type NotifyKind,
  type NotifyOptions,
} from './notice.js';
import { Queue } from './queue.js';
import { Stack } from './stack.js';
import { styles } from './styles.js';
import { Tray } from './tray.js';

/**
 * Shows notifications: stacked in a corner of the window, or pointing at a tray icon.
 *
 * @slot - The content of the notification that `open` shows.
 * @slot icon - The tray's icon, in place of the bell.
 * @slot tray - The content of the tray's popup, in place of the history.
 * @fires x-show - A notification appeared; `detail.id`. Its content element gets one too.
 * @fires x-before-close - A notification is about to close; `detail` has `id` and `reason`. Can be cancelled, by its content element too.
 * @fires x-close - A notification has closed, after its animation; `detail` has `id` and `reason`.
 * @fires x-error - An action or a menu command failed; see `detail.error`.
 * @csspart stack - The area that holds the notifications.
 * @csspart notification - A notification. Its kind is a part name too: `::part(notification error)`.
 * @csspart icon - The icon of the kind.
 * @csspart heading - The heading.
 * @csspart message - The message.
 * @csspart repeats - The count of repeats.
 * @csspart progress - The progress bar.
 * @csspart action - An action's button.
 * @csspart close-button - The close button.
 * @csspart countdown - The bar that shows the time left.
 * @csspart tray - The tray's button.
 * @csspart badge - The unread count.
 * @csspart panel - The tray's popup.
 * @csspart history-item - An entry of the history.
 * @csspart menu - The tray's context menu.
 * @csspart menu-item - An entry of that menu.
 * @cssprop [--x-notify-width=360px] - The width of notifications and of the tray's popup.
 * @cssprop --x-success - The colour of the `success` kind.
 * @cssprop --x-warning - The colour of the `warning` kind.
 * @cssstate open - The tag's own children are shown.
 * @cssstate closing - They are closing, which waits for their animations.
 */
export class XNotifyPopup extends LitElement {
  static override styles = [theme, partStyles, menuStyles, styles];

  /** Shows the tag's own children as a notification. Turns false when that begins to close. */
  @property({ type: Boolean, reflect: true }) open = false;
  /** The heading above the tag's own children. */
  @property() heading = '';
  /** The kind of the notification with the tag's own children. */
  @property() kind: NotifyKind = 'info';
  /** Milliseconds until a notification closes, unless it has its own; 0 stays. */
  @property({ type: Number }) duration = 6000;
  /** The corner or edge of the window. Start and end follow the text direction. */
  @property() placement: NotifyPlacement = 'bottom-end';
  /** How many notifications show at once. The others wait in order. */
  @property({ type: Number, attribute: 'max-visible' }) maxVisible = 3;
  /** The shortcut that moves focus to the notifications and back; empty for none. */
  @property({ attribute: 'focus-key' }) focusKey = 'F8';
  /** Shows a status icon in the tag's place, which notifications point at. */
  @property({ type: Boolean, reflect: true }) tray = false;
  /** The tray icon's tooltip and accessible name. */
  @property() tooltip = '';
  /** The commands of the tray icon's context menu. */
  @property() menu?: MenuSource<void>;
  /** Also uses the system's notifications while the page is hidden, if the page has permission. */
  @property({ type: Boolean }) system = false;

  /** The tag for which this one stands in, inside a modal dialog. @internal */
  principal?: XNotifyPopup;
  /** @internal */
  readonly words = new Words(this, { ...commonStrings, ...notifyPopupStrings });
  /** @internal */
  readonly queue: Queue = new Queue(this);
  /** @internal */
  readonly announcer: Announcer = new Announcer(this);
  /** @internal */
  readonly popupMenu: Menu = new Menu(this, ({ message }) => this.show({ kind: 'error', message }));
  /** @internal */
  readonly trayIcon: Tray = new Tray(this);
  /** @internal */
  readonly stack: Stack = new Stack(this);
  private own?: Notice;

  /** Shows a notification; with no argument, the tag's own children. Throws for wrong options. */
  show(options?: NotifyOptions | string): NotifyHandle {
    if (this.principal) return this.principal.show(options);
    const { queue, announcer } = this;
    const notice = options === undefined ? this.showOwn() : queue.show(readOptions(this, options));
    announcer.send(notice);
    return {
      closed: notice.closed,
      close: () => void queue.close(notice, 'api'),
      update: (changes) => {
        queue.update(notice, readOptions(this, changes));
        announcer.send(notice);
      },
    };
  }

  /** Closes every notification, and drops those that wait. */
  closeAll(): void {
    (this.principal ?? this).queue.closeAll('api');
  }

  /** @internal */
  showStates(): void {
    const card = this.own && this.queue.cards.get(this.own);
    const states = { open: card?.isClosing === false, closing: !!card?.isClosing };
    for (const element of [this, this.stack.stage.element]) setStates(element, states);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A tag that is only being moved is back by then.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.queue.closeAll('removed');
      this.announcer.stop();
    });
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { own, queue } = this;
    try {
      if (this.focusKey) parseShortcut(this.focusKey);
    } catch {
      this.focusKey = 'F8';
      emitError(this, misuse(this, 'focusKey', 'give a shortcut such as "Alt+N".'));
    }
    if (changed.has('open') && this.open) this.show();
    else if (own && changed.has('open')) void queue.close(own, 'api');
    else if (own && (['heading', 'kind', 'duration'] as const).some((name) => changed.has(name))) {
      queue.update(own, { heading: this.heading, kind: this.kind });
    }
    this.open = !!this.own && queue.isLive(this.own);
  }

  protected override render(): unknown {
    return html`<div class="tray" ?hidden=${!this.tray}>
      ${this.tray ? this.trayIcon.render() : nothing}
    </div>`;
  }

  private showOwn(): Notice {
    const { own, queue } = this;
    const options = { heading: this.heading, kind: this.kind };
    this.open = true;
    if (own && queue.isLive(own)) {
      queue.update(own, options);
      return own;
    }
    return (this.own = queue.add(new Notice(options, true)));
  }
}

export interface XNotifyPopup {
  addEventListener: ListenerMethod<XNotifyPopup, XNotifyPopupEventMap>;
  removeEventListener: ListenerMethod<XNotifyPopup, XNotifyPopupEventMap>;
}
