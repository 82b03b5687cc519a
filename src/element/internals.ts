const attached = new WeakMap<HTMLElement, ElementInternals>();

/** The element's internals, which the platform hands out only once. */
export function internalsOf(host: HTMLElement): ElementInternals {
  let internals = attached.get(host);
  if (!internals) attached.set(host, (internals = host.attachInternals()));
  return internals;
}

/** Switches custom states, which CSS reads as `:state(name)`. */
export function setStates(host: HTMLElement, states: Record<string, boolean>): void {
  const set = internalsOf(host).states;
  for (const name in states) set[states[name] ? 'add' : 'delete'](name);
}
