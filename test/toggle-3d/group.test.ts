import { expect, fixture } from '@open-wc/testing';
import { Command } from '../../src/command/index.js';
import { byRole, eventually, record } from '../support/dom.js';
import { click, press } from '../support/input.js';
import { faceOf, mountToggles } from '../support/toggle-3d.js';

const member = (value, more = '') =>
  `<x-toggle-3d group="align" name="align" value="${value}" ${more}>${value}</x-toggle-3d>`;
const ALIGN =
  member('left') + member('centre', 'checked') + member('both', 'disabled') + member('right');
const chosen = (form) => new FormData(form).getAll('align').join();

describe('a group of x-toggle-3d', () => {
  it('has one member on, which a second click leaves on', async () => {
    const { form, toggles } = await mountToggles(ALIGN);
    const changes = record(form, 'change');
    await click(toggles[0]);
    await click(toggles[0]);
    expect([chosen(form), changes.map(({ target }) => target.value)]).to.eql(['left', ['left']]);
    toggles[3].checked = true;
    expect(chosen(form)).to.equal('right');
    form.reset();
    expect(chosen(form)).to.equal('centre');
    const radio = byRole(form, 'radio', 'right');
    expect([radio.ariaPosInSet, radio.ariaSetSize]).to.eql(['4', '4']);
  });

  it('is one tab stop, with arrow keys that wrap and skip disabled members', async () => {
    const { form } = await mountToggles(`<input />${ALIGN}<input id="after" />`);
    form.firstElementChild.focus();
    const visited = [];
    for (const key of ['Tab', 'ArrowRight', 'ArrowDown', 'ArrowLeft', 'Home']) {
      await press(key);
      visited.push(`${document.activeElement.value} ${chosen(form)}`);
    }
    expect(visited).to.eql([
      'centre centre',
      'right right',
      'left left',
      'right right',
      'left left',
    ]);
    await press('Tab');
    expect(document.activeElement.id).to.equal('after');
  });

  it('swaps Left and Right in right-to-left text', async () => {
    const { form, toggles } = await mountToggles(`<div dir="rtl">${ALIGN}</div>`);
    toggles[1].focus();
    await press('ArrowLeft');
    expect(chosen(form)).to.equal('right');
  });

  it('keeps a tab stop when its chosen member goes', async () => {
    const { toggles } = await mountToggles(ALIGN);
    toggles[1].remove();
    await eventually(() => expect(faceOf(toggles[0]).tabIndex).to.equal(0));
    toggles[0].disabled = true;
    await eventually(() => expect(faceOf(toggles[3]).tabIndex).to.equal(0));
  });

  it('satisfies required with any member, at once', async () => {
    const { form, toggles } = await mountToggles(member('a', 'required') + member('b'));
    expect(form.checkValidity()).to.be.false;
    toggles[1].checked = true;
    expect(form.checkValidity()).to.be.true;
  });

  it('is apart from the same group in another form', async () => {
    const { form } = await mountToggles(ALIGN);
    await fixture(`<form>${member('other', 'checked')}</form>`);
    expect(chosen(form)).to.equal('centre');
  });

  it('follows an on/off command, and settles when that calls two members on', async () => {
    const { form, toggles } = await mountToggles(ALIGN);
    let on = ['right'];
    const command = new Command({ checked: (value) => on.includes(value), execute() {} });
    for (const toggle of toggles) toggle.command = command;
    await eventually(() => expect(chosen(form)).to.equal('right'));
    on = ['left', 'centre'];
    command.invalidate();
    await eventually(() => expect(chosen(form)).to.be.oneOf(on));
  });

  it('goes back to the earlier member when a command fails', async () => {
    const { form, toggles } = await mountToggles(ALIGN);
    toggles[0].command = new Command({ execute: (value) => Promise.reject(`Not ${value}`) });
    const errors = record(form, 'x-error');
    await click(toggles[0]);
    expect([chosen(form), errors[0].detail.error.message]).to.eql(['centre', 'Not left']);
  });
});
