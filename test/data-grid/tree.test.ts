import { expect } from '@open-wc/testing';
import { violationsIn } from '../support/axe.js';
import { byRole, deepFreeze, deferred, eventually, record, textOf } from '../support/dom.js';
import { mountGrid } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { shows } from '../support/page.js';

const files = deepFreeze([
  {
    id: 'src',
    name: 'src',
    children: [
      { id: 'b', name: 'b.ts', size: 20 },
      { id: 'lib', name: 'lib', children: [{ id: 'a', name: 'a.ts', size: 5 }] },
    ],
  },
  { id: 'readme', name: 'readme', size: 1 },
]);
const columns = ['name', { field: 'size', aggregate: 'sum' }];
const tree = (properties?) =>
  mountGrid({ items: files, columns, itemChildren: 'children', ...properties });
const opened = (properties?) => tree({ expandedKeys: ['src', 'lib'], ...properties });

describe('data grid tree data', () => {
  it('says that it cannot be grouped, and shows the tree', async () => {
    const grid = await tree({ groupBy: 'size' });
    await eventually(() => expect(textOf(grid.part('error'))).to.contain('<x-data-grid> groupBy'));
    expect(grid.column()).to.eql(['src', 'readme']);
  });

  it('is a treegrid that opens by its arrow and by keys', async () => {
    const grid = await tree();
    const events = record(grid.element, 'x-expand', 'x-collapse');
    await click(grid.part('expander', 0));
    await shows(() => grid.column(), ['src', 'b.ts', 'lib', 'readme']);
    await press('ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowDown');
    const { ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded } = grid.row(2);
    expect([ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded]).to.eql(['2', '2', '2', 'true']);
    expect(await violationsIn(grid.element)).to.eql([]);
    await press('ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft');
    expect([grid.column(), grid.focus]).to.eql([
      ['src', 'readme'],
      [0, 0],
    ]);
    expect(events.map(({ type, detail }) => `${type} ${detail.key}`)).to.eql([
      'x-expand src',
      'x-expand lib',
      'x-collapse lib',
      'x-collapse src',
    ]);
  });

  it('opens with Left from right to left', async () => {
    const grid = await tree({ dir: 'rtl' });
    await click(grid.cell(0));
    await press('ArrowLeft');
    expect(grid.rows).to.have.length(4);
  });

  it('takes a flat list, and infers columns from the leaves too', async () => {
    const items = [
      { id: 1, name: 'a' },
      { id: 2, name: 'b', parent: 1, size: 3 },
    ];
    const grid = await mountGrid({ items, itemParent: 'parent' });
    await grid.element.expandAll();
    await shows(() => [grid.headers, grid.row(1).ariaLevel], [['ID', 'Name', 'Size'], '2']);
    expect((await tree({ columns: undefined })).headers).to.eql(['ID', 'Name', 'Size']);
  });

  it('sorts each level, and filters with the ancestors of matches', async () => {
    const grid = await opened({ sort: [{ by: 'name', direction: 'desc' }] });
    expect([grid.column().join(), textOf(grid.part('totals'))]).to.eql([
      'src,lib,a.ts,b.ts,readme',
      'Total 26',
    ]);
    await grid.set({ expandedKeys: [], columnFilters: { size: { operator: 'equals', value: 5 } } });
    expect([grid.column().join(), textOf(grid.part('totals'))]).to.eql(['src,lib,a.ts', 'Total 5']);
    await grid.set({ columnFilters: {} });
    expect(grid.column()).to.eql(['src', 'readme']);
  });

  it('shows in a parent without a value the aggregate of the rows below it', async () => {
    const grid = await opened();
    expect(grid.column('Size')).to.eql(['25', '20', '5', '5', '1']);
    await grid.set({ filter: 'b.ts' });
    expect(grid.column('Size')).to.eql(['20', '20']);
  });

  it('reports a move among loaded children, and moves nothing into a parent not yet loaded', async () => {
    const loadChildren = async ({ id }) => ['x', 'y'].map((name) => ({ id: id + name, name }));
    const items = [{ id: 'a', name: 'a' }];
    const grid = await mountGrid({
      items,
      columns: ['name'],
      loadChildren,
      expandedKeys: ['a'],
      reorderable: true,
    });
    const events = record(grid.element, 'x-items-change');
    await click(await eventually(() => grid.cell(2)));
    await press('Alt+ArrowRight', 'Alt+ArrowUp');
    expect(grid.column()).to.eql(['a', 'y', 'x']);
    expect(
      events
        .flatMap(({ detail }) => detail.changes)
        .map(({ key, from, index }) => [key, from, index]),
    ).to.eql([['ay', 1, 0]]);
  });

  it('loads children once, shows a failure, and tries again', async () => {
    const replies = [];
    const loadChildren = () => replies[replies.push(deferred()) - 1].promise;
    const grid = await mountGrid({
      items: [{ id: 1, name: 'root', folder: true }],
      columns: ['name'],
      hasChildren: 'folder',
      loadChildren,
    });
    await click(grid.cell(0));
    await press('ArrowRight', 'ArrowLeft', 'ArrowRight');
    expect([replies.length, grid.row(0).ariaBusy]).to.eql([1, 'true']);
    replies[0].reject(new Error('Offline'));
    await shows(() => textOf(grid.part('error')), 'Could not load: Offline Retry');
    await click(byRole(grid.element, 'button', 'Retry'));
    replies[1].resolve([{ id: 2, name: 'leaf' }]);
    await shows(() => [grid.column(), grid.part('error')], [['root', 'leaf'], undefined]);
  });

  it('edits and selects nested rows', async () => {
    const grid = await opened({ editable: true });
    await click(grid.cell(3, 1));
    await type('7');
    await press('Enter');
    await shows(() => textOf(grid.part('totals')), 'Total 28');
    expect(grid.element.items[0].children[1].children[0].size).to.equal(7);
    expect(grid.element.selectedItem).to.include({ id: 'a', size: 7 });
  });

  it('selects and exports rows that are closed', async () => {
    const grid = await tree({ selectionMode: 'checkbox' });
    await click(byRole(grid.element, 'checkbox', 'Select all'));
    expect(grid.element.selectedKeys).to.eql(['src', 'b', 'lib', 'a', 'readme']);
    expect(grid.element.toCsv({ header: false })).to.equal(
      'src,\r\nb.ts,20\r\nlib,\r\na.ts,5\r\nreadme,1\r\n',
    );
  });

  it('moves rows among siblings and between levels, never into themselves', async () => {
    const grid = await opened({ reorderable: true });
    const outline = () => grid.rows.map((row, at) => row.ariaLevel + grid.text(at)).join();
    const events = record(grid.element, 'x-items-change');
    await grid.drag(grid.part('drag-handle', 0), grid.row(2));
    expect(events).to.eql([]);
    await grid.drag(grid.part('drag-handle', 1), grid.row(2));
    expect(outline()).to.equal('1src,2lib,3a.ts,3b.ts,1readme');
    await press('Alt+ArrowUp');
    expect(outline()).to.equal('1src,2lib,3b.ts,3a.ts,1readme');
    await press('Alt+ArrowLeft');
    expect(outline()).to.equal('1src,2lib,3a.ts,2b.ts,1readme');
    await press('Control+z', 'Control+z', 'Control+z');
    expect([grid.element.items, events.length]).to.eql([files, 6]);
  });
});
