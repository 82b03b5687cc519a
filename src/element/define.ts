import type { CSSResult, ReactiveElement } from '@lit/reactive-element';
import { internalsOf } from './internals.js';

/** A style sheet serves one document, so an element that moves to another gets its styles anew. */
function restyle(this: ReactiveElement): void {
  const view = this.ownerDocument.defaultView;
  const { elementStyles, shadowRootOptions } = this.constructor as typeof ReactiveElement;
  if (!view || !elementStyles) return;
  // Lit would give a root that it makes the sheets of the first document, which throws.
  const root = ((this as { renderRoot?: Node }).renderRoot ??=
    this.attachShadow(shadowRootOptions)) as ShadowRoot;
  root.adoptedStyleSheets = elementStyles.map((style) => {
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync((style as CSSResult).cssText);
    return sheet;
  });
}

/** Registers a tag, unless another copy of the library did or there is no DOM. */
export function define(tag: string, constructor: CustomElementConstructor): void {
  const registry = globalThis.customElements as CustomElementRegistry | undefined;
  if (!registry || registry.get(tag)) return;
  Object.assign(constructor.prototype as object, { adoptedCallback: restyle });
  // At once, since a document that lacks the tag would refuse.
  (constructor as Partial<typeof ReactiveElement>).addInitializer?.(internalsOf);
  registry.define(tag, constructor);
}
