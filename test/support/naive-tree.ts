// What the model tests hold the trees against.

/** A flat list from `[name, number]` pairs, in which the number picks an earlier parent or none. */
export const listFrom = (seeds) =>
  seeds.map(([name, parent], id) => ({
    id,
    name,
    parent: parent % (id + 1) === id ? null : parent % (id + 1),
  }));

/** A flat list, read by recursion with nothing cached. */
export class NaiveTree {
  open = new Set();
  overrides = new Map();
  query = '';
  dim = false;
  sorted = false;

  constructor(public list) {}

  get = (key) => this.list.find((item) => item.id === key);
  children = (key) => this.list.filter((item) => item.parent === key);
  within = (key, top) => key === top || (key !== null && this.within(this.get(key).parent, top));
  matches = (item) => item.name.includes(this.query);
  leads = (key) => this.children(key).some((item) => this.matches(item) || this.leads(item.id));
  nested = (key) =>
    this.children(key).map(({ id, name }) => ({ id, name, children: this.nested(id) }));

  isOpen(key) {
    if (!this.children(key).length) return false;
    if (!this.query) return this.open.has(key);
    return this.overrides.get(key) ?? (this.leads(key) || (this.dim && this.open.has(key)));
  }

  setOpen(key, open) {
    if (this.query) this.overrides.set(key, open);
    else this.open[open ? 'add' : 'delete'](key);
  }

  rows(parent = null, level = 0) {
    let shown = this.children(parent);
    if (this.query && !this.dim && (parent === null || this.leads(parent))) {
      shown = shown.filter((item) => this.matches(item) || this.leads(item.id));
    }
    if (this.sorted) shown.sort((a, b) => a.name.localeCompare(b.name));
    return shown.flatMap((item, index) => [
      [item.id, item.name, level, parent, this.isOpen(item.id), this.matches(item), index + 1],
      ...(this.isOpen(item.id) ? this.rows(item.id, level + 1) : []),
    ]);
  }

  move(keys, parent, before) {
    const present = keys.filter(this.get);
    const tops = present.filter((a) => !present.some((b) => a !== b && this.within(a, b)));
    if (parent !== null && (!this.get(parent) || tops.some((top) => this.within(parent, top)))) {
      return;
    }
    const siblings = this.children(parent).map((item) => item.id);
    const rest = siblings.includes(before) ? siblings.slice(siblings.indexOf(before)) : [];
    const anchor = this.get(rest.find((key) => !tops.includes(key)));
    const moved = tops.map((key) => ({ ...this.get(key), parent }));
    this.list = this.list.filter((item) => !tops.includes(item.id));
    this.list.splice(anchor ? this.list.indexOf(anchor) : Infinity, 0, ...moved);
  }
}
