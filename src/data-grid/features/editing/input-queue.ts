import { deepActiveElement } from '../../../element/find.js';
import type { EditingBase } from './state.js';

/** Something that the user did while the grid could not act on it. */
export interface QueuedInput {
  /** What it typed, to be quoted if it is never entered. */
  text: string;
  /** For a key that writes without typing: its name, to be quoted where there is no text. */
  keyName?: string;
  /** Set for undo and redo, which mean the same wherever the cursor is. */
  needsNoRow?: boolean;
  /** Acts on it. False means that it had no effect, so what follows would land elsewhere. */
  replay(): boolean | Promise<boolean>;
}

/**
 * The keys, pastes and clicks that wait while a validator or `createItem` is awaited, or the edited
 * record is missing. They are replayed in order, and what cannot be is quoted to the user.
 */
export class InputQueue {
  /** Set while a composition that began during the wait is under way. */
  composition?: Promise<void>;
  private readonly inputs: QueuedInput[] = [];
  private replaying?: Promise<void>;
  /** Where the user has moved focus meanwhile. Replaying borrows it, and gives it back. */
  private outsideFocus?: HTMLElement;

  constructor(private readonly base: EditingBase) {}

  get isEmpty(): boolean {
    return !this.inputs.length;
  }

  /** Whether new input must wait. */
  get isHolding(): boolean {
    return this.base.state.isBlocked || !this.isEmpty;
  }

  /** The text that waits. */
  get text(): string {
    return this.inputs.map(({ text }) => text).join('');
  }

  add(input: QueuedInput): void {
    this.inputs.push(input);
    this.base.grid.requestUpdate();
  }

  prepend(input: QueuedInput): void {
    this.inputs.unshift(input);
  }

  /** Call before awaited work goes on. It must wait for the result, or it would break off a composition. */
  beforeResume(): Promise<void> | undefined {
    const { dom } = this.base.grid;
    const active = deepActiveElement(dom.ownerDocument);
    const isOutside = !dom.matches(':focus-within') && active !== dom.ownerDocument.body;
    this.outsideFocus = isOutside && !this.isEmpty ? active : undefined;
    return this.composition;
  }

  /** Replays what waits, as far as nothing blocks it. */
  resume(): void {
    if (this.replaying || this.isEmpty || this.base.state.isBlocked) return;
    this.replaying = this.replayAll().finally(() => {
      this.replaying = undefined;
      this.resume();
    });
  }

  /** Drops what waits and says so, since it was meant for a place that was never reached. */
  refuse(from = 0): void {
    const { grid, bar } = this.base;
    const dropped = this.inputs.splice(from);
    const typed = dropped.map(({ text }) => text).join('');
    const text = typed.trim() || dropped.flatMap(({ keyName }) => keyName ?? []).join(' ');
    if (text) bar.show(grid.words.say('notEntered', { text }));
  }

  /** As `refuse`, for input whose row has gone. Undo and redo at its start still run. */
  refuseForRow(): void {
    const first = this.inputs.findIndex(({ needsNoRow }) => !needsNoRow);
    if (first >= 0) this.refuse(first);
  }

  /** Empties the queue, and returns its text. */
  take(): string {
    const { text } = this;
    this.inputs.length = 0;
    return text;
  }

  /** Resolves when nothing is awaited and nothing can be replayed any more. */
  async settled(): Promise<void> {
    const { state } = this.base;
    for (let work; (work = this.replaying ?? state.pending ?? state.pendingWrite);) await work;
  }

  private async replayAll(): Promise<void> {
    const { inputs } = this;
    const { grid, state } = this.base;
    while (inputs.length && !state.isBlocked) {
      // A custom editor draws in its own time.
      await state.editorElement?.updateComplete;
      if (!inputs.length || state.isBlocked) break;
      grid.updateNow();
      if (!grid.dom.matches(':focus-within')) state.restoreFocus();
      const input = inputs.shift()!;
      if (!(await input.replay())) inputs.unshift(input);
      else if (!state.isRefusing) continue;
      this.refuse();
    }
    this.outsideFocus?.focus({ preventScroll: true });
    this.outsideFocus = undefined;
  }
}
