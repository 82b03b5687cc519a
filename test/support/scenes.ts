// Each control with most of its features on, built without markup so that any policy allows it.
import { CollectionView, Command } from '../../src/index.js';
import { deepFreeze } from './dom.js';

/** Text that would show as an element, and run, if it were ever read as markup. */
export const HOSTILE = '<img src=x onerror=alert(1)>';

const menu = [new Command({ label: HOSTILE, execute() {} })];

export const sampleRow = (id) =>
  deepFreeze({
    id,
    name: `${'abe'[id % 3]}${id} ${HOSTILE}`,
    team: `${HOSTILE} ${id % 4}`,
    size: (id * 37) % 100,
    active: id % 2 === 0,
    locked: id % 5 === 0,
    parent: id < 3 ? null : id % 3,
  });

const columns = [
  'name',
  { field: 'team', header: HOSTILE },
  { field: 'size', aggregate: 'sum' },
  'active',
];
const grid = { columns, menu, editable: true, reorderable: true, rowReadOnly: 'locked' };
const tree = { menu, itemParent: 'parent', editable: true, reorderable: true };
const picker = async () => [new File(['x'], `${HOSTILE}.txt`), new File(['too long'], 'b.txt')];

const SCENES = {
  'combo box': ['x-combo-box', { groupBy: 'team', emptyItem: HOSTILE, itemDisabled: 'locked' }],
  'combo box, multiple': [
    'x-combo-box',
    { multiple: true, selectAll: true, columns: [{ field: 'name' }] },
  ],
  tree: ['x-tree-view', { ...tree, selectionMode: 'multiple' }],
  'tree, check boxes': ['x-tree-view', { ...tree, selectionMode: 'checkbox', rootLabel: HOSTILE }],
  grid: ['x-data-grid', { ...grid, selectionMode: 'multiple' }],
  'grid, grouped': ['x-data-grid', { ...grid, groupBy: 'team', selectionMode: 'checkbox' }],
  'grid, row mode': ['x-data-grid', { ...grid, editMode: 'row', renderDetails: (row) => row.name }],
  'file selector': ['x-file-selector', { multiple: true, maxSize: 4, picker }],
  'notify popup': ['x-notify-popup', { tray: true, tooltip: HOSTILE, duration: 0, menu }],
  toggle: ['x-toggle-3d', { textContent: HOSTILE }],
};

export const sceneNames = Object.keys(SCENES);

/** Mounts a scene between two buttons, which catch the Tab key. `remove()` ends it. */
export async function mountScene(name, parent = document.body) {
  const [tag, properties] = SCENES[name];
  const control = Object.assign(document.createElement(tag), { label: HOSTILE }, properties);
  const rows = deepFreeze(Array.from({ length: 40 }, (_, id) => sampleRow(id)));
  const view = 'items' in control ? (control.items = new CollectionView(rows)) : undefined;
  const frame = document.createElement('div');
  const button = () => Object.assign(document.createElement('button'), { textContent: 'Outside' });
  frame.append(button(), control, button());
  parent.append(frame);
  await control.updateComplete;
  return { control, view, rows, remove: () => frame.remove() };
}
