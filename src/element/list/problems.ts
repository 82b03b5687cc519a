import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import type { Accessor } from '../../collection-view/accessor.js';
import { emitError } from '../events.js';
import { ALERT, CLOSE, icon } from '../icons.js';
import type { Words } from '../strings/words.js';

type Host = ReactiveElement & { words: Words<'retry' | 'close'> };

/** Makes failures visible: the latest one shows as a message, and each fires `x-error`. */
export class Problems {
  private shown?: { message: string; retry?: () => void };
  private readonly reported = new Set<string>();
  private readonly guards = new WeakMap<object, unknown>();

  constructor(private readonly host: Host) {}

  get message(): string | undefined {
    return this.shown?.message;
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

  /** Reports an error that drawing would meet again and again. It is safe during an update. */
  reportOnce(thrown: unknown): void {
    const id = String(thrown);
    if (this.reported.has(id) || this.reported.size > 9) return;
    this.reported.add(id);
    queueMicrotask(() => {
      this.report(thrown);
    });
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

  /** Guards an accessor. The same function always gets the same guard, so they compare by identity. */
  guardAccessor<A extends Accessor<never> | undefined>(accessor: A): A {
    if (typeof accessor !== 'function') return accessor;
    if (!this.guards.has(accessor)) this.guards.set(accessor, this.guard(accessor, undefined));
    return this.guards.get(accessor) as A;
  }

  /** Starts afresh, for new data. */
  clear(): void {
    this.reported.clear();
    this.dismiss();
  }

  render(): TemplateResult | typeof nothing {
    if (!this.shown) return nothing;
    const { message, retry } = this.shown;
    const { words } = this.host;
    const leave = (): void => {
      this.dismiss();
      this.host.focus();
    };
    const again = (): void => {
      leave();
      retry?.();
    };
    return html`<div class="problem" part="error" role="alert">
      ${icon(ALERT)}<span>${message}</span>
      ${retry ? html`<button class="button" @click=${again}>${words.say('retry')}</button>` : nothing}
      <button class="icon-button" aria-label=${words.say('close')} @click=${leave}>
        ${icon(CLOSE)}
      </button>
    </div>`;
  }

  private dismiss(): void {
    if (this.shown) this.host.requestUpdate();
    this.shown = undefined;
  }
}
