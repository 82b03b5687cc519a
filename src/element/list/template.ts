import { reader, textOf } from '../../collection-view/accessor.js';

const PLACEHOLDER = /\{\{([^{}]*)\}\}/g;

/** Elements that run, load or rewrite something because of their text or attributes. */
const ACTIVE = 'script, style, iframe, frame, object, embed, base, meta, link, animate, set';

const URL_ATTRIBUTE = /^(href|xlink:href|src|action|formaction|poster|ping)$/i;

/** The attributes of HTML that are on whenever they are there, whatever their text. */
const BOOLEAN_ATTRIBUTES = new Set(
  `allowfullscreen async autofocus autoplay checked controls default defer disabled
  disablepictureinpicture disableremoteplayback formnovalidate hidden inert ismap itemscope loop
  multiple muted nomodule novalidate open playsinline readonly required reversed selected switch
  webkitdirectory`.split(/\s+/),
);

/** The text of a value that turns such an attribute off. Data read from CSV holds only text. */
const OFF = /^\s*(false|0|NaN)?\s*$/i;

/** Attributes whose property is a boolean although their text counts. */
const ENUMERATED = /^(draggable|spellcheck|translate|autocorrect)$/;

const samples = new WeakMap<CustomElementConstructor, Element>();

/** A custom element's attribute is boolean if the property of that name is. */
function isBoolean({ localName }: Element, name: string): boolean {
  if (BOOLEAN_ATTRIBUTES.has(name)) return true;
  const definition = customElements.get(localName);
  if (!definition || ENUMERATED.test(name)) return false;
  if (!samples.has(definition)) samples.set(definition, document.createElement(localName));
  const property = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return typeof Reflect.get(samples.get(definition)!, property) === 'boolean';
}

function fill(text: string, item: unknown): string {
  return text.replace(PLACEHOLDER, (_, path: string) => textOf(reader(path.trim())(item)));
}

/** Browsers skip blanks and control characters in a scheme. */
function isScriptUrl(element: Element, url: string): boolean {
  const scheme = /^(javascript|vbscript|data):/i.exec(url.replace(/[^!-~]/g, ''))?.[1];
  return !!scheme && !(scheme.toLowerCase() === 'data' && element.localName === 'img');
}

function fillAttributes(element: Element, item: unknown): void {
  for (const attribute of [...element.attributes]) {
    const { name } = attribute;
    if (!attribute.value.includes('{{')) continue;
    const value = fill(attribute.value, item);
    const unsafe =
      element.matches(ACTIVE) ||
      /^on/i.test(name) ||
      (URL_ATTRIBUTE.test(name) && isScriptUrl(element, value));
    const isOff = OFF.test(value) && isBoolean(element, name);
    if (unsafe || isOff) element.removeAttributeNode(attribute);
    // A strict Content Security Policy forbids the attribute, and allows the object model.
    else if (name === 'style') (element as HTMLElement).style.cssText = value;
    else attribute.value = value;
  }
}

/**
 * A copy of the template with each `{{path}}` replaced by the item's value; `{{.}}` is the item.
 * Values stay text: an attribute that would become a handler or a script URL is dropped.
 * So is a boolean attribute whose value is false, zero or blank.
 */
export function fillTemplate(template: HTMLTemplateElement, item: unknown): DocumentFragment {
  // Filled while still inert, so that nothing loads or upgrades with a placeholder in it.
  const copy = template.content.cloneNode(true);
  const walker = document.createTreeWalker(copy, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node.nodeType === Node.ELEMENT_NODE) fillAttributes(node as Element, item);
    else if (!node.parentElement?.closest(ACTIVE))
      node.nodeValue = fill(node.nodeValue ?? '', item);
  }
  return copy as DocumentFragment;
}

const renderers = new WeakMap<HTMLTemplateElement, (item: unknown) => DocumentFragment>();

/** A renderer for the child `<template>` that matches the selector, if there is one. */
export function templateRenderer(
  parent: Element,
  selector = '[slot="item"]',
): ((item: unknown) => DocumentFragment) | undefined {
  const template = parent.querySelector<HTMLTemplateElement>(`:scope > template${selector}`);
  if (!template) return undefined;
  if (!renderers.has(template)) renderers.set(template, (item) => fillTemplate(template, item));
  return renderers.get(template);
}
