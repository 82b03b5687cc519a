import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { ContextMenu } from '../element/context-menu.js';
import { icon } from '../element/icons.js';
import { ariaDescription, ariaName } from '../element/outer-aria.js';
import { showPopup } from '../element/popup.js';
import { windowOf } from '../element/window.js';
import { renderNotice } from './card-view.js';
import type { PopupHost } from './host.js';
import type { Queue } from './queue.js';

interface TrayHost extends PopupHost {
  readonly queue: Queue;
}

const BELL = 'M2.5 11.75 4 9.5V6a4 4 0 0 1 8 0v3.5l1.5 2.25ZM6.75 14.25h2.5';

/** The status icon, with its badge, its popup and its context menu. */
export class Tray implements ReactiveController {
  isOpen = false;
  private hide?: () => void;

  constructor(private readonly host: TrayHost) {
    host.addController(this);
    new ContextMenu<void>(host, host.popupMenu, {
      source: () => host.menu,
      target: (event) => {
        const anchor = this.button;
        if (!anchor || !event.composedPath().includes(anchor)) return undefined;
        return { parameter: undefined, anchor, label: this.name };
      },
    });
  }

  private get button(): HTMLElement | null {
    return this.host.renderRoot.querySelector('[part=tray]');
  }

  private get name(): string {
    return ariaName(this.host, this.host.tooltip) || this.host.words.say('notifyTitle');
  }

  /** The icon, while it is in view for notifications to point at. */
  get anchor(): Element | undefined {
    const { button } = this;
    const box = button?.getBoundingClientRect();
    const height = button?.ownerDocument.defaultView?.innerHeight ?? 0;
    return button && box && box.bottom > 0 && box.top < height ? button : undefined;
  }

  hostUpdate(): void {
    if (!this.host.tray) this.hostDisconnected();
    if (this.isOpen) this.host.queue.markRead();
  }

  hostDisconnected(): void {
    this.isOpen = false;
    this.hide?.();
    this.hide = undefined;
  }

  /** The browser opens and dismisses the popup; this places it before it is first painted. */
  private readonly onBeforeToggle = (event: ToggleEvent): void => {
    const panel = event.currentTarget as HTMLElement;
    this.isOpen = event.newState === 'open';
    if (panel.matches(':focus-within')) this.button?.focus();
    this.host.requestUpdate();
    windowOf(panel).requestAnimationFrame(() => {
      if (!this.isOpen) return this.hostDisconnected();
      this.hide ??= showPopup(panel, this.button!, { placement: 'bottom' });
      panel.focus();
    });
  };

  render(): TemplateResult {
    const { host, name } = this;
    const { words, queue } = host;
    const count = queue.unread;
    return html`<button
        class="icon-button"
        part="tray"
        popovertarget="panel"
        title=${host.tooltip || name}
        aria-label=${count ? words.say('notifyUnread', { name, count }) : name}
        aria-description=${ariaDescription(host) || nothing}
        aria-haspopup="dialog"
        aria-expanded=${this.isOpen}
      >
        <slot name="icon">${icon(BELL)}</slot>
        <span part="badge" ?hidden=${!count}
          >${Math.min(count, 99).toLocaleString(words.lang)}${count > 99 ? '+' : ''}</span
        >
      </button>
      <div
        id="panel"
        class="popup"
        part="panel"
        popover
        role="dialog"
        tabindex="0"
        aria-label=${name}
        @beforetoggle=${this.onBeforeToggle}
      >
        <slot name="tray">${this.isOpen ? this.renderHistory() : nothing}</slot>
      </div>
      ${host.popupMenu.render()}`;
  }

  private renderHistory(): TemplateResult {
    const { host } = this;
    const { words, queue } = host;
    const clear = (): void => {
      queue.history = [];
      host.renderRoot.querySelector<HTMLElement>('#panel')?.focus();
      host.requestUpdate();
    };
    const entries = queue.history.map((notice) => {
      const time = new Date(notice.time).toLocaleTimeString(words.lang, { timeStyle: 'short' });
      return html`<li part="history-item">
        ${renderNotice(host, notice, html`<small>${time}</small>`)}
      </li>`;
    });
    return html`<div class="title">
        <b>${words.say(entries.length ? 'notifyTitle' : 'notifyNone')}</b>
        <button class="button" ?hidden=${!entries.length} @click=${clear}>
          ${words.say('clear')}
        </button>
      </div>
      <ul>
        ${entries}
      </ul>`;
  }
}
