import { contentOf } from './content-of.js';
import type { Params, Reloadable } from './reloadable.js';
import type { Reporter } from './reporter.js';

/** After a reload, further changes must rest this long before the next one. */
const REST_MS = 400;
/** Changes that never rest cause a reload this often. */
const LONGEST_WAIT_MS = 1000;
/** How soon after a reply the render that it causes is expected. */
const ECHO_MS = 100;
/** How long a reload that is under way holds up the next. */
const PATIENCE_MS = 10_000;
/** How many reloads in a row may look partly like echoes. */
const MAX_SUSPECTED_ECHOES = 3;

/** A reload, and what happened from its start until the next one. */
interface Round {
  /** How many new functions came. */
  changes: number;
  /** How many of them came neither during the load nor right after it. */
  lateChanges: number;
  /** Whether one came with a user's action or new `params`, or the round began amid changes. */
  hasOtherCause: boolean;
  /** Whether it aborted a load, whose echo may then be counted in this round. */
  hasAborted: boolean;
  answer?: string;
}

type Load = (...parameters: never[]) => unknown;
type Timer = ReturnType<typeof setTimeout>;

interface ReloaderHost {
  readonly props: { readonly params?: Params | null };
  readonly problems: Reporter;
  readonly isConnected: boolean;
  readonly isUserActing: boolean;
  requestUpdate(): void;
}

/**
 * Decides when rows are loaded again because `dataSource`, `loadChildren` or `params` has changed.
 *
 * A new function may mean other data, so the first one is asked at once, and those that follow it
 * closely are asked when they rest. But a function that sets state causes a render, and so another
 * function, whenever it is asked. Such an echo shows in that it repeats: two reloads in a row give
 * the same rows and are each followed by as many new functions. Only then is the last one not asked
 * until more rows are needed.
 */
export class Reloader<F extends Load> {
  private given?: F;
  private params?: Params | null;
  private content?: string;
  private bound?: F;
  private noted?: unknown;
  private round?: Round;
  private previous?: Round;
  private suspectedEchoes = 0;
  private wasLoading = false;
  private timers: Partial<Record<'rest' | 'longest' | 'echo' | 'patience', Timer>> = {};

  /** The last argument of the function that `read` gives is the one that takes `params`. */
  constructor(
    private readonly host: ReloaderHost,
    private readonly read: () => F | null | undefined,
    private readonly rows: () => Reloadable,
  ) {}

  /** The function to call. It is another one whenever the data may be other. */
  get load(): F | undefined {
    const given = this.read() ?? undefined;
    const { params } = this.host.props;
    this.given = given ?? this.given;
    if (!given || params == null) return given;
    if (params !== this.params) {
      const content = contentOf(params);
      if (!this.bound || content !== this.content) this.bound = this.withParams(params);
      this.params = params;
      this.content = content;
    }
    return this.bound;
  }

  /** Call on each update, of which there must be one when loading ends. */
  sync(): void {
    const { host, load } = this;
    // `params` may have been changed in place, which the rows learn with another update.
    this.params = undefined;
    if (this.load !== load) queueMicrotask(() => host.requestUpdate());
    const isCircular = (): boolean =>
      host.props.params != null && contentOf(host.props.params) === undefined;
    host.problems.check('params', 'give plain data that does not refer to itself.', isCircular);
    const { loading } = this.rows();
    if (this.round && this.wasLoading && !loading) {
      this.after('echo', ECHO_MS);
      this.after('rest', REST_MS, () => this.decide(true));
    }
    this.wasLoading = loading;
    if (!load || load === this.noted || !host.isConnected || this.rows().isCurrent) return;
    this.noted = load;
    this.noteChange();
  }

  /** Ends all waiting. The next `sync` looks at the function anew. */
  stop(): void {
    for (const timer of Object.values(this.timers)) clearTimeout(timer);
    this.timers = {};
    this.round = this.previous = this.noted = undefined;
    this.suspectedEchoes = 0;
  }

  private withParams(params: Params): F {
    const load: Load = (...parameters) => {
      const options = { ...(parameters.pop() as object | undefined), params };
      return this.given!(...parameters, options as never);
    };
    return load as F;
  }

  private noteChange(): void {
    const { round, timers, host } = this;
    if (!round) return this.reload(true);
    round.changes++;
    if (!this.wasLoading && !timers.echo) round.lateChanges++;
    round.hasOtherCause ||= host.isUserActing || host.props.params != null;
    this.after('rest', REST_MS, () => this.decide(true));
    if (!timers.longest) this.after('longest', LONGEST_WAIT_MS, () => this.decideIfRestless());
  }

  /** Only many late changes count as restless, since echoes are few and come at once. */
  private decideIfRestless(): void {
    if (this.round!.lateChanges > 2) this.decide(false);
  }

  private decide(isAtRest: boolean): void {
    const rows = this.rows();
    const round = this.round!;
    this.wasLoading = rows.loading;
    if (rows.loading) {
      if (rows.isCurrent) return;
      // A load is aborted only for a change that cannot be its own echo, or none would ever end.
      const mayAbort = !this.previous || (isAtRest && round.hasOtherCause);
      if (mayAbort) this.reload(isAtRest);
      else if (!this.timers.patience) this.after('patience', PATIENCE_MS, () => this.reload(false));
      return;
    }
    if (rows.isCurrent) return this.finish();
    round.answer = contentOf(rows.answer) ?? '';
    if (isAtRest && this.isEcho(round)) this.finish();
    else this.reload(isAtRest);
  }

  private isEcho(round: Round): boolean {
    const { previous } = this;
    if (round.hasOtherCause) this.suspectedEchoes = 0;
    if (round.hasOtherCause || previous?.answer === undefined) return false;
    if (previous.hasOtherCause || previous.hasAborted) return false;
    const isLate = round.lateChanges + previous.lateChanges > 0;
    const repeats = !isLate && round.changes === previous.changes;
    const isSame = round.answer === previous.answer;
    // A server may stamp each reply, and a slow page may render late.
    if (repeats || isSame) this.suspectedEchoes++;
    return (repeats && isSame) || this.suspectedEchoes >= MAX_SUSPECTED_ECHOES;
  }

  private reload(isAtRest: boolean): void {
    for (const name of ['longest', 'patience'] as const) this.clear(name);
    this.previous = this.round;
    const hasAborted = this.rows().loading;
    this.round = { changes: 0, lateChanges: 0, hasOtherCause: !isAtRest, hasAborted };
    this.after('rest', REST_MS, () => this.decide(true));
    if (!this.rows().isCurrent) this.rows().reload();
    this.wasLoading = this.rows().loading;
  }

  private finish(): void {
    const { noted } = this;
    this.stop();
    this.noted = noted;
  }

  private after(name: keyof typeof this.timers, delay: number, action?: () => void): void {
    this.clear(name);
    this.timers[name] = setTimeout(() => {
      this.clear(name);
      action?.();
    }, delay);
  }

  private clear(name: keyof typeof this.timers): void {
    clearTimeout(this.timers[name]);
    this.timers[name] = undefined;
  }
}
