import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { languageTag } from '../../collection-view/language-tag.js';
import { windowOf } from '../window.js';
import { plainNumber } from '../../values/plain-number.js';
import { registry, type Phrase } from './registry.js';

/** The element and the hosts of the shadow roots around it, innermost first. */
function* hostChain(element: Element): Generator<Element> {
  for (
    let host: Element | undefined = element;
    host;
    host = (host.getRootNode() as ShadowRoot).host
  ) {
    // A detached <a> is a root whose `host` is text.
    if (!host.nodeType) return;
    yield host;
  }
}

/** The language of the nearest `lang`; when that names none, the browser's. */
function languageOf(element: Element): string {
  let given: string | null | undefined;
  for (const host of hostChain(element)) given ||= host.closest('[lang]')?.getAttribute('lang');
  return languageTag(given) ?? languageTag(windowOf(element).navigator.language) ?? 'en';
}

/** Without a tag, the form of the built-in English. */
function pluralForm(count: number, tag: string): Intl.LDMLPluralRule {
  if (tag) return new Intl.PluralRules(tag).select(count);
  return count === 1 ? 'one' : 'other';
}

/** Gives an element its words in the language of the nearest `lang`, and updates it on a change. */
export class Words<K extends string> implements ReactiveController {
  /** A valid language tag, for `Intl`. */
  lang = 'en';
  private readonly english: Record<string, Phrase>;
  private observer?: MutationObserver;

  constructor(
    private readonly host: ReactiveElement,
    english: Record<K, Phrase>,
  ) {
    this.english = { ...english };
    host.addController(this);
  }

  private readonly redraw = (): void => {
    this.lang = languageOf(this.host);
    this.host.requestUpdate();
  };

  hostConnected(): void {
    registry.listeners.add(this.redraw);
    this.observer = new MutationObserver(this.redraw);
    for (const host of hostChain(this.host)) {
      this.observer.observe(host.getRootNode(), { attributeFilter: ['lang'], subtree: true });
    }
    this.redraw();
  }

  hostDisconnected(): void {
    registry.listeners.delete(this.redraw);
    this.observer?.disconnect();
  }

  /** Adds English words, as a feature brings them. Returns itself, typed to say them too. */
  with<More extends string>(english: Record<More, Phrase>): Words<K | More> {
    Object.assign(this.english, english);
    return this;
  }

  /** The phrase with its placeholders filled. Numbers are formatted for the language. */
  say(key: K, values: Record<string, string | number> = {}): string {
    let tag = this.lang.toLowerCase();
    while (tag && !registry.tables.get(tag)?.[key]) tag = tag.replace(/-?[^-]*$/, '');
    const phrase = registry.tables.get(tag || 'en')?.[key] ?? this.english[key];
    const text =
      typeof phrase === 'string'
        ? phrase
        : (phrase[pluralForm(Number(values.count), tag)] ?? phrase.other);
    return text.replace(/\{(\w+)\}/g, (placeholder: string, name: string) => {
      const value = values[name];
      return typeof value === 'number'
        ? (plainNumber(value, this.lang) ?? value.toLocaleString(this.lang))
        : (value ?? placeholder);
    });
  }
}
