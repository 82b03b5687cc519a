import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import type { Command } from '../command/command.js';
import { getCommand, watchCommands, type CommandRef } from '../command/registry.js';
import { emitError, misuse } from './events.js';

/** Lets an element show and run commands, and updates it when one that it has shown changes. */
export class Commands implements ReactiveController {
  /** The host's own condition for running a command, besides `canExecute`. */
  allows?: (command: Command<never>, parameter: unknown) => boolean;
  /** Wraps each run, as to record it for undo. */
  around?: (execute: () => Promise<unknown>, parameter: unknown) => Promise<unknown>;

  private readonly usedNames = new Set<string>();
  private readonly usedCommands = new WeakSet();
  private stopWatching?: () => void;

  /** `onChange` is for a host that draws commands outside its own update. */
  constructor(
    private readonly host: ReactiveElement,
    private readonly onChange = (): void => host.requestUpdate(),
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.stopWatching = watchCommands((changed) => {
      const isUsed =
        typeof changed === 'string'
          ? this.usedNames.has(changed)
          : this.usedCommands.has(changed.identity);
      if (isUsed) this.onChange();
    });
    if (this.host.hasUpdated) this.onChange();
  }

  hostDisconnected(): void {
    this.stopWatching?.();
  }

  /** The command, or `undefined` for none, for a name not registered yet and for a wrong value. */
  resolve<P>(ref: CommandRef<P> | null | undefined): Command<P> | undefined {
    if (typeof ref === 'string') this.usedNames.add(ref);
    const command = getCommand(ref);
    if (!command?.identity) return undefined;
    this.usedCommands.add(command.identity);
    return command;
  }

  /** Whether the command can execute. */
  canRun<P>(ref: CommandRef<P> | null | undefined, parameter: P): boolean {
    return !!this.ask(
      ref,
      (command) => this.allows?.(command, parameter) !== false && command.canExecute(parameter),
    );
  }

  /** The state of an on/off command, and `undefined` for any other. */
  isChecked<P>(ref: CommandRef<P> | null | undefined, parameter: P): boolean | undefined {
    return this.ask(ref, (command) => command.isChecked(parameter));
  }

  /** A callback that throws fires `x-error` and gives no answer. */
  private ask<P>(
    ref: CommandRef<P> | null | undefined,
    question: (command: Command<P>) => boolean | undefined,
  ): boolean | undefined {
    try {
      const command = this.resolve(ref);
      return command && question(command);
    } catch (thrown) {
      emitError(this.host, thrown);
      return undefined;
    }
  }

  /**
   * Starts the command at once, if it can execute. Never rejects: a failure fires `x-error`, and
   * is the result, for the host to show. `onResult` gets what the command gave.
   */
  async run<P>(
    ref: CommandRef<P>,
    parameter: P,
    onResult?: (result: unknown) => void,
  ): Promise<Error | undefined> {
    try {
      const command = this.resolve(ref);
      if (!command) {
        throw misuse(this.host, 'command', 'pass a Command, or a name given to registerCommand().');
      }
      if (this.allows?.(command, parameter) === false) return undefined;
      const execute = (): Promise<unknown> => command.execute(parameter);
      const result = await (this.around ? this.around(execute, parameter) : execute());
      onResult?.(result);
      return undefined;
    } catch (thrown) {
      return emitError(this.host, thrown);
    }
  }
}
