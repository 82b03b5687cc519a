// Draws the toggle and the file selector, whose size budgets have no room for Lit's templates.

/** Falsy values remove an attribute. A name that starts with `on` sets that event handler. */
type Attributes = Record<string, unknown>;

export interface Tag {
  name: string;
  attributes: Attributes;
  children: Child[];
}

/** Text is always text. A falsy child draws nothing and keeps its place for a later one. */
export type Child = Tag | Node | string | false | 0 | null | undefined;

const SVG = 'http://www.w3.org/2000/svg';

const drawnFrom = new WeakMap<Node, Tag>();
const drawnIn = new WeakMap<Node, ChildNode[]>();

export function tag(name: string, attributes: Attributes, ...children: Child[]): Tag {
  return { name, attributes, children };
}

function drawTag(now: Tag, old?: ChildNode): Element {
  const { name, attributes, children } = now;
  const element =
    old && drawnFrom.get(old)?.name === name
      ? (old as Element)
      : /^(svg|path)$/.test(name)
        ? document.createElementNS(SVG, name)
        : document.createElement(name);
  const before = drawnFrom.get(element)?.attributes;
  for (const key in { ...before, ...attributes }) {
    const value = attributes[key];
    if (value === before?.[key]) continue;
    if (key.startsWith('on')) Reflect.set(element, key, value);
    else if (value) element.setAttribute(key, String(value));
    else element.removeAttribute(key);
  }
  drawnFrom.set(element, now);
  draw(element, children);
  return element;
}

function drawChild(child: Child, old?: ChildNode): ChildNode {
  if (child && typeof child === 'object') {
    return 'nodeType' in child ? (child as ChildNode) : drawTag(child, old);
  }
  const text = old instanceof Text ? old : new Text();
  if (text.data !== (child || '')) text.data = child || '';
  return text;
}

/** Makes the parent show the children. Elements are reused by position, and so keep their focus. */
export function draw(parent: ParentNode, children: Child[]): void {
  const olds = drawnIn.get(parent) ?? [];
  const nodes = children.map((child, index) => drawChild(child, olds[index]));
  for (const old of olds) if (old.parentNode === parent && !nodes.includes(old)) old.remove();
  nodes.forEach((node, index) => {
    const next = index ? nodes[index - 1].nextSibling : parent.firstChild;
    if (next !== node) parent.insertBefore(node, next);
  });
  drawnIn.set(parent, nodes);
}
