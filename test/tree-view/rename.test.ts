import { expect, nextFrame } from '@open-wc/testing';
import { CollectionView } from '../../src/collection-view/index.js';
import { Command } from '../../src/command/index.js';
import { compose, confirmComposition } from '../support/browser.js';
import { byRole, deferred, eventually, focused, record, textOf } from '../support/dom.js';
import { click, press, type } from '../support/input.js';
import { ALL, flatten, folders, food, lazySource, OPEN, treeView } from '../support/tree-view.js';

async function renaming(label, properties?) {
  const tree = await treeView({ editable: true, ...OPEN, ...properties });
  await eventually(() => tree.click(label));
  await press('F2');
  return tree;
}

async function enter(text) {
  await type(text);
  await press('Enter');
}

const refusal = (tree) => eventually(() => textOf(byRole(tree.element, 'alert')));

describe('tree view renaming', () => {
  it('renames a nested node of frozen data, copying only its path', async () => {
    const items = food();
    const tree = await renaming('Lime', { items });
    const leaked = record(tree.element, 'input', 'change', 'x-activate');
    expect(byRole(tree.element, 'textbox', 'Name').value).to.equal('Lime');
    await enter(' Key lime ');
    await tree.hasFocusOn('Key lime');
    expect(tree.changes).to.have.length(1);
    const { items: changed, changes } = tree.changes[0].detail;
    expect(changed).to.equal(tree.element.items);
    expect(changed[0].children[1].children[0]).to.eql({ id: 'lime', name: 'Key lime' });
    expect([changed[1] === items[1], changed[0].children[0] === items[0].children[0]]).to.eql([
      true,
      true,
    ]);
    expect(changes[0]).to.include({
      type: 'update',
      key: 'lime',
      parentKey: 'citrus',
      previous: items[0].children[1].children[0],
    });
    expect([tree.announced, leaked]).to.eql(['Renamed to Key lime', []]);
  });

  it('gives up on Escape, and keeps the keys of the text box out of the tree', async () => {
    const tree = await renaming('Citrus');
    await press('ArrowLeft', 'End', '*', ' ', 'Control+a', 'Escape');
    await tree.hasFocusOn('Citrus');
    expect([tree.outline, tree.changes]).to.eql([ALL, []]);
  });

  it('commits when the user clicks elsewhere, and leaves focus there', async () => {
    const tree = await renaming('Lime');
    await type('Yuzu');
    await tree.click('Leek');
    await tree.shows(ALL.replace('Lime', 'Yuzu'));
    await tree.hasFocusOn('Leek');
    await tree.hasSelected('Leek');
    expect(tree.changes).to.have.length(1);
  });

  it('is not offered without editable, or for a disabled node', async () => {
    for (const properties of [{ editable: false }, { itemDisabled: () => true }]) {
      const tree = await renaming('Lime', properties);
      expect([!!tree.part('editor'), tree.element.rename('lime')]).to.eql([false, false]);
      tree.element.parentNode.parentNode.remove();
    }
  });

  it('refuses an empty or invalid name, and keeps the text until it is mended', async () => {
    const validateLabel = (label, item) => (label.includes('/') ? `No slash in ${item.id}.` : null);
    const tree = await renaming('Lime', { validateLabel });
    await press('Delete', 'Enter');
    expect(await refusal(tree)).to.equal('Enter a name.');
    await type('a/');
    await click(tree.after);
    expect(await refusal(tree)).to.equal('No slash in lime.');
    expect([tree.part('editor').value, tree.part('editor').ariaInvalid, tree.changes]).to.eql([
      'a/',
      'true',
      [],
    ]);
    await click(tree.part('editor'));
    await press('Backspace', 'Enter');
    await tree.hasFocusOn('a');
  });

  it('waits for a check that takes time, and ignores its answer once the text has changed', async () => {
    const checks = [];
    const tree = await renaming('Lime', {
      validateLabel: () => checks[checks.push(deferred()) - 1].promise,
    });
    await enter('A');
    await press('Enter');
    await type('B');
    checks[0].resolve();
    await press('Enter');
    expect([checks.length, tree.changes]).to.eql([2, []]);
    checks[1].resolve();
    await tree.hasFocusOn('AB');
  });

  it('shows a check that throws', async () => {
    const tree = await renaming('Lime', { validateLabel: () => expect.fail('Offline') });
    await enter('A');
    expect([await refusal(tree), tree.errors.length]).to.eql(['Offline', 1]);
  });

  it('can be vetoed', async () => {
    const tree = await renaming('Lime');
    const events = record(tree.element, 'x-before-edit');
    tree.element.addEventListener('x-before-edit', (event) => event.preventDefault());
    await enter('Yuzu');
    await tree.hasFocusOn('Lime');
    expect(events[0].detail).to.include({ key: 'lime', value: 'Yuzu', previous: 'Lime' });
    expect([tree.changes, tree.element.undo()]).to.eql([[], false]);
  });

  it('is undone and redone, and shows the node', async () => {
    const tree = await renaming('Lime');
    await enter('Yuzu');
    await tree.toggle('Fruit');
    await press('Control+z');
    await tree.hasFocusOn('Lime');
    expect(tree.element.items).to.eql(food());
    await press('Control+Shift+z');
    await tree.hasFocusOn('Yuzu');
  });

  it('does not undo over a change made by others', async () => {
    const items = new CollectionView(flatten(food()));
    const tree = await renaming('Lime', { items, itemParent: 'parent' });
    await enter('Yuzu');
    expect(items.get('lime').name).to.equal('Yuzu');
    items.update('lime', { name: 'Pomelo' });
    expect([tree.element.undo(), items.get('lime').name]).to.eql([false, 'Pomelo']);
  });

  it('follows the node to its new place under a sort', async () => {
    const tree = await renaming('F1', { items: folders(99, 1), sort: [{ by: 'name' }] });
    await enter('Z');
    await tree.hasFocusOn('Z');
    await tree.hasInView('Z');
  });

  it('carries state and children along where the name is the key, and refuses a taken one', async () => {
    const items = [{ name: 'A' }, { name: 'B', parent: 'A' }, { name: 'C' }];
    const tree = await renaming('A', {
      items,
      itemKey: 'name',
      itemParent: 'parent',
      expandedKeys: ['A'],
    });
    await enter('C');
    expect(await refusal(tree)).to.equal('Another item has this name.');
    await enter('D');
    await tree.shows('CD .B C');
    await tree.hasFocusOn('CD');
    expect([tree.element.selectedKeys, tree.errors]).to.eql([['CD'], []]);
  });

  it('renames items without a key, and loaded ones', async () => {
    const keyless = await renaming('A', { items: [{ label: 'A', children: [{ label: 'B' }] }] });
    await enter('C');
    await press('ArrowRight', 'ArrowDown', 'F2');
    await enter('D');
    await keyless.shows('C .D');
    await keyless.hasSelected('D');
    keyless.element.parentNode.parentNode.remove();
    const lazy = await renaming('Lime', lazySource().properties);
    await enter('Yuzu');
    await lazy.hasFocusOn('Yuzu');
    expect(lazy.changes[0].detail.changes[0].item.name).to.equal('Yuzu');
  });

  it('keeps the text through scrolling away and new items', async () => {
    const tree = await renaming('F1', { items: folders(500, 1) });
    await type('Ne');
    // Firefox brings the caret into view a moment after typing, which can take a scroll back.
    await eventually(async () => {
      tree.scroller.scrollTop = 8000;
      await nextFrame();
      await nextFrame();
      expect(tree.labelAt(5)).to.equal('F250');
    });
    await tree.set({ items: folders(500, 1) });
    await nextFrame();
    await enter('w');
    await tree.hasFocusOn('New');
  });

  it('is not committed by the Enter of an input method', async () => {
    const tree = await renaming('Lime');
    await compose('ゆ');
    await confirmComposition('柚子');
    expect([focused().value, tree.changes]).to.eql(['柚子', []]);
  });

  it('starts from a command of the menu', async () => {
    const tree = await treeView({ editable: true });
    await tree.set({
      menu: [new Command({ label: 'Rename', execute: ({ id }) => tree.element.rename(id) })],
    });
    await tree.click('Bread', { button: 'right' });
    await press('Enter');
    await enter('Toast');
    await tree.hasFocusOn('Toast');
  });

  it('keeps a name that is being checked when the user goes on to other work', async () => {
    const checks = [];
    const tree = await renaming('Lime', {
      validateLabel: () => checks[checks.push(deferred()) - 1].promise,
    });
    await type('Yuzu');
    await tree.click('Leek');
    await press('F2');
    await type('Kale');
    checks[0].resolve();
    await eventually(() => tree.row('Yuzu'));
    expect(focused().value).to.equal('Kale');
    await tree.toggle('Vegetables');
    checks[1].resolve('Out of season.');
    expect(await refusal(tree)).to.equal('Kale: Out of season.');
    expect(tree.changes).to.have.length(1);
  });

  it('drops a name that is being checked on Escape', async () => {
    const check = deferred();
    const tree = await renaming('Lime', { validateLabel: () => check.promise });
    await enter('Yuzu');
    await press('Escape');
    check.resolve();
    await nextFrame();
    expect([tree.outline, tree.changes]).to.eql([ALL, []]);
  });

  it('is not undone once the tree or the node is locked', async () => {
    const tree = await renaming('Lime');
    await enter('Yuzu');
    await tree.set({ editable: false });
    await press('Control+z');
    await tree.set({ editable: true, itemDisabled: ({ id }) => id === 'lime' });
    await press('Control+z');
    expect([tree.outline, tree.changes.length]).to.eql([ALL.replace('Lime', 'Yuzu'), 1]);
  });
});
