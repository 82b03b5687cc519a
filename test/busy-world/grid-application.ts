// The application around a grid: its data, its slow callbacks, its polls and its scripts.
import { CollectionView } from '../../src/index.js';
import { deepFreeze } from '../support/dom.js';

/** The fields that the user edits, in the order of their columns. */
export const FIELDS = ['note', 'name', 'quantity'];

const NAMES = ['Ash', 'Birch', 'Cedar', 'Elm', 'Fir', 'Hazel', 'Larch', 'Oak'];
const SORTS = ['id', 'name', 'quantity'].flatMap((by) =>
  ['asc', 'desc'].map((direction) => [{ by, direction }]),
);
export const BLANK_NOTES = {
  columnFilters: { note: { operator: 'blank' } },
  passes: ({ note }) => !note,
};
const FILTERS = [
  { columnFilters: {}, passes: () => true },
  BLANK_NOTES,
  {
    columnFilters: { shelf: { operator: 'equals', value: 'top' } },
    passes: ({ shelf }) => shelf === 'top',
  },
];

const makeRecords = (count, edition = '') =>
  Array.from({ length: count }, (_, index) => ({
    id: `R${String(index + 1).padStart(4, '0')}`,
    note: index % 4 === 3 ? `old${edition}` : '',
    name: NAMES[(index * 3) % NAMES.length] + edition,
    quantity: ((index * 37) % 89) + edition.length,
    shelf: index % 3 ? 'top' : 'low',
  }));

const flatten = (items) =>
  items.flatMap(({ children = [], ...own }) => [own, ...flatten(children)]);

/** Every fourth record is the parent of the next three. */
const nest = (records) =>
  records.flatMap((record, index) =>
    index % 4 ? [] : { ...record, children: records.slice(index + 1, index + 4) },
  );

class Application {
  /** What becomes of a value, if not all goes well: `invalid`, `unchecked` or `unsaved`. */
  fates = new Map();
  /** The reason given for each value that was not saved. */
  unsaved = new Map();
  /** The id that `createItem` gives next, and the error that it gives instead. */
  nextId = 'R9001';
  creationError;
  /** Whether scripts may sort and filter now, and the records that a filter must let pass. */
  mayReorder = true;
  spared = [];
  /** Whether `dataSource` may fail now. */
  mayFail = false;
  polls = 0;
  #failures = 0;

  constructor(
    readonly world,
    readonly grid,
  ) {
    this.validator = world.has('validator', 0.75) && world.pick(['validate', 'validateRow']);
    world.disturbances = {
      poll: () => this.poll(),
      sort: () => this.mayReorder && this.sort(),
      filter: () => this.mayReorder && this.setFilter(world.pick(FILTERS)),
      render: () => this.render(),
    };
  }

  get seen() {
    return new Date(Date.UTC(2025, 2, 4, 9, 0, this.polls)).toISOString();
  }

  /** Makes the columns and every callback anew, as a framework does. */
  render() {
    const validate = (value) => this.#check(`validate(${value})`, [value]);
    const validateRow = (row) => {
      const values = FIELDS.map((field) => row[field]);
      return this.#check(`validateRow(${row.id}, ${values})`, values);
    };
    Object.assign(this.grid, {
      columns: [
        { field: 'id', readOnly: true, width: 130 },
        ...FIELDS.map((field) => ({
          field,
          type: field === 'quantity' ? 'number' : 'text',
          width: 120,
          ...(this.validator === 'validate' && { validate }),
        })),
        { field: 'shelf', readOnly: true, width: 80 },
      ],
      ...(this.validator === 'validateRow' && { validateRow }),
      createItem: () => this.#create(),
      saveChanges: (changes) => this.#save(changes),
    });
    return 'callbacks are made anew';
  }

  sort(sort = this.world.pick(SORTS)) {
    this.grid.sort = sort;
    return `a script sorts by ${sort[0].by} ${sort[0].direction}`;
  }

  setFilter(filter = FILTERS[0]) {
    const hides = (record) => this.spared.includes(record.id) && !filter.passes(record);
    if (this.records.some(hides)) return undefined;
    this.grid.columnFilters = filter.columnFilters;
    return `a script filters by ${JSON.stringify(filter.columnFilters)}`;
  }

  /** Takes on a save that will succeed. Returns what to do when it is answered. */
  accept() {
    return () => undefined;
  }

