import { html, nothing, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { ALERT, CLOSE, icon } from '../../element/icons.js';
import { showPopup } from '../../element/popup.js';
import type { EditingWords } from '../values/column-values.js';
import type { Editing } from './editing.js';

type Saying = Parameters<EditingWords['say']>;

/** What editing tells the user: the bar below the rows, and the reason beside an invalid cell. */
export class Status<T> {
  message?: string;
  private waits = 0;
  private readonly popup = createRef<HTMLElement>();
  private shown?: { anchor: HTMLElement; reason: string; hide: () => void };

  constructor(private readonly editing: Editing<T>) {}

  /** For screen readers alone, where everybody else sees the result. */
  announce(...saying: Saying): void {
    this.editing.host.live.announce(this.editing.grid.words.say(...saying));
  }

  say(...saying: Saying): void {
    this.show(this.editing.grid.words.say(...saying));
  }

  show(message: string): void {
    this.message = message;
    this.editing.host.live.announce(message);
    this.editing.host.requestUpdate();
  }

  clear(): void {
    this.message = undefined;
    this.editing.host.requestUpdate();
  }

  /** Shows that values are being checked, until the work ends. */
  wait(work: Promise<unknown>): void {
    const count = (by: number): void => {
      this.waits += by;
      this.editing.host.requestUpdate();
    };
    count(1);
    void work.finally(() => count(-1));
  }

  render(): TemplateResult {
    return html`${this.renderBar()}
      <div
        class="popup edit-reason"
        part="validation-message"
        popover="manual"
        ${ref(this.popup)}
      ></div>`;
  }

  /** Keeps a reason beside a cell, for as long as that is in view. */
  explain(anchor?: HTMLElement, reason?: string): void {
    const { shown } = this;
    const popup = this.popup.value;
    if (shown?.anchor === anchor && shown?.reason === reason) return;
    shown?.hide();
    this.shown = undefined;
    if (!anchor || !reason || !popup?.isConnected) return;
    popup.textContent = reason;
    const onPlace = (): void => {
      const [cell, view] = [anchor, this.editing.grid.scroller].map((box) =>
        box.getBoundingClientRect(),
      );
      const inView =
        cell.top >= view.top &&
        cell.top < view.bottom &&
        cell.right > view.left &&
        cell.left < view.right;
      popup.style.visibility = inView ? '' : 'hidden';
    };
    this.shown = { anchor, reason, hide: showPopup(popup, anchor, { onPlace }) };
  }

  private renderBar(): unknown {
    const { editing, message } = this;
    const { session, grid, host } = editing;
    const { words } = grid;
    if (session.draft?.wholeRow) {
      return html`<div class="edit-bar" part="edit-bar">
        <span>${words.say('gridRowHint')}</span>
        <button class="button" tabindex="-1" @click=${() => session.cancel()}>
          ${words.say('gridCancel')}
        </button>
        <button
          class="button edit-save"
          tabindex="-1"
          @click=${() => session.commit(undefined, true)}
        >
          ${words.say('gridSave')}
        </button>
      </div>`;
    }
    if (this.waits)
      return html`<div class="edit-bar" part="edit-bar">
        <i class="spinner"></i><span>${words.say('gridChecking')}</span>
      </div>`;
    if (!message) return nothing;
    return html`<div class="edit-bar edit-note" part="edit-bar">
      ${icon(ALERT)}<span>${message}</span>
      <button
        class="icon-button"
        tabindex="-1"
        aria-label=${host.words.say('close')}
        @click=${() => this.clear()}
      >
        ${icon(CLOSE)}
      </button>
    </div>`;
  }
}
