import type { ReactiveController } from 'lit';
import { copy, paste } from './clipboard.js';
import type { Editing } from './editing.js';

/** Follows focus and redraws: ends an edit that was left, and gives the clipboard to a focused cell. */
export class FocusWatch<T> implements ReactiveController {
  private listening?: AbortController;
  private editorHadFocus = false;
  private announced?: string;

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
      this.endHomelessEdit();
      this.refresh();
    });
  }

  private clipboard(event: ClipboardEvent): void {
    const { editing } = this;
    const { host, grid } = editing;
    const data = event.clipboardData;
    const active = host.shadowRoot?.activeElement;
    const onRow =
      !!active && grid.cursor.row >= 0 && active.matches('[role=gridcell],[role=rowheader]');
    if (!data || !onRow || editing.isEditing || event.defaultPrevented) return;
    event.preventDefault();
    editing.attempt(() => {
      if (event.type !== 'paste') copy(editing, data, event.type === 'cut');
      else if (host.editable || editing.hasNewRow) paste(editing, data.getData('text/plain'));
    });
  }

  private left({ relatedTarget }: FocusEvent): void {
    const { session, grid, host } = this.editing;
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
      if (wasEditor && draft?.field === field && !stays && !draft.error)
        void session.commit(() => undefined);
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

  /** An editor whose row or column is no longer shown cannot stay. What it holds is kept if it can be. */
  private endHomelessEdit(): void {
    const { session, status, host, grid } = this.editing;
    const { draft } = session;
    if (
      !draft?.field ||
      session.pending ||
      ((!draft.isNew || this.editing.hasNewRow) && draft.row >= 0 && draft.column >= 0)
    )
      return;
    // The rows of a server come and go while they are loaded again.
    if (grid.remote?.loading && draft.column >= 0) return;
    const canKeep = !draft.wholeRow && draft.stored !== undefined;
    void Promise.resolve(canKeep && session.commit(() => undefined)).then((kept) => {
      if (!kept && session.draft === draft) {
        session.cancel();
        status.say('gridEditDropped');
      }
      if (host.ownerDocument.activeElement === host.ownerDocument.body) host.focus();
    });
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
