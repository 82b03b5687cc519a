import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { textOf, type Accessor } from '../../collection-view/accessor.js';
import { guardFor } from '../../collection-view/guard.js';
import { guardTest, type Predicate } from '../../collection-view/predicate.js';
import type { Reporter } from '../../rows/reporter.js';
import { emitError, misuse, type XErrorEvent } from '../events.js';
import { ALERT, CLOSE, icon } from '../icons.js';
import { Misuse } from '../misuse.js';
import type { Words } from '../strings/words.js';

type Host = ReactiveElement & { words: Words<'retry' | 'close' | 'loadFailed'> };

interface Notice {
  message: string;
  retry?: () => void;
}

/**
 * Makes failures visible: the latest one shows as a message, and each fires `x-error`.
 * The message of a misuse goes when that is put right: by default, when its property has changed and
 * the update has found no fault with it.
 */
export class Problems implements Reporter {
  private shown?: Notice;
  /** Messages that outlast new data. The latest shows when `shown` is not set. */
  private kept: Notice[] = [];
  private readonly reported = new Set<string>();
  /** By message: whether each misuse still lasts. */
  private readonly misuses = new Map<string, () => boolean>();
  /** Turns a path or a function into one that reads a blank where a getter or the function throws. */
  readonly guardReader = guardFor((error) => this.reportOnce(error));

  /** `failedFetch` shows for as long as it lasts, when nothing else does. */
  constructor(
    private readonly host: Host,
    private readonly failedFetch: () => { error: Error; retry(): void } | undefined,
  ) {
    // A misuse that was fired without `report` may be shown by its message, and must end too.
    host.addEventListener('x-error', (event) => {
      const { error } = (event as Partial<XErrorEvent>).detail ?? {};
      const isOwn = event.composedPath()[0] === host;
      if (isOwn && error && !this.misuses.has(error.message)) this.watch(error);
    });
    host.addController({
      hostUpdated: () => {
        // Deferred, since drawing the rows may find the misuse again.
        if (this.misuses.size) queueMicrotask(() => this.dropResolved());
      },
    });
  }

  get message(): string | undefined {
    return this.top?.message;
  }

  private get top(): Notice | undefined {
    return this.shown ?? this.kept.at(-1);
  }

  /** Fires `x-error` and shows the error. */
  report(thrown: unknown, retry?: () => void): void {
    this.show(emitError(this.host, thrown).message, retry);
  }

  /** Shows a message without an event, for a failure that has had its own. */
  show(message: string, retry?: () => void): void {
    this.shown = { message, retry };
    this.host.requestUpdate();
  }

  /** Shows a message about something that the user entered. New data does not clear it. */
  keep(message: string, retry?: () => void): void {
    this.withdraw(message);
    this.kept.push({ message, retry });
    this.dismiss();
  }

  /** Takes back a kept message. */
  withdraw(message: string): void {
    this.kept = this.kept.filter((notice) => notice.message !== message);
    this.host.requestUpdate();
  }

  /** Reports an error that drawing would meet again and again. It is safe during an update. */
  reportOnce(thrown: unknown, lasts?: () => boolean): void {
    const message = thrown instanceof Error ? thrown.message : textOf(thrown);
    this.watch(thrown, lasts);
    if (this.reported.has(message) || this.reported.size > 9) return;
    this.reported.add(message);
    queueMicrotask(() => {
      this.report(thrown);
    });
  }

  /** Reports a misuse once if `isWrong` holds, and shows it for as long as it does. */
  check(property: string, hint: string, isWrong: () => unknown): void {
    if (isWrong()) this.reportOnce(this.misuse(property, hint), () => !!isWrong());
  }

  /** The error for a misused property of the host. It is not reported yet. */
  misuse(property: string, hint: string): TypeError {
    return misuse(this.host, property, hint);
  }

  /** Wraps a caller's function: when it throws, that is reported once and the fallback returned. */
  guard<A, R>(callback: (argument: A) => R, fallback: R): (argument: A) => R {
    return (argument) => {
      try {
        return callback(argument);
      } catch (error) {
        this.reportOnce(error);
        return fallback;
      }
    };
  }

  /** Guards a filter. An item for which it throws does not pass. */
  guardTest<T>(test: Predicate<T>): Predicate<T> {
    return guardTest(test, (error) => this.reportOnce(error));
  }

  /** As `guardReader`, but a path stays a path, which can be written to. */
  guardAccessor<A extends Accessor<never> | undefined>(accessor: A): A {
    return typeof accessor === 'function' ? (this.guardReader(accessor) as A) : accessor;
  }

  /** Starts afresh, for new data. */
  clear(): void {
    this.reported.clear();
    this.misuses.clear();
    this.dismiss();
  }

  render(): TemplateResult | typeof nothing {
    const { words } = this.host;
    const failure = this.failedFetch();
    const notice =
      this.top ??
      (failure && {
        ...failure,
        message: words.say('loadFailed', { reason: failure.error.message }),
      });
    if (!notice) return nothing;
    const { message, retry } = notice;
    const leave = (): void => {
      this.dismiss();
      this.withdraw(message);
      this.host.focus();
    };
    const again = (): void => {
      leave();
      retry?.();
    };
    return html`<div class="problem" part="error" role="alert">
      ${icon(ALERT)}<span>${message}</span>
      ${retry ? html`<button class="button" @click=${again}>${words.say('retry')}</button>` : nothing}
      <button
        class="icon-button"
        aria-label=${words.say('close')}
        ?hidden=${!this.top}
        @click=${leave}
      >
        ${icon(CLOSE)}
      </button>
    </div>`;
  }

  private watch(error: unknown, lasts?: () => boolean): void {
    if (!(error instanceof Misuse)) return;
    const { message, property } = error;
    const read = (): unknown => Reflect.get(this.host, property);
    const value = lasts ?? read();
    this.misuses.set(message, lasts ?? (() => Object.is(read(), value)));
  }

  private dropResolved(): void {
    // An update that is due may find the misuse again.
    if (this.host.isUpdatePending) return;
    for (const [message, lasts] of this.misuses) {
      if (lasts()) continue;
      this.misuses.delete(message);
      this.reported.delete(message);
      if (message === this.shown?.message) this.dismiss();
    }
  }

  private dismiss(): void {
    if (this.shown) this.host.requestUpdate();
    this.shown = undefined;
  }
}
