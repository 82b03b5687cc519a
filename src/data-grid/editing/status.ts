import { html, nothing, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { ALERT, CLOSE, icon } from '../../element/icons.js';
import { showPopup } from '../../element/popup.js';
import type { Draft } from './draft.js';
import type { Editing } from './editing.js';
import type { GridWords } from './host.js';

type Saying = Parameters<GridWords['say']>;

/** What editing tells the user: the bar below the rows, and the reason beside an invalid cell. */
export class Status<T> {
  message?: string;
  /** Set while the values of a paste or fill are being checked. */
  waiting?: Promise<unknown>;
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
    const { host, queue } = this.editing;
    const waiting = (this.waiting = work.finally(() => {
      if (this.waiting === waiting) this.waiting = undefined;
      host.requestUpdate();
      queue.resume();
    }));
    host.requestUpdate();
  }

  /** Says that an edit has nowhere to go, and quotes what was typed for it. */
  droppedMessage(text: string): string {
    const { words } = this.editing.grid;
    const quote = text.trim() && words.say('notEntered', { text: text.trim() });
    return `${words.say('gridEditDropped')} ${quote}`.trim();
  }

  /** What the user must know of an edit whose record is doubtful, hidden or gone. */
  warningOf(draft: Draft<T>): string | undefined {
    const { grid, queue } = this.editing;
    const { words } = grid;
    if (draft.isGone) {
      return `${this.droppedMessage(draft.text + queue.text)} — ${words.say('gridEscapeGoesOn')}`;
    }
    const hidden = draft.isHidden && words.say('gridEditHidden', { text: draft.text });
    const parts = [draft.isInDoubt && words.say('recordInDoubt'), hidden && draft.error, hidden];
    return parts.filter(Boolean).join(' ') || undefined;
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
    const { draft } = session;
    const warning = draft && this.warningOf(draft);
    if (draft && (draft.wholeRow || warning)) {
      const note = [warning, message].filter(Boolean).join(' ') || undefined;
      const save = (): void => {
        editing.dataWatch.confirm();
        void editing.queue.settled().then(() => session.commit(undefined, true));
      };
      return html`<div class=${note ? 'edit-bar edit-note' : 'edit-bar'} part="edit-bar">
        ${note ? icon(ALERT) : nothing}<span>${note ?? words.say('gridRowHint')}</span>
        <button class="button" tabindex="-1" @click=${() => session.cancel()}>
          ${words.say(draft.isGone ? 'close' : 'gridCancel')}
        </button>
        <button class="button edit-save" tabindex="-1" ?hidden=${draft.isGone} @click=${save}>
          ${words.say('gridSave')}
        </button>
      </div>`;
    }
    if (this.waiting)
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
