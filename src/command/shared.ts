/** A command whose state changed, or a name whose command changed. */
export type Changed = string | { readonly identity: object };

interface Shared {
  commands: Map<string, unknown>;
  watchers: Set<(changed: Changed) => void>;
}

/** Global, so that every copy of the library on a page knows the same names. */
export const shared = ((globalThis as Record<symbol, Shared | undefined>)[
  Symbol.for('x-controls.commands')
] ??= { commands: new Map(), watchers: new Set() });

export function announceChange(changed: Changed): void {
  for (const watcher of [...shared.watchers]) watcher(changed);
}
