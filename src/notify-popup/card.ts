import { html, nothing, render, type TemplateResult } from 'lit';
import type { CommandRef } from '../command/registry.js';
import { emit, emitError } from '../element/events.js';
import { findDescendants } from '../element/find.js';
import { CLOSE, icon } from '../element/icons.js';
import { setStates } from '../element/internals.js';
import { renderNotice } from './card-view.js';
import { KIND_WORDS, type CloseReason, type Notice } from './notice.js';
import type { PopupHost } from './host.js';
import { onSwipe } from './swipe.js';

export interface CardHost extends PopupHost {
  readonly queue: { close(notice: Notice, reason: CloseReason): unknown };
  readonly announcer: { note(notice: Notice, content: Element[]): void };
  readonly stack: { releaseFocus(from: Element): void };
}

/** Holds a notification's content in the page's own tree, and has the states that animate it. */
export const HOLDER_TAG = 'x-notify-content';

/** The longest wait for a closing animation. */
const ANIMATION_LIMIT_MS = 5000;

let cardCount = 0;

/** A notification on screen. */
export class Card {
  readonly element = document.createElement('div');
  readonly holder = document.createElement(HOLDER_TAG);
  isClosing = false;
  private isShown = false;
  private isActing = false;
  private failure?: Error;
  /** The countdown bar's animation is the timer, so the two cannot disagree. */
  private timer?: Animation;

  constructor(
    private readonly host: CardHost,
    readonly notice: Notice,
  ) {
    this.holder.slot = `x-content-n${++cardCount}`;
    this.element.role = 'group';
    onSwipe(this.element, () => this.close('swipe'));
  }

  /** The page's elements in the card. */
  private get content(): Element[] {
    const slot = this.element.querySelector('slot');
    return this.notice.isOwn ? (slot?.assignedElements() ?? []) : [...this.holder.children];
  }

  private get duration(): number {
    const duration = Number(this.notice.options.duration ?? this.host.duration);
    return duration > 0 && duration < Infinity ? duration : 0;
  }

  /** Returns whether it did begin to close. */
  close(reason: CloseReason): boolean {
    void this.host.queue.close(this.notice, reason);
    return this.isClosing;
  }

  restart(): void {
    this.timer?.cancel();
    this.timer = undefined;
  }

  /** Draws the card, which is in the page by now, and shows it the first time. */
  draw(): void {
    const { host, element, notice } = this;
    const { id, heading, content, kind = 'info' } = notice.options;
    element.part.value = `notification ${kind}`;
    element.ariaLabel = heading || host.words.say(KIND_WORDS[kind] ?? 'notifyInfo');
    try {
      render(this.render(), element);
      render(content, this.holder);
    } catch (thrown) {
      emitError(host, thrown);
    }
    if (this.isClosing) return;
    host.announcer.note(notice, notice.isOwn ? this.content : [this.holder]);
    if (this.isShown) return;
    this.isShown = true;
    setStates(this.holder, { open: true });
    this.dispatch('x-show', { id });
  }

  private get isInProgress(): boolean {
    return !(Number(this.notice.options.progress ?? 1) >= 1);
  }

  runTimer(isAllowed: boolean): void {
    const { duration } = this;
    if (!duration || this.isClosing || !this.isShown) return;
    if (!this.timer) {
      const bar = this.element.querySelector('[part=countdown]');
      this.timer = new Animation(new KeyframeEffect(bar, { scale: ['1 1', '0 1'] }, duration));
      this.timer.onfinish = () => this.close('timeout');
    }
    const runs = isAllowed && !this.isInProgress && !this.isActing && !this.failure;
    // Playing a finished timer, whose closing was cancelled, would start it again.
    if (this.timer.playState !== 'finished') this.timer[runs ? 'play' : 'pause']();
  }

  /** Fires `x-before-close`, and returns whether closing has now begun. */
  askToClose(reason: CloseReason): boolean {
    if (this.isClosing) return false;
    // Set first, so that a listener that calls close() does not ask again.
    this.isClosing = true;
    const detail = { id: this.notice.options.id, reason };
    this.isClosing = this.dispatch('x-before-close', detail) || reason === 'removed';
    this.host.requestUpdate();
    return this.isClosing;
  }

  /** Waits for the content's animations, fades out, and leaves the page. */
  async leave(): Promise<void> {
    const { element, holder, host } = this;
    this.restart();
    host.stack.releaseFocus(element);
    setStates(holder, { open: false, closing: true });
    host.showStates();
    await this.animations();
    element.classList.add('leaving');
    await this.animations();
    host.stack.releaseFocus(element);
    element.remove();
    holder.remove();
    render(nothing, holder);
  }

  private async animations(): Promise<void> {
    if (this.host.ownerDocument.hidden) return;
    const ends = [this.element, ...findDescendants(this.element)]
      .flatMap((element) => element.getAnimations({ subtree: true }))
      .filter((animation) => animation.effect?.getComputedTiming().endTime !== Infinity)
      .map((animation) => animation.finished);
    let limit = 0;
    await new Promise((resolve) => {
      limit = setTimeout(resolve, ANIMATION_LIMIT_MS);
      void Promise.allSettled(ends).then(resolve);
    });
    clearTimeout(limit);
  }

  /** The content hears first, by an event of its own, since over a modal it is not inside the tag. */
  private dispatch(type: 'x-show' | 'x-before-close', detail: object): boolean {
    const cancelable = type !== 'x-show';
    const answers = this.content.map((element) =>
      element.dispatchEvent(new CustomEvent(type, { detail, cancelable })),
    );
    return emit(this.host, type, detail) && !answers.includes(false);
  }

  private render(): TemplateResult {
    const { host, notice, failure } = this;
    const { progress, actions } = notice.options;
    const below = html`${
        progress == null
          ? nothing
          : html`<progress
              part="progress"
              aria-label=${host.words.say('notifyProgress')}
              value=${Number.isFinite(progress) ? progress : nothing}
            ></progress>`
      }
      <slot name=${notice.isOwn ? nothing : this.holder.slot}></slot>
      ${failure ? html`<div class="error" role="alert">${failure.message}</div>` : nothing}
      ${
        actions?.length
          ? html`<div class="actions">${actions.map((action) => this.renderAction(action))}</div>`
          : nothing
      }`;
    return html`${renderNotice(host, notice, below)}
      <button
        class="icon-button"
        part="close-button"
        aria-label=${host.words.say('close')}
        aria-description=${notice.options.message || nothing}
        @click=${() => this.close('button')}
      >
        ${icon(CLOSE)}
      </button>
      <div
        part="countdown"
        class=${notice.options.kind ?? 'info'}
        ?hidden=${!this.duration || this.isInProgress}
      ></div>`;
  }

  private renderAction(action: CommandRef): TemplateResult {
    const { commands } = this.host.popupMenu;
    const parameter = this.notice.options.parameter as never;
    const command = commands.resolve(action);
    // A name that is not registered stays enabled, so that a click tells what is wrong.
    const enabled = !this.isActing && (!command || commands.canRun(action, parameter));
    const act = async (): Promise<void> => {
      if (!enabled || this.isClosing) return;
      this.isActing = true;
      this.failure = undefined;
      this.failure = await commands.run(action, parameter);
      this.isActing = false;
      this.host.requestUpdate();
      if (!this.failure) this.close('action');
    };
    return html`<button class="button" part="action" aria-disabled=${!enabled} @click=${act}>
      ${command?.label || (typeof action === 'string' ? action : '')}
    </button>`;
  }
}
