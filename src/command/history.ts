import { matchesShortcut } from './shortcut.js';

/** One action of the user. A method that returns false, or throws, has changed nothing. */
export interface Step {
  undo(): boolean | void;
  redo(): boolean | void;
}

/** The steps that can be undone and redone. Past the limit, the oldest is forgotten. */
export class UndoHistory {
  private done: Step[] = [];
  private undone: Step[] = [];
  private replaying = false;

  constructor(private readonly limit = 200) {}

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  get canRedo(): boolean {
    return this.undone.length > 0;
  }

  /** Adds a step that has just been done. Ignored during an undo or redo, which may share its code. */
  record(step: Step): void {
    if (this.replaying) return;
    this.undone = [];
    if (this.done.push(step) > this.limit) this.done.shift();
  }

  /** Returns whether a step was undone. One that refuses stays next in line. */
  undo(): boolean {
    return this.replay('undo', 'done', 'undone');
  }

  /** Returns whether a step was redone. One that refuses stays next in line. */
  redo(): boolean {
    return this.replay('redo', 'undone', 'done');
  }

  /** Drops a step that was taken back by other means, such as a rejected save. */
  forget(step: Step): void {
    this.done = this.done.filter((other) => other !== step);
    this.undone = this.undone.filter((other) => other !== step);
  }

  clear(): void {
    this.done = [];
    this.undone = [];
  }

  private replay(method: keyof Step, from: 'done' | 'undone', to: 'done' | 'undone'): boolean {
    const step = this[from].at(-1);
    if (!step || this.replaying) return false;
    this.replaying = true;
    // Moved first, so that a listener of the change reads `canUndo` and `canRedo` as they will be.
    this[from].pop();
    this[to].push(step);
    let replayed = false;
    try {
      return (replayed = step[method]() !== false);
    } finally {
      this.replaying = false;
      // Such a listener may have cleared the history meanwhile.
      if (!replayed && this[to].at(-1) === step) {
        this[to].pop();
        this[from].push(step);
      }
    }
  }
}

/** Which way a key press steps through history: Ctrl or ⌘ with Z, Shift+Z or Y. */
export function historyKey(event: KeyboardEvent): 'undo' | 'redo' | undefined {
  const pressed = (keys: string): boolean =>
    matchesShortcut(event, `Ctrl+${keys}`) || matchesShortcut(event, `Meta+${keys}`);
  if (pressed('Z')) return 'undo';
  return pressed('Shift+Z') || pressed('Y') ? 'redo' : undefined;
}
