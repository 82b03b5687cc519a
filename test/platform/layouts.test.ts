// No driver changes the keyboard layout, so a script fires what such a layout would.
import { expect, fixture } from '@open-wc/testing';
import { bindShortcuts, Command } from '../../src/command/index.js';
import { latinKey } from '../../src/command/shortcut.js';

const keyEvent = (key, code) =>
  new KeyboardEvent('keydown', { key, code, ctrlKey: true, bubbles: true, cancelable: true });

describe('shortcuts on other layouts', () => {
  for (const [layout, key, code, expected] of [
    ['Russian', 'в', 'KeyD', 'd'],
    ['Greek', 'Ρ', 'KeyR', 'r'],
    ['Arabic', 'لا', 'KeyB', 'b'],
    ['AZERTY', 'a', 'KeyQ', 'a'],
    ['AZERTY', '&', 'Digit1', '1'],
    ['Dvorak', ';', 'KeyZ', ';'],
    ['Neo', 'Delete', 'KeyR', 'Delete'],
  ]) {
    it(`takes ${key} on ${layout} for ${expected}`, () => {
      expect(latinKey(keyEvent(key, code))).to.equal(expected);
    });
  }

  it("leaves a text field's own chords to it", async () => {
    const box = await fixture('<div><input /><button></button></div>');
    let runs = 0;
    bindShortcuts(box, [new Command({ shortcut: 'Ctrl+Z', execute: () => runs++ })]);
    box.firstChild.dispatchEvent(keyEvent('я', 'KeyZ'));
    expect(runs).to.equal(0);
    box.lastChild.dispatchEvent(keyEvent('я', 'KeyZ'));
    expect(runs).to.equal(1);
  });
});
