import { Misuse } from './misuse.js';

/** Fired when a load, a callback or a command fails, or a property is misused. */
export type XErrorEvent = CustomEvent<{ error: Error }>;

/**
 * Fires a bubbling `x-*` event. Those named `x-before-*` can be cancelled.
 * Returns false when a listener cancelled it.
 */
export function emit(target: EventTarget, type: `x-${string}`, detail: object = {}): boolean {
  const cancelable = type.startsWith('x-before-');
  return target.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }),
  );
}

/** Fires `input` then `change`, as a native control does after a user's action. */
export function emitValueChange(host: HTMLElement): void {
  host.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  host.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Fires `x-error` for whatever was thrown, and returns it as an Error to show. */
export function emitError(host: HTMLElement, thrown: unknown): Error {
  // What another window throws is no instance of this one's Error.
  const isError =
    thrown instanceof Error ||
    / (Error|DOMException)]/.test(Object.prototype.toString.call(thrown));
  const error = isError ? (thrown as Error) : new Error(String(thrown), { cause: thrown });
  emit(host, 'x-error', { error });
  return error;
}

/** The error for a misused property: it names the tag, the property and the remedy. */
export function misuse(host: Element, property: string, hint: string): TypeError {
  return new Misuse(host, property, hint);
}

/** Whether a user's action is being handled, which includes the render that it causes. */
export function isUserActing(host: Element): boolean {
  const type = host.ownerDocument.defaultView?.event?.type ?? '';
  return /^(?:click|dblclick|change|input|submit|key|pointer(?:down|up)|popstate)/.test(type);
}

/** Whether the key belongs to an input method. Safari reports the confirming Enter as code 229 only. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** A listener for the events of an inner input, which must not leak out of the control. */
export function keepInside(event: Event): void {
  event.stopPropagation();
}
