import type { Command } from './command.js';

/** A command, or the name under which it is registered. */
export type CommandRef<P = never> = Command<P> | string;

interface Registry {
  commands: Map<string, Command<never>>;
  watchers: Set<(changed: CommandRef) => void>;
}

/** Global, so that every copy of the library on a page knows the same names. */
const registry = ((globalThis as Record<symbol, Registry | undefined>)[
  Symbol.for('x-controls.commands')
] ??= { commands: new Map(), watchers: new Set() });

/**
 * Hears of every command whose state changed and every name whose command changed, until the
 * returned function is called. Elements use this, so that no command ever refers to them.
 */
export function watchCommands(watcher: (changed: CommandRef) => void): () => void {
  registry.watchers.add(watcher);
  return () => void registry.watchers.delete(watcher);
}

export function announceChange(changed: CommandRef): void {
  for (const watcher of [...registry.watchers]) watcher(changed);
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
  registry.commands.set(name, command);
  announceChange(name);
  return () => {
    if (registry.commands.get(name) !== command) return;
    registry.commands.delete(name);
    announceChange(name);
  };
}

/** The command registered under a name. A command passes through. */
export function getCommand<P = unknown>(
  command: CommandRef<P> | null | undefined,
): Command<P> | undefined {
  return typeof command === 'string'
    ? (registry.commands.get(command) as Command<P> | undefined)
    : (command ?? undefined);
}

/** What tells commands apart: unlike the object itself, it is the same through a Vue proxy. */
export function identityOf(command: CommandRef): unknown {
  return typeof command === 'string' ? command : command.identity;
}

export function isSameCommand(first: CommandRef, second: CommandRef | undefined): boolean {
  return !!second && identityOf(first) === identityOf(second);
}
