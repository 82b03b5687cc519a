import { latinKey } from '../../command/shortcut.js';
import { isComposing } from '../../element/events.js';
import { deepActiveElement } from '../../element/find.js';
import { enterKey, enterText, typedCharacter } from '../../element/text-entry.js';
import type { Editing } from './editing.js';

/** Something that the user did while the grid could not act on it. */
export interface QueuedInput {
  /** What it typed, to be quoted if it is never entered. */
  text: string;
  /** Acts on it. False means that it had no effect, so what follows would land elsewhere. */
  replay(): boolean | Promise<boolean>;
}

const GRID_KEY = /^(Enter|Tab|Escape|Backspace|Delete|F2|Home|End|Page(Up|Down)|Arrow\w+)$/;
const GRID_SHORTCUT = /^[adryz ]$/;

/**
 * Holds back keys, pastes and clicks while a validator or `createItem` is awaited, or the edited
 * record is missing, and replays them in order. What cannot be replayed is quoted to the user.
 */
export class InputQueue<T> {
  private readonly inputs: QueuedInput[] = [];
  private replaying?: Promise<void>;
  private replayedEvent?: Event;
  private lastKey?: string;
  private compositionEnded?: Promise<void>;
  /** Where the user has moved focus meanwhile. Replaying borrows it, and gives it back. */
  private outsideFocus?: HTMLElement;

  constructor(private readonly editing: Editing<T>) {
    const { host } = editing;
    host.addEventListener('keydown', (event) => this.onKeyDown(event), true);
    host.addEventListener('beforeinput', (event) => this.onBeforeInput(event), true);
    host.addEventListener('compositionstart', (event) => this.onCompositionStart(event), true);
  }

  get isEmpty(): boolean {
    return !this.inputs.length;
  }

  /** Whether new input must wait. */
  get isHolding(): boolean {
    return this.isBlocked || !this.isEmpty;
  }

  /** The text that waits. */
  get text(): string {
    return this.inputs.map(({ text }) => text).join('');
  }

  add(input: QueuedInput): void {
    this.inputs.push(input);
    this.editing.host.requestUpdate();
  }

  /** Queues text that came without a key of its own: from an input method, or dictated. */
  addText(text: string): void {
    this.add(this.textInput(text));
  }

  /** Queues the text that asked for an editor, ahead of what was typed after it. */
  prependText(text: string): void {
    this.inputs.unshift(this.textInput(text));
  }

  /** Call before awaited work goes on. It must wait for the result, or it would break off a composition. */
  beforeResume(): Promise<void> | undefined {
    const { host } = this.editing;
    const active = deepActiveElement(host.ownerDocument);
    const isOutside = !host.matches(':focus-within') && active !== host.ownerDocument.body;
    this.outsideFocus = isOutside && !this.isEmpty ? active : undefined;
    return this.compositionEnded;
  }

  /** Replays what waits, as far as nothing blocks it. */
  resume(): void {
    if (this.replaying || this.isEmpty || this.isBlocked) return;
    this.replaying = this.replayAll().finally(() => {
      this.replaying = undefined;
      this.resume();
    });
  }

  /** Drops what waits and says so, since it was meant for a place that was never reached. */
  refuse(): void {
    const text = this.take().trim();
    if (text) this.editing.status.say('notEntered', { text });
  }

  /** Empties the queue, and returns its text. */
  take(): string {
    const { text } = this;
    this.inputs.length = 0;
    return text;
  }

  /** Resolves when nothing is awaited and nothing can be replayed any more. */
  async settled(): Promise<void> {
    const { session, status } = this.editing;
    for (let work; (work = this.replaying ?? session.pending ?? status.waiting);) await work;
  }

  private get isBlocked(): boolean {
    const { session, status } = this.editing;
    return !!(session.pending ?? status.waiting) || !!session.draft?.isGone;
  }

