import { announceChange } from './shared.js';
import { parseShortcut } from './shortcut.js';

export interface CommandOptions<P> {
  /** The action. While a promise that it returns is pending, the command is `running`. */
  execute: (parameter: P) => unknown;
  /** Whether the action applies now. Call `invalidate()` when the answer may have changed. */
  canExecute?: (parameter: P) => unknown;
  /** Makes the command an on/off entry in menus, and gives its state. */
  checked?: (parameter: P) => unknown;
  /** The text of menu entries and buttons. */
  label?: string;
  /** A key chord such as `Delete` or `Mod+Shift+S`. `Mod` is Command on Apple devices, else Control. */
  shortcut?: string;
  /** SVG path data, stroked on a 16 by 16 grid. */
  icon?: string;
  /** Lets the command start again while it is running. */
  concurrent?: boolean;
  /** Lets a grid offer the command on read-only rows too, since it changes nothing. */
  allowReadOnly?: boolean;
}

/** An action with its label, shortcut and availability, shared by every control that offers it. */
export class Command<in P = void> {
  /** The text of menu entries and buttons. Call `invalidate()` after a change. */
  label: string;
  /** The key chord, such as `Mod+S`. */
  readonly shortcut?: string;
  /** SVG path data, stroked on a 16 by 16 grid. */
  icon?: string;
  /** Whether a grid offers the command on read-only rows too. */
  readonly allowReadOnly: boolean;
  /**
   * A function, because reactive proxies leave those unwrapped and a WeakSet can hold them.
   * @internal
   */
  readonly identity = (): void => undefined;

  private readonly options: CommandOptions<P>;
  private readonly listeners = new Set<() => void>();
  private pending = 0;

  constructor(options: CommandOptions<P>) {
    if (typeof (options as Partial<CommandOptions<P>> | undefined)?.execute !== 'function') {
      throw new TypeError('Command: pass { execute } with a function.');
    }
    // A mistyped shortcut fails here, not silently on a key press.
    if (options.shortcut) parseShortcut(options.shortcut);
    this.options = options;
    this.label = options.label ?? '';
    this.shortcut = options.shortcut;
    this.icon = options.icon;
    this.allowReadOnly = !!options.allowReadOnly;
  }

  /** Whether an asynchronous execution is under way. */
  get running(): boolean {
    return this.pending > 0;
  }

  /** Whether `execute` would act. False while running, unless the command is `concurrent`. */
  canExecute(parameter: P): boolean {
    const { canExecute, concurrent } = this.options;
    return (!this.running || !!concurrent) && (!canExecute || !!canExecute(parameter));
  }

  /** The state of an on/off command, and `undefined` for any other. */
  isChecked(parameter: P): boolean | undefined {
    return this.options.checked && !!this.options.checked(parameter);
  }

  /**
   * Starts the action at once, if it can execute. Resolves to its result and rejects with its
   * failure. Subscribers hear of the start of asynchronous work, and of every end.
   */
  async execute(parameter: P): Promise<unknown> {
    if (!this.canExecute(parameter)) return undefined;
    let waits = false;
    try {
      const result = this.options.execute(parameter);
      waits = typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
      if (!waits) return result;
      this.pending++;
      this.invalidate();
      return await result;
    } finally {
      if (waits) this.pending--;
      this.invalidate();
    }
  }

  /** Makes every control that shows the command ask `canExecute` and `checked` again. */
  invalidate(): void {
    announceChange(this);
    for (const listener of [...this.listeners]) listener();
  }

  /** Calls the listener after each change of state. Returns the function that ends it. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }
}
