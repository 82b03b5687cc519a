import type { Draft } from './draft.js';
import type { EditingBase } from './state.js';

/** Says that an edit has nowhere to go, and quotes what was typed for it. */
export function droppedMessage({ grid, words }: EditingBase, text: string): string {
  const quote = text.trim() && grid.words.say('notEntered', { text: text.trim() });
  return `${words.say('gridEditDropped')} ${quote}`.trim();
}

/** What the user must know of an edit whose record is doubtful, hidden or gone. */
export function warningOf(base: EditingBase, draft: Draft, queuedText: string): string | undefined {
  const { grid, words } = base;
  if (draft.isGone) {
    return `${droppedMessage(base, draft.text + queuedText)} — ${words.say('gridEscapeGoesOn')}`;
  }
  const hidden = draft.isHidden && words.say('gridEditHidden', { text: draft.text });
  const parts = [draft.isInDoubt && grid.words.say('recordInDoubt'), hidden && draft.error, hidden];
  return parts.filter(Boolean).join(' ') || undefined;
}
