import { expect } from '@open-wc/testing';
import { Command } from '../../src/command/index.js';
import { can, engine, itIf, touchEnd, touchStart } from '../support/browser.js';
import { allByRole, byRole, eventually, textOf } from '../support/dom.js';
import { click, press } from '../support/input.js';
import { OPEN, treeView } from '../support/tree-view.js';

async function withMenu(properties?) {
  const done = [];
  const menu = [
    new Command({ label: 'Open', execute: (item) => done.push(`open ${item.name}`) }),
    new Command({
      label: 'Remove',
      shortcut: 'Delete',
      canExecute: (item) => !item.children,
      execute: (item) => done.push(`remove ${item.name}`),
    }),
  ];
  return [await treeView({ ...OPEN, menu, ...properties }), done];
}

const entry = (tree, name) => eventually(() => byRole(tree.element, 'menuitem', name));

describe('tree view context menu', () => {
  it('opens by right click, selects the node and gives it to the command', async () => {
    const [tree, done] = await withMenu();
    await tree.click('Lime', { button: 'right' });
    await tree.hasSelected('Lime');
    const remove = await entry(tree, /Remove/);
    expect(remove.ariaKeyShortcuts).to.equal('Delete');
    expect(remove.querySelector('kbd').offsetWidth).to.be.above(10);
    await click(await entry(tree, /Open/));
    expect(done).to.eql(['open Lime']);
    await tree.hasFocusOn('Lime');
  });

  it('keeps a selection that the node is part of', async () => {
    const [tree] = await withMenu({ selectionMode: 'multiple', selectedKeys: ['lime', 'leek'] });
    await tree.click('Leek', { button: 'right' });
    await entry(tree, /Open/);
    await tree.hasSelected('Lime Leek');
  });

  for (const key of ['Shift+F10', 'ContextMenu']) {
    // Only Chromium's driver has the menu key.
    itIf(key !== 'ContextMenu' || engine === 'chromium')(
      `opens by ${key}, disables by canExecute, and gives focus back on Escape`,
      async () => {
        const [tree] = await withMenu();
        await tree.click('Citrus');
        await press(key);
        expect((await entry(tree, /Remove/)).ariaDisabled).to.equal('true');
        await press('ArrowDown', 'Escape');
        await tree.hasFocusOn('Citrus');
        expect(allByRole(tree.element, 'menu')).to.be.empty;
      },
    );
  }

  itIf(can.touch)('opens by a long press, also where nodes can be dragged', async () => {
    const [tree] = await withMenu({ reorderable: true });
    await touchStart(tree.row('Lime'));
    await entry(tree, /Open/);
    await touchEnd();
    expect(byRole(tree.element, 'menu').ariaLabel).to.equal('Lime');
  });

  it('runs a shortcut on the focused node, where the command allows', async () => {
    const [tree, done] = await withMenu();
    await tree.click('Citrus');
    await press('Delete', 'ArrowDown', 'Delete');
    expect(done).to.eql(['remove Lime']);
  });

  it('takes the entries from a function of the item, and shows a failure', async () => {
    const menu = (item) => [
      new Command({ label: `Eat ${item.name}`, execute: () => expect.fail('Too sour') }),
    ];
    const [tree] = await withMenu({ menu });
    await tree.click('Lemon', { button: 'right' });
    await click(await entry(tree, 'Eat Lemon'));
    await eventually(() => expect(textOf(byRole(tree.element, 'alert'))).to.equal('Too sour'));
    expect(tree.errors).to.have.length(1);
  });
});
