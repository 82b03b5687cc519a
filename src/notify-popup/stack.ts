import { html, nothing, render, type ReactiveController } from 'lit';
import { isTextEditing, matchesShortcut } from '../command/shortcut.js';
import { deepActiveElement } from '../element/find.js';
import { ariaDescription, ariaName } from '../element/outer-aria.js';
import { placePopup } from '../element/popup.js';
import { windowOf } from '../element/window.js';
import type { Card } from './card.js';
import { forwardClicks } from './forward-clicks.js';
import type { PopupHost } from './host.js';
import type { Queue } from './queue.js';
import { Stage } from './stage.js';

interface StackHost extends PopupHost {
  readonly queue: Queue;
  readonly trayIcon: { readonly isOpen: boolean; readonly anchor?: Element };
}

/** No event tells reliably of a new modal dialog, or of a hover that ended as a card went away. */
const CHECK_MS = 200;

/** The page hears nothing of a press on a fullscreen video's controls, so cards keep above them. */
const VIDEO_CONTROLS_PX = 96;

/** The cards on screen: where they are, when their timers run, and their keys. */
export class Stack implements ReactiveController {
  readonly stage: Stage;
  private root?: HTMLElement;
  private listeners?: AbortController;
  private checker = 0;
  private returnTo?: HTMLElement;
  /** The type of the pointer that was last pressed, or empty after a key. */
  private input = '';
  private pointer = 'touch';
  private isPressed = false;

  constructor(private readonly host: StackHost) {
    this.stage = new Stage(host);
    host.addController(this);
  }

  /** The live regions and the cards, which move together between the tag and its stand-in. */
  get layer(): HTMLElement {
    return (this.root ??= Object.assign(document.createElement('div'), { className: 'layer' }));
  }

  private get region(): HTMLElement {
    return this.layer.querySelector('[popover]')!;
  }

  private get cards(): Card[] {
    return [...this.host.queue.cards.values()];
  }

  hostConnected(): void {
    if (this.host.principal) return;
    const { signal } = (this.listeners = new AbortController());
    const { ownerDocument } = this.host;
    const watched =
      'pointerover pointerdown pointerup pointercancel keydown focusin close visibilitychange fullscreenchange';
    for (const type of watched.split(' ')) {
      ownerDocument.addEventListener(type, this.onAnyInput, { signal, capture: true });
    }
    // On the window, so that whatever else uses Escape has had its turn.
    const view = windowOf(this.host);
    view.addEventListener('keydown', this.onKeyDown, { signal });
    forwardClicks(view, () => (this.stage.isOutside ? this.region : undefined), signal);
  }

  hostDisconnected(): void {
    this.listeners?.abort();
    this.arrange();
  }

  hostUpdated(): void {
    const { host } = this;
    if (host.principal) return;
    if (host.isConnected) host.queue.advance();
    const { words, queue } = host;
    const count = queue.waiting.size;
    render(
      html`<div class="visually-hidden" role="status"></div>
        <div class="visually-hidden" role="alert"></div>
        <section
          part="stack"
          popover="manual"
          aria-label=${ariaName(host) || words.say('notifyTitle')}
          aria-description=${ariaDescription(host) || nothing}
          aria-keyshortcuts=${host.focusKey}
          @focusin=${this.onFocusIn}
        >
          <div class="cards"></div>
          <div class="waiting" ?hidden=${!count}>
            ${words.say('notifyWaiting', { count })}
            <button class="button" @click=${this.closeAll}>${words.say('notifyCloseAll')}</button>
          </div>
        </section>`,
      this.layer,
    );
    this.arrange();
    for (const card of this.cards) card.draw();
    this.arrange();
  }

  /** Takes focus out of a card that is closing: to a neighbour for keyboard users, else back. */
  releaseFocus(from: Element): void {
    if (!from.matches(':focus-within')) return;
    const neighbour = this.input ? undefined : this.cards.findLast((card) => !card.isClosing);
    if (neighbour) focusCard(neighbour);
    else this.returnTo?.focus({ preventScroll: true });
  }

  private readonly closeAll = (): void => {
    this.returnTo?.focus({ preventScroll: true });
    this.host.closeAll();
  };

