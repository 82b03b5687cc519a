// Finds things as a user does: by role and visible text, through shadow roots and slots.
import { nextFrame } from '@open-wc/testing';

const IMPLICIT_ROLES = {
  BUTTON: 'button',
  SECTION: 'region',
  SELECT: 'combobox',
  TEXTAREA: 'textbox',
};
const INPUT_ROLES = { checkbox: 'checkbox', radio: 'radio', search: 'searchbox' };

function renderedChildren(node) {
  const assigned = node.assignedNodes?.();
  return assigned?.length ? assigned : [...(node.shadowRoot ?? node).childNodes];
}

function* renderedElements(root) {
  for (const child of renderedChildren(root)) {
    if (child.nodeType !== Node.ELEMENT_NODE) continue;
    yield child;
    yield* renderedElements(child);
  }
}

function roleOf(element) {
  const implicit =
    element.tagName === 'INPUT'
      ? (INPUT_ROLES[element.type] ?? 'textbox')
      : IMPLICIT_ROLES[element.tagName];
  return element.getAttribute('role') ?? implicit;
}

function rawText(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (node.nodeType !== Node.ELEMENT_NODE) return '';
  const { display } = getComputedStyle(node);
  if (display === 'none') return '';
  const text = renderedChildren(node).map(rawText).join('');
  return display === 'inline' || display === 'contents' ? text : ` ${text} `;
}

/** The rendered text of an element, with white space folded. */
export const textOf = (element) => rawText(element).replace(/\s+/g, ' ').trim();

const nameOf = (element) => element.getAttribute('aria-label') ?? textOf(element);

/** The shown elements with a role, and optionally a name (text or a pattern), in DOM order. */
export function allByRole(root, role, name?) {
  const named = (element) =>
    name instanceof RegExp ? name.test(nameOf(element)) : nameOf(element) === name;
  return [...renderedElements(root)].filter(
    (element) =>
      roleOf(element) === role &&
      element.checkVisibility() &&
      (name === undefined || named(element)),
  );
}

/** The first shown element with a role and name; throws when there is none. */
export function byRole(root, role, name?) {
  const [found] = allByRole(root, role, name);
  if (found) return found;
  const names = allByRole(root, role).map(nameOf);
  throw new Error(`No ${role} named ${name}. Shown: ${JSON.stringify(names)}`);
}

export const allByPart = (root, part) =>
  [...renderedElements(root)].filter((element) => element.part.contains(part));

/** The focused element, inside whatever shadow root. */
export function focused() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** Repeats an assertion every frame until it holds, and returns its result. */
export async function eventually(assertion, timeout = 8000) {
  const deadline = performance.now() + timeout;
  for (;;) {
    try {
      return await assertion();
    } catch (error) {
      if (performance.now() > deadline) throw error;
      await nextFrame();
    }
  }
}

/** Collects the events of the given types that reach the target. */
export function record(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(type, (event) => events.push(event));
  return events;
}

export function deepFreeze(value) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** A promise that the test settles. */
export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}
