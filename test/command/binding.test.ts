import { expect, fixture } from '@open-wc/testing';
import {
  bindCommand,
  bindShortcuts,
  Command,
  formatShortcut,
  registerCommand,
} from '../../src/command/index.js';
import { matchesShortcut } from '../../src/command/shortcut.js';
import { can, collectGarbage, itIf } from '../support/browser.js';
import { deferred, eventually, focused, record } from '../support/dom.js';
import { click, press } from '../support/input.js';

describe('bindCommand', () => {
  it('runs the command and disables the button while it cannot execute', async () => {
    const button = await fixture('<button>Take</button>');
    const stock = { left: 1 };
    const take = new Command({
      canExecute: (s) => s.left,
      execute: (s) => s.left--,
      shortcut: 'ctrl+t',
    });
    const unbind = bindCommand(button, take, stock);
    expect(button.getAttribute('aria-keyshortcuts')).to.equal('Control+T');
    await click(button);
    expect([stock.left, button.disabled]).to.eql([0, true]);
    stock.left = 2;
    take.invalidate();
    expect(button.disabled).to.be.false;
    unbind();
    await click(button);
    expect(stock.left).to.equal(2);
  });

  it('picks up a name that is registered later', async () => {
    const link = await fixture('<span role="button">Go</span>');
    bindCommand(link, 'later');
    expect(link.ariaDisabled).to.equal('true');
    const remove = registerCommand('later', new Command({ execute() {} }));
    expect(link.ariaDisabled).to.be.null;
    remove();
  });

  it('reports a failure and gives focus back after the wait', async () => {
    const button = await fixture('<button>Save</button>');
    const errors = record(button.parentNode, 'x-error');
    const work = deferred();
    bindCommand(button, new Command({ execute: () => work.promise }));
    button.focus();
    await press('Enter');
    expect([button.disabled, button.ariaBusy]).to.eql([true, 'true']);
    work.reject(new Error('Offline'));
    await eventually(() => expect(errors[0].detail.error.message).to.equal('Offline'));
    expect(focused() === button).to.be.true;
  });

  itIf(can.collectGarbage)('frees a discarded button and keeps a used one bound', async () => {
    let allowed = true;
    const command = new Command({ canExecute: () => allowed, execute() {} });
    const kept = await fixture('<button>Kept</button>');
    const discarded = new WeakRef(document.createElement('button'));
    bindCommand(kept, command);
    bindCommand(discarded.deref(), command);
    await eventually(async () => {
      await collectGarbage();
      expect(!discarded.deref()).to.be.true;
    });
    allowed = false;
    command.invalidate();
    expect(kept.disabled).to.be.true;
  });
});

describe('shortcuts', () => {
  it('work inside their scope, innermost first, and leave editing keys to text fields', async () => {
    const box = await fixture('<div><p><button>In</button><input /></p><button>Out</button></div>');
    const [inside, input, outside] = box.querySelectorAll('button, input');
    const seen = [];
    const command = (name, shortcut) => new Command({ shortcut, execute: () => seen.push(name) });
    bindShortcuts(box, [command('outer', 'Delete')]);
    const unbind = bindShortcuts(inside.parentNode, [
      command('inner', 'Delete'),
      command('save', 'Mod+S'),
    ]);
    for (const element of [inside, input]) {
      element.focus();
      await press('Delete', 'Shift+Delete', 'Control+s');
    }
    outside.focus();
    await press('Delete');
    unbind();
    inside.focus();
    await press('Delete');
    expect(seen).to.eql(['inner', 'save', 'save', 'outer', 'outer']);
  });

  it('match on other keyboard layouts', () => {
    const matches = (shortcut, init) =>
      matchesShortcut(new KeyboardEvent('keydown', init), shortcut);
    expect(matches('Ctrl+S', { key: 'ы', code: 'KeyS', ctrlKey: true })).to.be.true;
    expect(matches('Ctrl+Z', { key: 'y', code: 'KeyZ', ctrlKey: true })).to.be.false;
    expect(matches('Ctrl+Z', { key: ';', code: 'KeyZ', ctrlKey: true })).to.be.false;
    expect(matches('?', { key: '?', shiftKey: true })).to.be.true;
    expect(matches('Ctrl++', { key: '+', ctrlKey: true, shiftKey: true })).to.be.true;
    expect(matches('Ctrl+Shift+1', { key: '!', code: 'Digit1', ctrlKey: true, shiftKey: true })).to
      .be.true;
    expect(
      matches('Ctrl+Alt+Q', {
        key: '@',
        code: 'KeyQ',
        ctrlKey: true,
        altKey: true,
        modifierAltGraph: true,
      }),
    ).to.be.false;
  });

  it('are shown as the platform writes them', () => {
    const shown = () => ['shift+mod+s', 'Alt+Up'].map(formatShortcut);
    for (const [value, expected] of [
      ['Win32', ['Ctrl+Shift+S', 'Alt+↑']],
      ['MacIntel', ['⇧⌘S', '⌥↑']],
    ]) {
      Object.defineProperty(navigator, 'platform', { value, configurable: true });
      const actual = shown();
      delete navigator.platform;
      expect(actual).to.eql(expected);
    }
  });
});