  /** Puts the cards where they can be seen and used, and starts or stops their timers. */
  private readonly arrange = (): void => {
    const { host, stage, cards, layer, region } = this;
    const isNeeded = host.isConnected && cards.length > 0;
    if (isNeeded) this.checker ||= setInterval(this.arrange, CHECK_MS);
    else {
      clearInterval(this.checker);
      this.checker = 0;
      this.returnTo = undefined;
    }
    const isCovered = stage.follow(isNeeded, isNeeded && cards.some((card) => card.notice.isOwn));
    if (!region) return;
    if (layer.parentNode !== stage.element.renderRoot) stage.element.renderRoot.append(layer);
    host.showStates();

    const anchor = stage.element === host && !stage.isOutside && host.trayIcon.anchor;
    if (!anchor) {
      region.className = host.placement ?? '';
      region.style.cssText = stage.isOutside ? `margin-bottom: ${VIDEO_CONTROLS_PX}px` : '';
    }
    const list = region.firstElementChild!;
    for (const { element, holder } of cards) {
      if (!element.parentNode) list.append(element);
      if (holder.parentNode !== stage.element) stage.element.append(holder);
    }

    const isShown = isNeeded && !host.trayIcon.isOpen;
    // Showing it anew puts it above a dialog or a fullscreen element that came later.
    if (region.matches(':popover-open') && (!isShown || isCovered)) {
      region.hidePopover();
    }
    try {
      if (isShown) region.togglePopover(true);
    } catch {
      // Refused while another popover is opening. The next check tries again.
    }
    if (isShown && anchor) this.pointAt(anchor);

    const isHeld = this.isAttended;
    for (const card of cards) card.runTimer(isShown && !isHeld && !host.ownerDocument.hidden);
  };

  /** Whether the user is at the cards. A tap leaves hover and focus behind, which do not count. */
  private get isAttended(): boolean {
    const { region } = this;
    const hovers = this.pointer !== 'touch' || this.isPressed;
    const focuses =
      this.input !== 'touch' ||
      !!deepActiveElement(this.host.ownerDocument)?.matches(':read-write');
    return (hovers && region.matches(':hover')) || (focuses && region.matches(':focus-within'));
  }

  private pointAt(anchor: Element): void {
    const { region } = this;
    placePopup(region, anchor, {
      placement: 'bottom',
      gap: 0,
      onPlace(side) {
        region.className = side === 'top' ? 'pointing bottom' : 'top pointing';
        const { left, width } = anchor.getBoundingClientRect();
        const x = left + width / 2 - region.getBoundingClientRect().left;
        region.style.setProperty('--_arrow', `${x}px`);
      },
    });
  }

  private readonly onAnyInput = (event: Event): void => {
    const { type, pointerType = '' } = event as Partial<PointerEvent>;
    if (type === 'pointerdown' || type === 'keydown') this.input = pointerType;
    if (pointerType) this.pointer = pointerType;
    if (pointerType && type !== 'pointerover') this.isPressed = type === 'pointerdown';
    if (this.checker) this.arrange();
  };

  private readonly onFocusIn = (event: FocusEvent): void => {
    const from = event.relatedTarget as HTMLElement | null;
    if (from && !this.region.contains(from) && !this.stage.element.contains(from)) {
      this.returnTo = from;
    }
  };

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    if (!this.checker || !event.key || event.defaultPrevented || event.isComposing) return;
    const { region, host } = this;
    const open = this.cards.filter((card) => !card.isClosing);
    const newest = open.at(-1);
    if (!newest || host.trayIcon.isOpen) return;
    const hasFocus = region.matches(':focus-within');
    if (event.key === 'Escape') {
      // Elsewhere in a dialog or a text field, Escape has its own meaning.
      if (!hasFocus && (this.stage.modal || isTextEditing(event))) return;
      (open.find((card) => card.element.matches(':focus-within')) ?? newest).close('escape');
      if (hasFocus) event.preventDefault();
    } else if (host.focusKey && matchesShortcut(event, host.focusKey)) {
      event.preventDefault();
      const active = deepActiveElement(this.host.ownerDocument);
      if (hasFocus) {
        active?.blur();
        this.returnTo?.focus();
      } else {
        focusCard(newest);
        this.returnTo = active;
      }
    }
  };
}

function focusCard(card: Card): void {
  card.element.querySelector('button')?.focus();
}
