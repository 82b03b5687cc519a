import type { ReactiveController } from 'lit';
import { enterText } from '../../element/text-entry.js';
import { copy, paste } from './clipboard.js';
import type { Editing } from './editing.js';

/** Follows focus and redraws: ends an edit that was left, and gives the clipboard to a focused cell. */
export class FocusWatch<T> implements ReactiveController {
  private listening?: AbortController;
  private editorHadFocus = false;
  private announced?: string;
  private hiddenState?: 'hidden' | 'gone';

  constructor(private readonly editing: Editing<T>) {}

  hostConnected(): void {
    const { host } = this.editing;
    const { signal } = (this.listening = new AbortController());
    // Engines send these to the text selection, which may be anywhere on the page.
    for (const type of ['copy', 'cut', 'paste'] as const) {
      host.ownerDocument.addEventListener(type, (event) => this.clipboard(event), { signal });
    }
    host.renderRoot.addEventListener('focusin', () => queueMicrotask(() => this.refresh()), {
      signal,
    });
    host.renderRoot.addEventListener('focusout', (event) => this.left(event as FocusEvent), {
      signal,
    });
  }

  hostDisconnected(): void {
    this.listening?.abort();
    this.editing.composition.release();
    this.editing.status.explain();
  }

  hostUpdate(): void {
    this.editorHadFocus = this.editing.session.hasFocus;
  }

  hostUpdated(): void {
    const { editorHadFocus } = this;
    // Once the rows are drawn too.
    queueMicrotask(() => {
      const { session } = this.editing;
      if (editorHadFocus && !session.hasFocus) session.focusEditor();
      this.followHiddenEdit();
      this.refresh();
    });
  }

  private clipboard(event: ClipboardEvent): void {
    const { editing } = this;
    const { host, grid, queue, session, status } = editing;
    const data = event.clipboardData;
    const active = host.shadowRoot?.activeElement;
    const onCell = !!active?.matches('[role=gridcell],[role=rowheader]') && grid.cursor.row >= 0;
    const isOwn = onCell || (queue.isHolding && (session.hasFocus || !!session.draft?.isGone));
    if (!data || !isOwn || !editing.hasFocus || event.defaultPrevented) return;
    const text = data.getData('text/plain');
    if (event.type === 'paste') {
      event.preventDefault();
      if (queue.isHolding) queue.add({ text, replay: () => this.paste(text) });
      else void this.paste(text);
    } else if (!queue.isEmpty) {
      // The clipboard cannot be written later, and the cursor is not yet where the user sent it.
      event.preventDefault();
      status.say('gridCopyTooEarly');
    } else if (!editing.isEditing) {
      event.preventDefault();
      editing.attempt(() => copy(editing, data, event.type === 'cut'));
    }
  }

  private async paste(text: string): Promise<boolean> {
    const { editing } = this;
    if (editing.isEditing || editing.activeRow.openIfHidden()) {
      const field = await editing.session.focusedField();
      return !!field && enterText(field, text.replace(/\r?\n$/, ''));
    }
    if (editing.host.editable || editing.hasNewRow) editing.attempt(() => paste(editing, text));
    return true;
  }

  private left({ relatedTarget }: FocusEvent): void {
    const { editing } = this;
    const { session, grid, host } = editing;
    const field = session.draft?.field;
    const wasEditor = !!field && field.editor.element.isConnected;
    // In a task of its own: by then a redraw that moved the editor has given focus back.
    const check = (): void => {
      const { draft } = session;
      const cell = draft && grid.cellElement({ row: draft.row, column: draft.column });
      const stays =
        session.hasFocus ||
        !host.isConnected ||
        !!cell?.contains(host.shadowRoot?.activeElement ?? null);
      const isLeft = draft?.isHidden ? !editing.hasFocus : wasEditor && !stays;
      if (isLeft && field && draft?.field === field && !draft.error) {
        void session.commit(() => undefined);
      }
      if (editing.activeRow.isHeld && !editing.hasFocus) host.requestUpdate();
      this.refresh();
    };
    // Focus that goes to a button must find the edit made by the time of its click.
    if (
      relatedTarget &&
      !host.contains(relatedTarget as Node) &&
      !host.renderRoot.contains(relatedTarget as Node) &&
      wasEditor
    ) {
      queueMicrotask(check);
    } else setTimeout(check);
  }

  /**
   * An edit whose cell is no longer shown goes on unseen while the user is in the grid, so that the
   * keys that follow start no other. It gets focus back when its cell returns.
   */
  private followHiddenEdit(): void {
    const { editing } = this;
    const { session, status, host, queue } = editing;
    const { draft } = session;
    const { activeElement, body } = host.ownerDocument;
    const state = draft?.isHidden ? (draft.isGone ? 'gone' : 'hidden') : undefined;
    const before = this.hiddenState;
    this.hiddenState = state;
    if (!draft || state === before) return;
    if (state && activeElement === body && this.editorHadFocus) host.focus();
    if (!editing.hasFocus) {
      if (state && queue.isEmpty) void session.commit(() => undefined);
    } else if (state) host.live.announce(status.warningOf(draft) ?? '');
    else editing.showEditor();
    queue.resume();
  }

  private refresh(): void {
    const { editing } = this;
    const { session, grid, status, host } = editing;
    if (!host.isConnected) return;
    const { draft } = session;
    editing.composition.follow();
    if (draft?.field) {
      const { element } = draft.field.editor;
      element.ariaInvalid = draft.error ? 'true' : null;
      element.ariaDescription = draft.error ?? null;
      status.explain(grid.cellElement({ row: draft.row, column: draft.column }), draft.error);
      return;
    }
    const cell = editing.focusedCell;
    const item = cell && editing.itemAt(grid.cursor.row);
    const reason = item === undefined ? undefined : editing.rowState(grid.cursor.row, item).error;
    status.explain(reason ? cell : undefined, reason);
    if (reason && reason !== this.announced) host.live.announce(reason);
    this.announced = reason;
  }
}
