import { canEdit } from './editable.js';
import type { EditingParts } from './parts.js';
import { isCheckBox } from './toggle.js';

/**
 * Lets an input method, a dead key or dictation start on a focused cell. They work only where
 * text can be edited, so the cell is editable while it has focus. Moving focus would break a
 * composition off, so it runs to its end in a box over the cell, and its text then opens the editor.
 */
export class Composition {
  private cell?: HTMLElement;
  private box?: HTMLElement;
  private listening?: AbortController;

  constructor(private readonly parts: EditingParts) {}

  /** Call after focus has moved or the grid was drawn. */
  follow(): void {
    const { cells, state } = this.parts;
    const focused = cells.focusedElement;
    // After a touch, an editable cell would bring up the on-screen keyboard.
    const wanted =
      focused &&
      (!state.draft || state.draft.isHidden) &&
      !cells.presses.isTouch &&
      canEdit(this.parts, cells.cursor) &&
      !isCheckBox(cells.columns[cells.cursor.column]);
    if (wanted && focused === this.cell) return;
    this.release();
    if (wanted) this.hold(focused);
  }

  release(): void {
    this.listening?.abort();
    this.box?.remove();
    this.cell?.removeAttribute('contenteditable');
    this.cell = this.box = undefined;
  }

  private hold(cell: HTMLElement): void {
    this.cell = Object.assign(cell, { contentEditable: 'true', spellcheck: false });
    const selection = cell.ownerDocument.getSelection();
    selection?.collapse(cell, 0);
    const options = (this.listening = new AbortController());
    const listen = <K extends keyof HTMLElementEventMap>(
      type: K,
      handle: (event: HTMLElementEventMap[K]) => void,
    ): void =>
      cell.addEventListener(
        type,
        (event) => (event.target === cell || event.target === this.box ? handle(event) : undefined),
        { signal: options.signal },
      );
    listen('compositionstart', () => {
      this.box = Object.assign(document.createElement('div'), { className: 'edit-composing' });
      // First, because the last nodes of the cell are its template's to replace.
      cell.prepend(this.box);
      selection?.collapse(this.box, 0);
    });
    listen('compositionend', ({ data }) => this.start(data));
    listen('beforeinput', (event) => {
      event.preventDefault();
      if (!this.box && event.inputType === 'insertText' && event.data?.trim())
        this.start(event.data);
    });
    listen('input', (event) => event.stopPropagation());
  }

  private start(typed: string): void {
    const { queue, session } = this.parts;
    this.box?.remove();
    this.box = undefined;
    if (typed && queue.isHolding) session.queueText(typed);
    else if (typed) session.openWithText(typed);
  }
}
