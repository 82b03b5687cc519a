// Drives an <x-tree-view> as a user does, and hides its shadow DOM from the tests.
import { expect, fixture, nextFrame } from '@open-wc/testing';
import '../../src/tree-view/index.js';
import {
  allByPart,
  allByRole,
  byRole,
  deepFreeze,
  deferred,
  eventually,
  focused,
  record,
  textOf,
} from './dom.js';
import { click, hover, mouseDown, mouseUp, pointIn } from './input.js';

/** An item whose key is its name in lower case. Text among its children stands for a leaf. */
export const node = (name, ...children) => ({
  id: name.toLowerCase(),
  name,
  ...(children.length && {
    children: children.map((child) => (typeof child === 'string' ? node(child) : child)),
  }),
});

export const food = () =>
  deepFreeze([
    node('Fruit', 'Pear', node('Citrus', 'Lime', 'Lemon'), 'Apple'),
    node('Vegetables', 'Leek', 'Carrot'),
    node('Bread'),
  ]);

export const TOP = 'Fruit Vegetables Bread';
export const ALL = 'Fruit .Pear .Citrus ..Lime ..Lemon .Apple Vegetables .Leek .Carrot Bread';

/** The same tree as a flat list, by `parent`. */
export const flatten = (items, parent = null) =>
  items.flatMap(({ children = [], ...item }) => [
    { ...item, parent },
    ...flatten(children, item.id),
  ]);

/** Folders `F0`, `F1`, … with leaves `F0-0`, `F0-1`, … */
export const folders = (count, size) =>
  Array.from({ length: count }, (_, a) =>
    node(`F${a}`, ...Array.from({ length: size }, (_, b) => `F${a}-${b}`)),
  );

const stub = ({ children, ...item }) => ({ ...item, folder: !!children });

/** Serves a nested tree level by level. With `manual`, a request waits for the test to `answer` it. */
export function lazySource(items = food(), { manual = false } = {}) {
  const childrenOf = (key, list = source.data) =>
    list.flatMap(({ id, children = [] }) => (id === key ? children : childrenOf(key, children)));
  const source = {
    data: items,
    requests: [],
    get keys() {
      return source.requests.map(({ key }) => key);
    },
    /** The newest request for a key, once it has been made. */
    request: (key) =>
      eventually(
        () =>
          source.requests.findLast((each) => each.key === key) ??
          expect.fail(`No request for ${key}`),
      ),
    answer: async (key) => (await source.request(key)).answer(),
    properties: {
      items: items.map(stub),
      hasChildren: 'folder',
      loadChildren({ id }, { signal }) {
        const reply = deferred();
        const answer = () => reply.resolve(childrenOf(id).map(stub));
        source.requests.push({ key: id, signal, answer, ...reply });
        if (!manual) answer();
        return reply.promise;
      },
    },
  };
  return source;
}

const labelOf = (row) => textOf(allByPart(row, 'label')[0]);

export class TreeViewHarness {
  constructor(element) {
    this.element = element;
    this.errors = record(element, 'x-error');
    this.selections = record(element, 'x-selection-change');
    this.changes = record(element, 'x-items-change');
  }

  get scroller() {
    return byRole(this.element, 'tree');
  }

  get rows() {
    return allByRole(this.element, 'treeitem');
  }

  /** The drawn labels, each with a dot for every level below the top. */
  get outline() {
    return this.rows.map((row) => '.'.repeat(row.ariaLevel - 1) + labelOf(row)).join(' ');
  }

  get focusedLabel() {
    return this.rows.includes(focused()) ? labelOf(focused()) : undefined;
  }

  get announced() {
    return textOf(byRole(this.element, 'status'));
  }

  /** The label of the row that the user sees at this many pixels from the top. */
  labelAt(y) {
    const { left, top } = this.scroller.getBoundingClientRect();
    return this.element.itemFromPoint(left + 100, top + y)?.name;
  }

  /** The labels of the rows that match a selector, such as `[aria-selected=true]`. */
  labels(selector) {
    return this.rows
      .filter((row) => row.matches(selector))
      .map(labelOf)
      .join(' ');
  }

  row(label) {
    return (
      this.rows.find((row) => labelOf(row) === label) ??
      expect.fail(`No ${label} in ${this.outline}`)
    );
  }

  /** A part of the tree, or of the row with this label. */
  part(name, label?) {
    return allByPart(label ? this.row(label) : this.element, name).find((part) =>
      part.checkVisibility(),
    );
  }

  shows(outline) {
    return eventually(() => expect(this.outline).to.equal(outline));
  }

  hasFocusOn(label) {
    return eventually(() => expect(this.focusedLabel).to.equal(label));
  }

  hasSelected(labels) {
    return eventually(() => expect(this.labels('[aria-selected=true]')).to.equal(labels));
  }

  hasChecked(labels, mixed = '') {
    return eventually(() => {
      const states = [this.labels('[aria-checked=true]'), this.labels('[aria-checked=mixed]')];
      expect(states).to.deep.equal([labels, mixed]);
    });
  }

  /** Waits until a row can be seen, clear of any sticky ones. */
  hasInView(label, timeout?) {
    return eventually(() => {
      expect(this.element.itemFromPoint(...pointIn(this.row(label)))?.name).to.equal(label);
    }, timeout);
  }

  async set(properties) {
    Object.assign(this.element, properties);
    await this.element.updateComplete;
  }

  click(label, options?) {
    return click(this.row(label), options);
  }

  toggle(label) {
    return click(this.part('toggle', label));
  }

  check(label, options?) {
    return click(this.part('checkbox', label), options);
  }

  /** Where in a row to point, for a drop `before`, `after` or `into` it. */
  spot(where, label) {
    return pointIn(this.row(label), { y: { before: 0.1, into: 0.5, after: 0.9 }[where] });
  }

  async pickUp(label) {
    const [x, y] = pointIn(this.row(label));
    await mouseDown([x, y]);
    await hover([x + 12, y]);
  }

  async drag(label, where, target) {
    await this.pickUp(label);
    await hover(this.spot(where, target));
    await mouseUp();
  }
}

/** A tree of `food()`, unless the properties or the markup give it other items. */
export async function treeView(properties = {}, markup = '') {
  const box = await fixture(
    `<div style="width: 400px"><input aria-label="Before" /><div></div><input aria-label="After" /></div>`,
  );
  const element = Object.assign(document.createElement('x-tree-view'), {
    label: 'Food',
    innerHTML: markup,
    ...(!markup.includes('<ul') && !properties.src && { items: food() }),
    ...properties,
  });
  const tree = new TreeViewHarness(element);
  [tree.before, , tree.after] = box.children;
  box.children[1].append(element);
  await element.updateComplete;
  await nextFrame();
  return tree;
}

export const OPEN = { expandedKeys: ['fruit', 'citrus', 'vegetables'] };
