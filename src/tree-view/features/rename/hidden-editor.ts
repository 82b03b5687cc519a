import { isComposing } from '../../../element/events.js';
import { enterKey, typedCharacter } from '../../../element/text-entry.js';
import type { TreeContext } from '../../core/context.js';
import type { Committer } from './commit.js';
import type { Draft, Drafts } from './drafts.js';
import type { Notices } from './notices.js';

/** Lets a user type on when the node being renamed loses its row, as to a filter or new data. */
export class HiddenEditor {
  constructor(
    private readonly context: TreeContext,
    private readonly drafts: Drafts,
    private readonly notices: Notices,
    private readonly committer: Committer,
  ) {
    context.dom.addEventListener('keydown', (event) => this.onKeyDown(event), true);
    context.dom.addEventListener('pointerdown', () => this.commit(), true);
  }

  /** Takes the text box away when its node is not shown, and puts it back when the node returns. */
  followNode(): void {
    const { drafts } = this;
    const { shown, hidden } = drafts;
    if (hidden && this.hasRow(hidden.draft)) {
      drafts.shown = hidden.draft;
      drafts.hidden = undefined;
      queueMicrotask(() => this.reopen(hidden.input));
    }
    if (shown && !this.hasRow(shown)) this.hide(shown);
  }

  /** Commits the hidden draft, which is written if its node is only out of sight. */
  commit(): void {
    const draft = this.drafts.hidden?.draft;
    this.drafts.hidden = undefined;
    if (!draft) return;
    this.notices.hideNotEntered();
    void this.committer.commit(draft);
  }

  private hasRow({ key, isOrphan }: Draft): boolean {
    const { props, rows } = this.context;
    return props.editable && !isOrphan && rows.indexOf(key) >= 0;
  }

  private hide(draft: Draft): void {
    const { drafts } = this;
    const { input, hasFocus } = drafts;
    drafts.shown = undefined;
    if (drafts.validating.has(draft)) return;
    if (input && hasFocus) {
      const copy = input.ownerDocument.createElement('input');
      copy.value = input.value;
      copy.setSelectionRange(input.selectionStart, input.selectionEnd);
      drafts.hidden = { draft, input: copy };
    }
    if (draft.text !== draft.label) queueMicrotask(() => this.notices.showNotEntered(draft));
  }

  private reopen({ selectionStart, selectionEnd }: HTMLInputElement): void {
    this.notices.hideNotEntered();
    this.drafts.focusInput(this.drafts.index)?.setSelectionRange(selectionStart, selectionEnd);
  }

  private onKeyDown(event: KeyboardEvent): void {
    const { hidden } = this.drafts;
    if (!hidden || isComposing(event)) return;
    if (event.key === 'Tab') return this.commit();
    if (event.key === 'Enter') this.commit();
    else if (event.key === 'Escape') this.drafts.hidden = undefined;
    else if (enterKey(hidden.input, event) || typedCharacter(event)) {
      hidden.draft.text = hidden.input.value;
      this.notices.showNotEntered(hidden.draft);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
