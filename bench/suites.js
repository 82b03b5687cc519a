// What is measured, and the right result of each step, worked out without any of the libraries.

/** How many rows must be right: a full viewport, or what every combo box shows of its list. */
const ROWS = 18;
const OPTIONS = 8;

const QUERY = 'spring';

/** Typing a word, deleting a letter, and starting another word. */
const TYPED = ['s', 'sp', 'spr', 'spri', 'spr', 'b', 'be', 'ber'];

const RESPELLED = { ı: 'i', ß: 'ss', æ: 'ae', œ: 'oe', ə: 'e' };

const lowerCase = (text) => text.toLowerCase();
const withoutAccents = (text) =>
  lowerCase(text)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[ıßæœə]/g, (letter) => RESPELLED[letter]);

/** Ours ignores accents as well as case, so it finds more than its peers. */
function matcher(query, { ignoresAccents }) {
  const fold = ignoresAccents ? withoutAccents : lowerCase;
  return ({ name }) => fold(name).includes(query);
}

const { compare } = new Intl.Collator('en');
const byName = (a, b) => compare(a.name, b.name);
const byPopulation = (a, b) => b.population - a.population;

const firstNames = (items, count = ROWS) => items.slice(0, count).map(({ name }) => name);
const listing = (items, count) => ({ rows: firstNames(items, count), count: items.length });

/** The nodes that pass the test or lead to one that does, each followed by its children. */
function flatten(nodes, test = () => true) {
  return nodes.flatMap((node) => {
    const below = node.children ? flatten(node.children, test) : [];
    return below.length || test(node) ? [node, ...below] : [];
  });
}

/**
 * A suite's first library is ours, and its first step creates the control. `targets` are the most
 * that our time may be of the fastest peer's, by size. `actions(items, situation)` lists the calls
 * of a step, each with the `rows` and `count` it must lead to; the step's time is their mean.
 * Memory is taken after the steps marked `weigh`.
 */
export const SUITES = [
  {
    name: 'grid',
    data: 'places.json',
    libraries: ['x-data-grid', 'ag-grid', 'vaadin-grid', 'revogrid', 'tabulator'],
    bytesPerRow: 40,
    steps: [
      {
        name: 'grid-first-rows',
        targets: { 1: 0.4, 10: 0.25 },
        actions: (items) => [{ call: 'mount', ...listing(items) }],
      },
      { name: 'grid-scroll', targets: { 1: 0.8, 10: 0.8 }, pages: 30 },
      {
        name: 'grid-sort-numbers',
        targets: { 1: 0.4, 10: 0.25 },
        actions: (items) => [
          { call: 'sort', args: ['population', 'desc'], ...listing(items.toSorted(byPopulation)) },
        ],
      },
      {
        name: 'grid-sort-text',
        targets: { 1: 0.5, 10: 0.33 },
        weigh: true,
        actions: (items) => [
          { call: 'sort', args: ['name', 'asc'], ...listing(items.toSorted(byName)) },
        ],
      },
      {
        name: 'grid-filter',
        targets: { 1: 0.7, 10: 0.9 },
        weigh: true,
        actions(items, situation) {
          const matches = items.filter(matcher(QUERY, situation));
          if (situation.done.includes('grid-sort-text')) matches.sort(byName);
          else if (situation.done.includes('grid-sort-numbers')) matches.sort(byPopulation);
          return [{ call: 'filter', args: ['name', QUERY], ...listing(matches) }];
        },
      },
    ],
  },
  {
    name: 'tree',
    data: 'place-tree.json',
    libraries: ['x-tree-view', 'wunderbaum'],
    bytesPerRow: 60,
    countRows: (items) => flatten(items).length,
    steps: [
      {
        name: 'tree-first-rows',
        targets: { 1: 0.2, 10: 0.1 },
        actions: (items) => [{ call: 'mount', rows: firstNames(items) }],
      },
      {
        name: 'tree-expand-all',
        targets: { 1: 0.25, 10: 0.2 },
        weigh: true,
        actions(items) {
          const nodes = flatten(items);
          const branches = nodes.filter(({ children }) => children);
          return [{ call: 'expandAll', rows: firstNames(nodes), count: branches.length }];
        },
      },
      {
        name: 'tree-filter',
        targets: { 1: 0.7, 10: 0.7 },
        weigh: true,
        actions(items, situation) {
          const rows = firstNames(flatten(items, matcher(QUERY, situation)));
          return [{ call: 'filter', args: [QUERY], rows }];
        },
      },
    ],
  },
  {
    name: 'combo',
    data: 'places.json',
    libraries: ['x-combo-box', 'vaadin-combo-box', 'tom-select'],
    bytesPerRow: 40,
    steps: [
      {
        name: 'combo-first-open',
        targets: { 1: 0.4, 10: 0.1 },
        actions: (items) => [{ call: 'mount', ...listing(items, OPTIONS) }],
      },
      {
        name: 'combo-typing',
        targets: { 1: 0.8, 10: 0.6 },
        weigh: true,
        actions: (items, situation) =>
          TYPED.map((text) => ({
            call: 'type',
            args: [text],
            ...listing(items.filter(matcher(text, situation)), OPTIONS),
          })),
      },
    ],
  },
];
