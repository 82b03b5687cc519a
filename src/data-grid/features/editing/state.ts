import { deepActiveElement } from '../../../element/find.js';
import type { Words } from '../../../element/strings/words.js';
import type { GridContext } from '../../core/context.js';
import type { Cells } from '../cells/cells.js';
import type { MessageBar } from '../message-bar/message-bar.js';
import type { Mutations } from '../mutations/index.js';
import type { Draft } from './draft.js';
import type { editingWords } from './words.js';

/** What every part of editing is built on. */
export interface EditingBase extends Mutations {
  readonly grid: GridContext;
  readonly words: Words<keyof typeof editingWords>;
  readonly cells: Cells;
  readonly bar: MessageBar;
  readonly state: EditState;
}

/** What is being edited and awaited, and where focus is meanwhile. */
export class EditState {
  draft?: Draft;
  /** Set while the open edit awaits a validator or `createItem`. */
  pending?: Promise<boolean>;
  /** Set while the values of a paste or fill are being checked. */
  pendingWrite?: Promise<unknown>;
  /** Whether the last attempt to leave the editor was refused. */
  isRefusing = false;

  constructor(
    private readonly grid: GridContext,
    private readonly cells: Cells,
  ) {}

  /** Whether input cannot be acted on now. */
  get isBlocked(): boolean {
    return !!(this.pending ?? this.pendingWrite) || !!this.draft?.isGone;
  }

  get editorElement(): (HTMLElement & { updateComplete?: unknown }) | undefined {
    return this.draft?.field?.editor.element;
  }

  get editorHasFocus(): boolean {
    const element = this.editorElement;
    return !!element && element.contains((element.getRootNode() as Document).activeElement);
  }

  focusEditor(): void {
    this.editorElement?.focus({ preventScroll: true });
  }

  /** Focuses the open editor, or else the cursor's cell. */
  restoreFocus(): void {
    if (this.draft?.field && !this.draft.isHidden) this.focusEditor();
    else this.grid.focus();
  }

  /** Brings the open editor into view, with focus. */
  revealEditor(): void {
    const { draft } = this;
    if (draft && draft.row >= 0) this.cells.focus(draft.cell);
    this.focusEditor();
  }

  /** Focuses the editor, and hands over the element inside it that took focus. */
  whenFocused(then?: (field?: HTMLElement) => void): void {
    const field = this.draft?.field;
    const focus = (): void => {
      if (this.draft?.field !== field) return;
      this.focusEditor();
      then?.(this.focusedInEditor);
    };
    focus();
    // A custom element may have nothing to focus before its first update.
    if (!this.editorHasFocus) void Promise.resolve(this.editorElement?.updateComplete).then(focus);
  }

  /** The element in which the editor takes text, once a custom one has drawn it. */
  async textField(): Promise<HTMLElement | undefined> {
    if (this.draft?.isHidden) return this.editorElement;
    if (!this.editorHasFocus) await this.editorElement?.updateComplete;
    if (!this.editorHasFocus) this.focusEditor();
    return this.focusedInEditor;
  }

  private get focusedInEditor(): HTMLElement | undefined {
    return this.editorHasFocus ? deepActiveElement(this.grid.dom.ownerDocument) : undefined;
  }
}
