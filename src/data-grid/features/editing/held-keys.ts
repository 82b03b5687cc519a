import { historyKey } from '../../../command/history.js';
import { latinKey } from '../../../command/shortcut.js';
import { isComposing } from '../../../element/events.js';
import { deepActiveElement } from '../../../element/find.js';
import { enterKey, typedCharacter } from '../../../element/text-entry.js';
import type { EditingParts } from './parts.js';

const GRID_KEY = /^(Enter|Tab|Escape|Backspace|Delete|F2|Home|End|Page(Up|Down)|Arrow\w+)$/;
const GRID_SHORTCUT = /^[adryz ]$/;

/** The name of a key that changes data without typing anything. */
function writingKeyName(event: KeyboardEvent): string | undefined {
  if (/^(Backspace|Delete)$/.test(event.key)) return event.key;
  const letter = latinKey(event);
  if (!(event.ctrlKey || event.metaKey) || !/^[dryz]$/.test(letter)) return undefined;
  return `${event.metaKey ? '⌘' : 'Ctrl+'}${event.shiftKey ? 'Shift+' : ''}${letter.toUpperCase()}`;
}

/** Puts keys and typed text into the input queue while that is holding. */
export class HeldKeys {
  private replayed?: Event;
  private lastKey?: string;

  constructor(private readonly parts: EditingParts) {
    const { dom } = parts.grid;
    dom.addEventListener('keydown', (event) => this.onKeyDown(event), true);
    dom.addEventListener('beforeinput', (event) => this.onBeforeInput(event), true);
    dom.addEventListener('compositionstart', (event) => this.onCompositionStart(event), true);
  }

  /** Whether an event comes from the grid's cells while they must not act on it. */
  private holds(event: Event): boolean {
    const { grid, cells, queue } = this.parts;
    if (event === this.replayed || !queue.isHolding) return false;
    const path = event.composedPath() as Element[];
    const inDetails = (node: Element): boolean =>
      node.matches?.('.details') && node.getRootNode() === grid.dom.renderRoot;
    return path.includes(cells.scroller) && !path.some(inDetails);
  }

  private onKeyDown(event: KeyboardEvent): void {
    if (!this.holds(event) || isComposing(event)) return;
    const { key, ctrlKey, metaKey } = event;
    const { queue, session, state } = this.parts;
    const character = typedCharacter(event);
    const isShortcut = (ctrlKey || metaKey) && GRID_SHORTCUT.test(latinKey(event));
    if (!character && !isShortcut && !GRID_KEY.test(key)) return;
    event.preventDefault();
    event.stopPropagation();
    // An Escape after typing belongs to that typing. A second one ends a wait that takes too long.
    const cancels =
      key === 'Escape' && (queue.isEmpty || this.lastKey === key || state.draft?.isGone);
    this.lastKey = key;
    if (cancels) return session.cancel();
    queue.add({
      text: character ?? (key === 'Tab' || key === 'Enter' ? ' ' : ''),
      keyName: writingKeyName(event),
      needsNoRow: !!historyKey(event),
      replay: () => this.replay(event),
    });
  }

  private onBeforeInput(event: InputEvent): void {
    if (!this.holds(event) || event.inputType.includes('Composition')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.data) this.parts.session.queueText(event.data);
  }

  /** A composition cannot be prevented, so it runs in the editor and is then taken out again. */
  private onCompositionStart(event: Event): void {
    const { queue, session } = this.parts;
    const field = event.composedPath()[0] as HTMLInputElement;
    if (!this.holds(event) || queue.composition) return;
    const { value } = field;
    const listening = new AbortController();
    let end!: () => void;
    queue.composition = new Promise((resolve) => (end = resolve));
    const finish = ({ data }: Event & { data?: string }): void => {
      listening.abort();
      queue.composition = undefined;
      // On a cell, `Composition` queues the text.
      if (field.matches('input,textarea')) {
        field.value = value;
        if (data) session.queueText(data);
      }
      end();
    };
    for (const type of ['compositionend', 'blur']) field.addEventListener(type, finish, listening);
  }

  private async replay(original: KeyboardEvent): Promise<boolean> {
    const { grid, state } = this.parts;
    const event = (this.replayed = new KeyboardEvent('keydown', original));
    const isUnused = deepActiveElement(grid.dom.ownerDocument)?.dispatchEvent(event);
    if (!isUnused) return true;
    // On a cell, an unused Tab would have left the grid. Other keys do nothing there.
    if (!state.draft?.field) return event.key !== 'Tab' && !typedCharacter(event)?.trim();
    const field = await state.textField();
    return (!!field && enterKey(field, event)) || /^(F2|Arrow(Up|Down))$/.test(event.key);
  }
}
