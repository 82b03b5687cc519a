import { expect, fixture } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { Command, registerCommand } from '../../src/command/index.js';
import { ContextMenu } from '../../src/element/context-menu.js';
import { Menu } from '../../src/element/menu.js';
import { menuStyles } from '../../src/element/menu.styles.js';
import { partStyles } from '../../src/element/parts.styles.js';
import { theme } from '../../src/element/theme.js';
import { can, emulateMedia, itIf, touchEnd, touchStart } from '../support/browser.js';
import { allByRole, byRole, eventually, focused, record, textOf } from '../support/dom.js';
import { click, hover, press } from '../support/input.js';

customElements.define(
  'menu-host',
  class extends LitElement {
    static styles = [theme, partStyles, menuStyles];
    popup = new Menu(this);
    context = new ContextMenu(this, this.popup, {
      source: () => this.menu,
      target: () => ({ parameter: 'row', anchor: this.renderRoot.querySelector('button') }),
    });
    render() {
      return html`<button>Row</button>${this.popup.render()}`;
    }
  },
);

async function mount(markup = '<div><menu-host></menu-host><button>After</button></div>') {
  const box = await fixture(markup);
  box.showModal?.();
  const host = box.firstElementChild;
  await host.updateComplete;
  const ran = [];
  const command = (label, more?) =>
    new Command({ label, execute: (parameter) => ran.push(`${label} ${parameter}`), ...more });
  let wraps = false;
  host.menu = [
    '-',
    command('Open'),
    command('Locked', { canExecute: () => false }),
    '-',
    '-',
    command('Remove', { shortcut: 'Delete' }),
    command('Wrap', { checked: () => wraps, execute: () => (wraps = !wraps) }),
    '-',
  ];
  const row = byRole(host, 'button');
  row.focus();
  return { box, host, row, ran, command, isOpen: () => allByRole(host, 'menu').length > 0 };
}

describe('context menus', () => {
  it('open at the pointer, run the chosen command and give focus back', async () => {
    const { host, row, ran, isOpen } = await mount();
    await click(row, { button: 'right' });
    expect(textOf(byRole(host, 'menu'))).to.equal('Open Locked Remove Wrap');
    const remove = byRole(host, 'menuitem', 'Remove');
    expect(remove.ariaKeyShortcuts).to.equal('Delete');
    expect(remove.lastElementChild.dataset.keys).to.equal('Delete');
    expect(allByRole(host, 'separator')).to.have.length(1);
    await click(byRole(host, 'menuitem', 'Locked'));
    await click(byRole(host, 'menuitem', 'Open'));
    expect([ran, isOpen(), focused() === row]).to.eql([['Open row'], false, true]);
  });

  itIf(can.emulateMedia)('outline the entry under the pointer in forced colours', async () => {
    await emulateMedia({ 'forced-colors': 'active' });
    const { host, row } = await mount();
    await click(row, { button: 'right' });
    await hover(byRole(host, 'menuitem', 'Remove'));
    const { outlineStyle, outlineColor } = getComputedStyle(focused());
    expect(outlineStyle).to.equal('solid');
    expect(outlineColor).not.to.equal('rgba(0, 0, 0, 0)');
  });

  it('follow the keyboard pattern', async () => {
    const { row, ran } = await mount();
    const visited = [];
    for (const key of ['Shift+F10', 'ArrowUp', 'ArrowDown', 'ArrowDown', 'End', 'Home', 'r']) {
      await press(key);
      visited.push(textOf(focused()));
    }
    expect(visited).to.eql(['Open', 'Wrap', 'Open', 'Locked', 'Wrap', 'Open', 'Remove']);
    await press('Enter');
    expect([ran, focused() === row]).to.eql([['Remove row'], true]);
  });

  it('stay open when Space switches an on/off entry', async () => {
    const { host } = await mount();
    await press('Shift+F10', 'End', ' ');
    expect(byRole(host, 'menuitemcheckbox').ariaChecked).to.equal('true');
  });

  it('stay in the window when their row has been scrolled out of it', async () => {
    const { box, host } = await mount();
    box.style.cssText = 'position: fixed; top: 900px';
    await press('Shift+F10');
    expect(byRole(host, 'menu').getBoundingClientRect().bottom).to.be.within(100, innerHeight);
  });

  it('close on Tab and on a click outside', async () => {
    const { row, isOpen } = await mount();
    await press('Shift+F10', 'Tab');
    expect([isOpen(), textOf(focused())]).to.eql([false, 'After']);
    await click(row, { button: 'right' });
    await click([600, 500]);
    expect(isOpen()).to.be.false;
  });

  it('work in a modal dialog, which Escape leaves open', async () => {
    const { box, isOpen } = await mount('<dialog><menu-host></menu-host></dialog>');
    await press('Shift+F10');
    expect(isOpen()).to.be.true;
    await press('Escape');
    expect([isOpen(), box.open]).to.eql([false, true]);
  });

  it("run their entries' shortcuts while closed", async () => {
    const { ran } = await mount();
    await press('Delete');
    expect(ran).to.eql(['Remove row']);
  });

  itIf(can.touch)('open by a long press, and stay when the finger lifts', async () => {
    const { row, ran, isOpen } = await mount();
    await touchStart(row);
    await eventually(() => expect(isOpen()).to.be.true);
    await touchEnd();
    expect([isOpen(), ran]).to.eql([true, []]);
  });

  it('take names, and report a command or a source that fails', async () => {
    const { host, command, isOpen } = await mount();
    const errors = record(host, 'x-error');
    const remove = registerCommand(
      'broken',
      command('Broken', { execute: () => Promise.reject('No') }),
    );
    host.menu = 'missing broken';
    await press('Shift+F10', 'Enter');
    remove();
    host.menu = 5;
    await press('ArrowDown');
    expect(isOpen()).to.be.false;
    expect(errors[0].detail.error.message).to.equal('No');
    expect(errors[1].detail.error.message).to.contain('<menu-host> menu:');
  });
});
