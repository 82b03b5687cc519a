type Listener = (payload: never) => void;

/**
 * Passes messages between parts of an app that do not know each other.
 * `M` maps each message's name to its payload.
 */
export class Messenger<M extends object = Record<string, unknown>> {
  private readonly listeners = new Map<keyof M, Set<Listener>>();

  /** Calls the listener for each such message, until `signal` aborts or the result is called. */
  on<K extends keyof M>(
    name: K,
    listener: (payload: M[K]) => void,
    { signal }: { signal?: AbortSignal } = {},
  ): () => void {
    if (typeof listener !== 'function') throw new TypeError('Messenger.on: pass a function.');
    const listeners = this.listeners.get(name) ?? new Set();
    // Wrapped, so that two subscriptions of one function end separately.
    const subscription = (payload: M[K]): void => listener(payload);
    const end = (): void => {
      signal?.removeEventListener('abort', end);
      if (listeners.delete(subscription) && !listeners.size) this.listeners.delete(name);
    };
    if (!signal?.aborted) {
      this.listeners.set(name, listeners.add(subscription));
      signal?.addEventListener('abort', end);
    }
    return end;
  }

  /**
   * Calls the message's listeners at once, in the order they subscribed. One that throws does not
   * stop the others; its error is thrown afterwards, and several as an AggregateError.
   */
  send<K extends keyof M>(
    name: K,
    ...[payload]: undefined extends M[K] ? [payload?: M[K]] : [payload: M[K]]
  ): void {
    const listeners = this.listeners.get(name) ?? new Set();
    const errors: unknown[] = [];
    for (const listener of [...listeners]) {
      try {
        if (listeners.has(listener)) listener(payload as never);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 1) throw new AggregateError(errors, `Listeners of ${String(name)} failed.`);
    if (errors.length) throw errors[0];
  }
}
