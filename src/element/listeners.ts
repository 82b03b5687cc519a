/**
 * The type of `addEventListener` and `removeEventListener` for an element with the event map `M`.
 * Declare both in an interface beside the class.
 */
export interface ListenerMethod<E, M> {
  <K extends keyof M>(
    type: K,
    listener: (this: E, event: M[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  <K extends keyof HTMLElementEventMap>(
    type: K,
    listener: (this: E, event: HTMLElementEventMap[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  (
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
}
