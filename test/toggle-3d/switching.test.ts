import { expect } from '@open-wc/testing';
import { Command, registerCommand } from '../../src/command/index.js';
import { byRole, deferred, eventually, focused, record } from '../support/dom.js';
import { click, press } from '../support/input.js';
import { faceOf, mountToggles, stateOf } from '../support/toggle-3d.js';

describe('x-toggle-3d', () => {
  it('switches by a click anywhere on its face, by Space and by Enter', async () => {
    const { toggle } = await mountToggles(
      '<x-toggle-3d style="width: 200px; height: 80px">Bold</x-toggle-3d>',
    );
    const states = [];
    for (const act of [
      () => click(toggle, { x: 0.03, y: 0.1 }),
      () => click(toggle, { x: 0.97, y: 0.9 }),
      () => press(' '),
      () => press('Enter'),
    ]) {
      await act();
      states.push(stateOf(toggle));
    }
    expect(states).to.eql(['true', 'false', 'true', 'false']);
  });

  it('switches once per click on a label, beside it or around it', async () => {
    const { form, toggles } = await mountToggles(`
      <label for="a"><b>Beside</b></label><x-toggle-3d id="a"></x-toggle-3d>
      <label><b>Around</b><x-toggle-3d></x-toggle-3d></label>`);
    const changes = record(form, 'change');
    for (const text of form.querySelectorAll('b')) await click(text);
    expect(toggles.map(stateOf)).to.eql(['true', 'true']);
    await click(toggles[1]);
    expect([stateOf(toggles[1]), changes.length]).to.eql(['false', 3]);
  });

  it('goes from mixed to on, and a reset brings mixed back', async () => {
    const { form, toggle } = await mountToggles('<x-toggle-3d indeterminate>All</x-toggle-3d>');
    expect([stateOf(toggle), toggle.matches(':state(indeterminate)')]).to.eql(['mixed', true]);
    await click(toggle);
    expect([stateOf(toggle), toggle.indeterminate]).to.eql(['true', false]);
    form.reset();
    await eventually(() => expect(stateOf(toggle)).to.equal('mixed'));
  });

  it('names an icon by its label', async () => {
    const { toggle } = await mountToggles(
      '<x-toggle-3d label="Bold"><svg width="16" height="16"></svg></x-toggle-3d>',
    );
    expect(byRole(toggle, 'button', 'Bold').title).to.equal('Bold');
  });

  it('stays off for undefined', async () => {
    const { toggle } = await mountToggles('<x-toggle-3d checked>Bold</x-toggle-3d>');
    Object.assign(toggle, { checked: undefined, disabled: undefined, indeterminate: undefined });
    await toggle.updateComplete;
    expect([toggle.checked, toggle.disabled, stateOf(toggle)]).to.eql([false, false, 'false']);
  });
});

describe('x-toggle-3d with a command', () => {
  it('waits for its name, then runs it with the new state or its parameter', async () => {
    const { toggle } = await mountToggles('<x-toggle-3d command="wrap">Wrap</x-toggle-3d>');
    await click(toggle);
    expect([toggle.checked, faceOf(toggle).ariaDisabled]).to.eql([false, 'true']);
    const seen = [];
    const remove = registerCommand('wrap', new Command({ execute: (on) => seen.push(on) }));
    await eventually(() => expect(faceOf(toggle).ariaDisabled).to.be.null);
    await press(' ', ' ');
    toggle.setAttribute('command-parameter', 'hard');
    await press(' ');
    remove();
    expect(seen).to.eql([true, false, 'hard']);
  });

  it('follows the state of an on/off command, through a proxy too', async () => {
    const { toggle } = await mountToggles('<x-toggle-3d>Wrap</x-toggle-3d>');
    let wraps = false;
    const command = new Command({ checked: () => wraps, execute: (on) => (wraps = on) });
    toggle.command = new Proxy(command, {});
    await toggle.updateComplete;
    command.execute(true);
    await eventually(() => expect(stateOf(toggle)).to.equal('true'));
    await click(toggle);
    expect([wraps, stateOf(toggle)]).to.eql([false, 'false']);
  });

  it('keeps focus while the command runs, and goes back when it fails', async () => {
    const { toggle } = await mountToggles('<x-toggle-3d>Sync</x-toggle-3d>');
    const work = deferred();
    toggle.command = new Command({ execute: () => work.promise });
    const events = record(toggle, 'change', 'x-error');
    await click(toggle);
    await press(' ');
    expect([stateOf(toggle), focused() === faceOf(toggle)]).to.eql(['true', true]);
    work.reject(new Error('Offline'));
    await eventually(() =>
      expect([stateOf(toggle), faceOf(toggle).title]).to.eql(['false', 'Offline']),
    );
    expect(events.map(({ type }) => type)).to.eql(['change', 'x-error', 'change']);
  });
});
