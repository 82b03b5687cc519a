import { textOf } from '../../collection-view/accessor.js';
import type { Key } from '../../collection-view/keys.js';
import { checkCount } from '../../collection-view/limits.js';
import type { Params } from '../reloadable.js';

/** Gives an item's children. The signal aborts when they are no longer wanted. */
export type LoadChildren<T> = (
  item: T,
  options: { signal: AbortSignal; params?: Params },
) => readonly T[] | PromiseLike<readonly T[]>;

interface Request<T> {
  /** Aborts when the request is given up. */
  readonly controller: AbortController;
  readonly done: Promise<void>;
  /** Calls the function, and aborts an earlier call. */
  readonly start: () => void;
  loadChildren: LoadChildren<T>;
}

/** As many as a browser sends to one HTTP/1.1 server. */
const MAX_REQUESTS = 6;

/** Loads and keeps the children of lazy nodes, by key: one request a node, a few at a time. */
export class ChildLoader<T> {
  readonly loaded = new Map<Key, readonly T[]>();
  readonly errors = new Map<Key, Error>();
  /** The requests that run or wait for their turn. */
  readonly pending = new Map<Key, Request<T>>();
  private readonly waiting = new Set<Request<T>>();

  /** `onSettle` is told of each reply and failure, but not of an abort. */
  constructor(private readonly onSettle: (key: Key, error?: Error) => void) {}

  /** Resolves once the request has ended, however it did. */
  load(key: Key, item: T, loadChildren: LoadChildren<T>): Promise<void> {
    const known = this.pending.get(key);
    if (known) return known.done;
    const controller = new AbortController();
    let call: AbortController | undefined;
    let end!: () => void;
    const done = new Promise<void>((resolve) => (end = resolve));
    controller.signal.addEventListener('abort', () => {
      call?.abort();
      end();
    });
    const run = async (): Promise<void> => {
      call?.abort();
      const { signal } = (call = new AbortController());
      let children: readonly T[] | undefined;
      let error: Error | undefined;
      try {
        // The caller may be rendering, which is no time to run the page's code.
        await Promise.resolve();
        if (!signal.aborted) children = await request.loadChildren(item, { signal });
        if (!Array.isArray(children)) throw new TypeError('loadChildren must give an array.');
        checkCount(children.length, 'loadChildren');
      } catch (thrown) {
        error = thrown instanceof Error ? thrown : new Error(textOf(thrown), { cause: thrown });
      }
      if (signal.aborted) return;
      if (error) this.errors.set(key, error);
      else this.loaded.set(key, children!);
      this.pending.delete(key);
      this.startWaiting();
      end();
      this.onSettle(key, error);
    };
    const request: Request<T> = { controller, done, loadChildren, start: () => void run() };
    this.errors.delete(key);
    this.pending.set(key, request);
    this.waiting.add(request);
    this.startWaiting();
    return done;
  }

  /** Hands the pending requests to another function. Whoever waits for them goes on waiting. */
  restart(loadChildren: LoadChildren<T>): void {
    for (const request of this.pending.values()) {
      request.loadChildren = loadChildren;
      if (!this.waiting.has(request)) request.start();
    }
  }

  abort(key: Key): void {
    const request = this.pending.get(key);
    if (!request) return;
    this.pending.delete(key);
    this.waiting.delete(request);
    request.controller.abort();
    this.startWaiting();
  }

  /** Drops all that is known of a node's children. */
  forget(key: Key): void {
    this.abort(key);
    this.loaded.delete(key);
    this.errors.delete(key);
  }

  /** The nodes of which anything is known. */
  keys(): Key[] {
    return [...this.pending.keys(), ...this.loaded.keys(), ...this.errors.keys()];
  }

  private startWaiting(): void {
    for (const request of this.waiting) {
      if (this.pending.size - this.waiting.size >= MAX_REQUESTS) return;
      this.waiting.delete(request);
      request.start();
    }
  }
}