  private async replayAll(): Promise<void> {
    const { editing, inputs } = this;
    const { session, host } = editing;
    while (inputs.length && !this.isBlocked) {
      // A custom editor draws in its own time.
      await (session.draft?.field?.editor.element as { updateComplete?: unknown })?.updateComplete;
      if (!inputs.length || this.isBlocked) break;
      editing.flush();
      if (!host.matches(':focus-within')) editing.restoreFocus();
      const input = inputs.shift()!;
      if (!(await input.replay())) inputs.unshift(input);
      else if (!session.isRefusing) continue;
      this.refuse();
    }
    this.outsideFocus?.focus({ preventScroll: true });
    this.outsideFocus = undefined;
  }

  /** Whether an event comes from the grid's cells while they must not act on it. */
  private holds(event: Event): boolean {
    if (event === this.replayedEvent || !this.isHolding) return false;
    const { grid, host } = this.editing;
    const path = event.composedPath() as Element[];
    const inDetails = (node: Element): boolean =>
      node.matches?.('.details') && node.getRootNode() === host.renderRoot;
    return path.includes(grid.scroller) && !path.some(inDetails);
  }

  private onKeyDown(event: KeyboardEvent): void {
    if (!this.holds(event) || isComposing(event)) return;
    const { key, ctrlKey, metaKey } = event;
    const { session } = this.editing;
    const character = typedCharacter(event);
    const isShortcut = (ctrlKey || metaKey) && GRID_SHORTCUT.test(latinKey(event));
    if (!character && !isShortcut && !GRID_KEY.test(key)) return;
    event.preventDefault();
    event.stopPropagation();
    // An Escape after typing belongs to that typing. A second one ends a wait that takes too long.
    const cancels =
      key === 'Escape' && (this.isEmpty || this.lastKey === key || session.draft?.isGone);
    this.lastKey = key;
    if (cancels) return session.cancel();
    const text = character ?? (key === 'Tab' || key === 'Enter' ? ' ' : '');
    this.add({ text, replay: () => this.replayKey(event) });
  }

  private onBeforeInput(event: InputEvent): void {
    if (!this.holds(event) || event.inputType.includes('Composition')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.data) this.addText(event.data);
  }

  /** A composition cannot be prevented, so it runs in the editor and is then taken out again. */
  private onCompositionStart(event: Event): void {
    const field = event.composedPath()[0] as HTMLInputElement;
    if (!this.holds(event) || this.compositionEnded) return;
    const { value } = field;
    const listening = new AbortController();
    let end!: () => void;
    this.compositionEnded = new Promise((resolve) => (end = resolve));
    const finish = ({ data }: Event & { data?: string }): void => {
      listening.abort();
      this.compositionEnded = undefined;
      // On a cell, `Composition` queues the text.
      if (field.matches('input,textarea')) {
        field.value = value;
        if (data) this.addText(data);
      }
      end();
    };
    for (const type of ['compositionend', 'blur']) field.addEventListener(type, finish, listening);
  }

  private async replayKey(original: KeyboardEvent): Promise<boolean> {
    const { session, host } = this.editing;
    const event = (this.replayedEvent = new KeyboardEvent('keydown', original));
    const isUnused = deepActiveElement(host.ownerDocument)?.dispatchEvent(event);
    if (!isUnused) return true;
    // On a cell, an unused Tab would have left the grid. Other keys do nothing there.
    if (!session.draft?.field) return event.key !== 'Tab' && !typedCharacter(event)?.trim();
    const field = await session.focusedField();
    return (!!field && enterKey(field, event)) || /^(F2|Arrow(Up|Down))$/.test(event.key);
  }

  private textInput(text: string): QueuedInput {
    const { session, grid } = this.editing;
    const replay = async (): Promise<boolean> => {
      if (!session.draft) return this.editing.composition.open(text, grid.cursor);
      const field = await session.focusedField();
      return !!field && enterText(field, text);
    };
    return { text, replay };
  }
}
