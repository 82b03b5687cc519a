/** A CSS selector, an element class, or a test. */
export type ElementMatcher<E extends Element = Element> =
  string | (abstract new () => E) | ((element: Element) => unknown);

function toTest(matcher: ElementMatcher): (element: Element) => unknown {
  if (typeof matcher === 'string') return (element) => element.matches(matcher);
  if (typeof matcher !== 'function') {
    throw new TypeError('Expected a CSS selector, an element class or a function.');
  }
  return matcher === Element || matcher.prototype instanceof Element
    ? (element) => element instanceof matcher
    : (matcher as (element: Element) => unknown);
}

/** The parent in the tree that is drawn: a slot, an element or a shadow root's host. */
export function drawnParent(node: Node): Element | null {
  const parent = (node as Partial<Element>).assignedSlot ?? node.parentNode ?? node;
  if (parent.nodeType === Node.DOCUMENT_FRAGMENT_NODE) {
    return (parent as Partial<ShadowRoot>).host ?? null;
  }
  return parent !== node && parent.nodeType === Node.ELEMENT_NODE ? (parent as Element) : null;
}

function drawnChildren(parent: ParentNode): Iterable<Element> {
  const slot = parent as Partial<HTMLSlotElement>;
  return slot.assignedNodes?.().length
    ? (slot.assignedElements?.() ?? [])
    : (slot.shadowRoot ?? parent).children;
}

/** The nearest matching element around a node, through slots and shadow roots. */
export function findAncestor<E extends Element = HTMLElement>(
  node: Node,
  matcher: ElementMatcher<E>,
): E | null {
  const test = toTest(matcher);
  let ancestor = drawnParent(node);
  while (ancestor && !test(ancestor)) ancestor = drawnParent(ancestor);
  return ancestor as E | null;
}

/** The matching elements drawn inside a root, in order, through open shadow roots and slots. */
export function findDescendants<E extends Element = HTMLElement>(
  root: ParentNode,
  matcher: ElementMatcher<E> = '*',
): E[] {
  const test = toTest(matcher);
  const found: E[] = [];
  const visit = (parent: ParentNode): void => {
    for (const child of drawnChildren(parent)) {
      if (test(child)) found.push(child as E);
      visit(child);
    }
  };
  visit(root);
  return found;
}

/** The innermost matching element at a point of the viewport, through open shadow roots and slots. */
export function findFromPoint<E extends Element = HTMLElement>(
  x: number,
  y: number,
  matcher: ElementMatcher<E> = '*',
  root: DocumentOrShadowRoot = document,
): E | null {
  let hit = root.elementFromPoint(x, y);
  while (hit?.shadowRoot) {
    const inner = hit.shadowRoot.elementFromPoint(x, y);
    if (inner?.getRootNode() !== hit.shadowRoot) break;
    hit = inner;
  }
  return hit && (toTest(matcher)(hit) ? (hit as E) : findAncestor(hit, matcher));
}

/** The focused element, inside whatever open shadow roots. */
export function deepActiveElement(root: DocumentOrShadowRoot = document): HTMLElement | undefined {
  const active = root.activeElement as HTMLElement | null;
  return (active?.shadowRoot && deepActiveElement(active.shadowRoot)) ?? active ?? undefined;
}