  #check(question, values) {
    const fates = values.map((value) => this.fates.get(value));
    const answer = () => {
      if (fates.includes('unchecked')) throw new Error('The check failed.');
      return fates.includes('invalid') ? 'That is taken.' : undefined;
    };
    // The grid also asks about each row that it draws, which would flood the log.
    const isStored = this.records.some((record) =>
      FIELDS.every((field, index) => record[field] === values[index]),
    );
    return this.world.later(question, answer, { quiet: isStored });
  }

  #create() {
    const { nextId: id, creationError } = this;
    this.nextId = `R${Number(id.slice(1)) + 1}`;
    return this.world.later('createItem()', () => {
      if (creationError) throw new Error(creationError);
      return { id, note: '', name: '', quantity: null, shelf: 'top', seen: this.seen };
    });
  }

  #save(changes) {
    const values = changes.flatMap(({ type, item, previous }) =>
      FIELDS.filter((field) => type !== 'update' || item[field] !== previous[field]).map(
        (field) => item[field],
      ),
    );
    let answer;
    if (values.some((value) => this.fates.get(value) === 'unsaved')) {
      const reason = `Save ${++this.#failures} failed.`;
      for (const value of values) this.unsaved.set(value, reason);
      answer = () => Promise.reject(new Error(reason));
    } else answer = this.accept(changes);
    const question = `saveChanges(${changes.map(({ key }) => key)}: ${values})`;
    return this.world.later(question, answer, { longest: 3000, background: true });
  }
}

/** Holds its items in an array or a `CollectionView`, as a list or as a tree. */
export class LocalApplication extends Application {
  #editions = 0;

  constructor(world, grid, { count, view }) {
    super(world, grid);
    this.count = count;
    if (view) grid.items = this.view = new CollectionView([]);
    this.#load(makeRecords(count));
  }

  get records() {
    return flatten(this.#items);
  }

  poll() {
    this.polls++;
    this.#show(this.#items);
    return 'a poll replaces the items';
  }

  /** Shows other records under the same keys, as the lines of another order are. */
  loadOtherData() {
    this.polls++;
    this.#load(makeRecords(this.count, `-${++this.#editions}`));
  }

  rename(id, name) {
    this.#show(this.#items, (item) => item.id === id && { name });
  }

  get #items() {
    return this.view?.source ?? this.grid.items;
  }

  #load(records) {
    this.#show(this.grid.itemChildren ? nest(records) : records);
    if (this.grid.itemChildren) this.grid.expandedKeys = records.map(({ id }) => id);
  }

  #show(items, changeOf?) {
    const copy = (item) => ({
      ...item,
      ...changeOf?.(item),
      seen: this.seen,
      ...(item.children && { children: item.children.map(copy) }),
    });
    const copies = deepFreeze(items.map(copy));
    if (this.view) this.view.source = copies;
    else this.grid.items = copies;
  }
}

/**
 * A server that stores whole rows, in the order in which they were sent. Until a save is answered,
 * and in replies that were on their way by then, its rows are still the old ones.
 */
export class ServerApplication extends Application {
  /** The table after each accepted save, and which of them readers get. */
  #versions;
  #readable = 0;

  constructor(world, grid, { count }) {
    super(world, grid);
    this.#versions = [makeRecords(count)];
  }

  get records() {
    return this.#versions.at(-1);
  }

  render() {
    this.grid.dataSource = (request) => this.#page(request);
    return super.render();
  }

  poll() {
    this.polls++;
    this.grid.refresh();
    return 'a poll calls refresh()';
  }

  accept(changes) {
    const stored = (record) => {
      const sent = changes.find(({ key }) => key === record.id)?.item;
      if (!sent) return record;
      // A later save of the row still carries a value whose own save is about to fail.
      const fields = FIELDS.filter((field) => !this.unsaved.has(sent[field]));
      return { ...record, ...Object.fromEntries(fields.map((field) => [field, sent[field]])) };
    };
    const version = this.#versions.push(this.records.map(stored)) - 1;
    return () => void (this.#readable = Math.max(this.#readable, version));
  }

  #page({ start, count, sort: [order], columnFilters }) {
    const [field] = Object.keys(columnFilters);
    const { passes } = FILTERS.find((filter) => Object.keys(filter.columnFilters)[0] === field);
    const rows = this.#versions[this.#readable].filter(passes);
    if (order) {
      const { by, direction } = order;
      const sign = direction === 'desc' ? -1 : 1;
      rows.sort((a, b) => sign * (Number(a[by] > b[by]) - Number(a[by] < b[by])));
    }
    const items = rows.slice(start, start + count).map((row) => ({ ...row, seen: this.seen }));
    const question = `dataSource(from ${start}, by ${order?.by}, where ${field})`;
    const fails = this.mayFail && this.world.has(`${question} fails at ${this.world.now}`, 0.3);
    return this.world.later(fails ? `${question}, a failure` : question, () => {
      if (fails) throw new Error('The server is down.');
      return { items: deepFreeze(items), total: rows.length };
    });
  }
}
