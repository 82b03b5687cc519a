import type { ReactiveController } from 'lit';
import type { ReasonPopup } from '../row-status/reason-popup.js';
import { Composition } from './composition.js';
import { warningOf } from './messages.js';
import type { EditingParts } from './parts.js';

/** Follows focus and redraws: ends an edit that was left, and keeps focus in one that was not. */
export class FocusWatch implements ReactiveController {
  private readonly composition: Composition;
  private listening?: AbortController;
  private editorHadFocus = false;
  private hiddenState?: 'hidden' | 'gone';

  constructor(
    private readonly parts: EditingParts,
    private readonly reason: ReasonPopup,
  ) {
    this.composition = new Composition(parts);
  }

  hostConnected(): void {
    const { renderRoot } = this.parts.grid.dom;
    const { signal } = (this.listening = new AbortController());
    renderRoot.addEventListener('focusin', () => queueMicrotask(() => this.refresh()), { signal });
    renderRoot.addEventListener('focusout', (event) => this.left(event as FocusEvent), { signal });
  }

  hostDisconnected(): void {
    this.listening?.abort();
    this.composition.release();
  }

  hostUpdate(): void {
    this.editorHadFocus = this.parts.state.editorHasFocus;
  }

  hostUpdated(): void {
    const { editorHadFocus } = this;
    const { state } = this.parts;
    // Once the rows are drawn too.
    queueMicrotask(() => {
      if (editorHadFocus && !state.editorHasFocus) state.focusEditor();
      this.followHiddenEdit();
      this.refresh();
    });
  }

  private left({ relatedTarget }: FocusEvent): void {
    const { grid, cells, activeRow, session, state } = this.parts;
    const { dom } = grid;
    const field = state.draft?.field;
    const wasEditor = !!field && field.editor.element.isConnected;
    const check = (): void => {
      const { draft } = state;
      const cell = draft && cells.elementOf(draft.cell);
      const stays =
        state.editorHasFocus ||
        !dom.isConnected ||
        !!cell?.contains(dom.shadowRoot?.activeElement ?? null);
      const isLeft = draft?.isHidden ? !cells.hasFocus : wasEditor && !stays;
      if (isLeft && field && draft?.field === field && !draft.error) void session.commitInPlace();
      if (activeRow.isHeld && !cells.hasFocus) grid.requestUpdate();
      this.refresh();
    };
    const target = relatedTarget as Node | null;
    const goesOutside = target && !dom.contains(target) && !dom.renderRoot.contains(target);
    // Focus that goes to a button must find the edit made by the time of its click. Otherwise the
    // check waits for a task, by when a redraw that moved the editor has given focus back.
    if (goesOutside && wasEditor) queueMicrotask(check);
    else setTimeout(check);
  }

  /**
   * An edit whose cell is no longer shown goes on unseen while the user is in the grid, so that the
   * keys that follow start no other. It gets focus back when its cell returns.
   */
  private followHiddenEdit(): void {
    const { grid, cells, queue, session, state } = this.parts;
    const { draft } = state;
    const { activeElement, body } = grid.dom.ownerDocument;
    const hidden = draft?.isHidden ? (draft.isGone ? 'gone' : 'hidden') : undefined;
    const before = this.hiddenState;
    this.hiddenState = hidden;
    if (!draft || hidden === before) return;
    if (hidden && activeElement === body && this.editorHadFocus) grid.focus();
    if (!cells.hasFocus) {
      if (hidden && queue.isEmpty) void session.commitInPlace();
    } else if (hidden) grid.live.announce(warningOf(this.parts, draft, queue.text) ?? '');
    else state.revealEditor();
    queue.resume();
  }

  private refresh(): void {
    const { grid, state } = this.parts;
    if (!grid.dom.isConnected) return;
    const { draft, editorElement } = state;
    this.composition.follow();
    if (editorElement) {
      editorElement.ariaInvalid = draft?.error ? 'true' : null;
      editorElement.ariaDescription = draft?.error ?? null;
    }
    this.reason.refresh();
  }
}
