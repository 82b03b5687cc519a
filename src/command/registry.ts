import type { Command } from './command.js';
import { announceChange, shared, type Changed } from './shared.js';

/** A command, or the name under which it is registered. */
export type CommandRef<P = never> = Command<P> | string;

const commands = shared.commands as Map<string, Command<never>>;

/**
 * Hears of every command whose state changed and every name whose command changed, until the
 * returned function is called. Elements use this, so that no command ever refers to them.
 */
export function watchCommands(watcher: (changed: Changed) => void): () => void {
  shared.watchers.add(watcher);
  return () => void shared.watchers.delete(watcher);
}

/**
 * Lets any attribute that takes a command name this one, on elements that exist already too.
 * A name's earlier command is replaced. Returns the function that removes the name.
 */
export function registerCommand<P>(name: string, command: Command<P>): () => void {
  if (typeof name !== 'string' || !/^[^\s,]+$/.test(name) || name === '-') {
    throw new TypeError('registerCommand: the name must be one word, such as "remove-row".');
  }
  if (typeof (command as Partial<Command<P>> | null)?.subscribe !== 'function') {
    throw new TypeError(`registerCommand: pass a new Command({ execute }) for "${name}".`);
  }
  commands.set(name, command);
  announceChange(name);
  return () => {
    if (commands.get(name) !== command) return;
    commands.delete(name);
    announceChange(name);
  };
}

/** The command registered under a name. A command passes through. */
export function getCommand<P = unknown>(
  command: CommandRef<P> | null | undefined,
): Command<P> | undefined {
  return typeof command === 'string'
    ? (commands.get(command) as Command<P> | undefined)
    : (command ?? undefined);
}

/** What tells commands apart: unlike the object itself, it is the same through a Vue proxy. */
export function identityOf(command: Changed): unknown {
  return typeof command === 'string' ? command : command.identity;
}

export function isSameCommand(first: Changed, second: CommandRef | undefined): boolean {
  return !!second && identityOf(first) === identityOf(second);
}
