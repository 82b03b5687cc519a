import type { Description } from './description.js';
import { equal } from './equal.js';

/** Deep enough for the options of a column. */
const SETTINGS_DEPTH = 4;

/** Carries an application's values to an element, and the user's changes back. */
export class Binding {
  private readonly state: Record<string, unknown>;
  private readonly given = new Map<string, unknown>();
  private readonly defaults = new Map<string, unknown>();
  private readonly watchers = new Set<{ name: string; heard: unknown }>();

  constructor(
    readonly element: HTMLElement,
    readonly description: Description,
  ) {
    this.state = element as unknown as Record<string, unknown>;
  }

  /** Sets a property. `undefined` puts back what the element had before. */
  set(name: string, value: unknown): void {
    const current = this.state[name];
    const isFirst = !this.defaults.has(name);
    if (value === undefined && isFirst) return;
    if (isFirst) this.defaults.set(name, name === 'items' ? null : current);
    const next = value === undefined ? this.defaults.get(name) : value;
    // A model often comes back as the element reported it.
    const isEcho = name in this.description.models && !isFirst && equal(next, current, 1);
    if (!isEcho) this.state[name] = next;
    // The same items in a new array: the application may have changed them in place.
    else if (name === 'items' && next !== current) this.refresh();
    for (const watcher of this.watchers)
      if (watcher.name === name) watcher.heard = this.state[name];
  }

  /** Takes the values of a render, in which arrays and callbacks may be new though unchanged. */
  update(values: Record<string, unknown>): void {
    for (const name of this.description.properties) {
      const value = values[name];
      const before = this.given.get(name);
      this.given.set(name, value);
      if (!equal(value, before, name === 'items' ? 0 : SETTINGS_DEPTH)) this.set(name, value);
    }
  }

  /** Ties the element to the form with this id. As on native fields, the property is read-only. */
  setForm(id: unknown): void {
    const { element } = this;
    if (typeof id !== 'string') element.removeAttribute('form');
    else if (element.getAttribute('form') !== id) element.setAttribute('form', id);
  }

  refresh(): void {
    (this.element as { refresh?(): void }).refresh?.();
  }

  /** Hears the element's own events, and not those that bubble from controls inside it. */
  listen(type: string, listener: (event: Event) => void): () => void {
    const onEvent = (event: Event): void => {
      if (event.target === this.element) listener(event);
    };
    this.element.addEventListener(type, onEvent);
    return () => this.element.removeEventListener(type, onEvent);
  }

  /** Tells the listener each new value that the user gives a model, while that is wanted. */
  watch(
    name: string,
    listener: (value: unknown) => void,
    isWanted = (): boolean => true,
  ): () => void {
    const watcher = { name, heard: this.state[name] };
    const tell = (): void => {
      if (isWanted()) listener((watcher.heard = this.state[name]));
    };
    const tellIfNew = (): void => {
      if (isWanted() && !equal(this.state[name], watcher.heard, SETTINGS_DEPTH)) tell();
    };
    // A layout has many parts, and any one of them may be what changed.
    const stops = this.description.models[name].map((type) =>
      this.listen(type, type === 'x-layout-change' ? tellIfNew : tell),
    );
    if (name === 'checked') stops.push(this.listenToGroup(tellIfNew));
    this.watchers.add(watcher);
    stops.push(() => this.watchers.delete(watcher));
    return () => stops.forEach((stop) => stop());
  }

  /** Like a radio button, a toggle that another one releases fires nothing itself. */
  private listenToGroup(check: () => void): () => void {
    const { element } = this;
    const onInput = (event: Event): void => {
      if (this.state.group && event.target !== element) check();
    };
    element.ownerDocument.addEventListener('input', onInput, true);
    return () => element.ownerDocument.removeEventListener('input', onInput, true);
  }
}
