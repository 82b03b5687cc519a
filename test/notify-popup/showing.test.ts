import { expect, fixture, nextFrame } from '@open-wc/testing';
import { Command } from '../../src/command/index.js';
import { notify } from '../../src/notify-popup/index.js';
import { resize } from '../support/browser.js';
import { allByPart, byRole, deferred, eventually, textOf } from '../support/dom.js';
import { click } from '../support/input.js';
import { mountPopup, showing } from '../support/notify-popup.js';

describe('x-notify-popup', () => {
  it('shows text as text, and closes by its button', async () => {
    const { popup, events } = await mountPopup();
    const { closed } = popup.show({ heading: '<b>Saved', message: '<img src=x>', id: 'a' });
    const [card] = await showing('<b>Saved <img src=x>');
    await click(byRole(card, 'button', 'Close'));
    expect(await closed).to.equal('button');
    expect(events.map(({ type, detail }) => [type, detail.id, detail.reason])).to.eql([
      ['x-show', 'a', undefined],
      ['x-before-close', 'a', 'button'],
      ['x-close', 'a', 'button'],
    ]);
    await showing();
  });

  it('gives each kind its own icon and colour', async () => {
    const { popup } = await mountPopup('max-visible="4"');
    const kinds = ['info', 'success', 'warning', 'error'];
    for (const kind of kinds) popup.show({ kind, message: kind });
    await showing(...kinds);
    const icons = allByPart(popup, 'icon');
    expect(new Set(icons.map((icon) => icon.innerHTML)).size).to.equal(4);
    expect(new Set(icons.map((icon) => getComputedStyle(icon).color)).size).to.equal(4);
  });

  it('has its live regions before their first text, and makes errors urgent', async () => {
    const { popup, spoken } = await mountPopup();
    expect([spoken(), spoken('alert')]).to.eql(['', '']);
    popup.show({ heading: 'Saved', message: 'All is well' });
    popup.show({ kind: 'error', message: 'Offline' });
    await eventually(() =>
      expect([spoken(), spoken('alert')]).to.eql(['Saved All is well', 'Error: Offline']),
    );
  });

  it('has six placements, which follow the text direction and fit a narrow window', async () => {
    const { box, popup } = await mountPopup();
    popup.show('Here');
    const [card] = await showing('Here');
    const place = () => {
      const { x, y, width } = card.getBoundingClientRect();
      const side = ['start', 'center', 'end'][Math.floor(((x + width / 2) / innerWidth) * 3)];
      return `${y < 50 ? 'top' : y > 500 ? 'bottom' : ''}-${side}`;
    };
    for (const edge of ['top', 'bottom']) {
      for (const side of ['start', 'center', 'end']) {
        popup.placement = `${edge}-${side}`;
        await eventually(() => expect(place()).to.equal(popup.placement));
      }
    }
    box.dir = 'rtl';
    expect(place()).to.equal('bottom-start');
    await resize(320, 600);
    const { left, right } = card.getBoundingClientRect();
    expect([left, right]).to.eql([16, 304]);
  });

  it('updates by handle and by id, with progress', async () => {
    const { popup, part } = await mountPopup();
    const handle = popup.show({ id: 'up', heading: 'Upload', progress: 'indeterminate' });
    await showing('Upload');
    expect(part('progress').position).to.equal(-1);
    handle.update({ progress: 0.25 });
    await eventually(() => expect(part('progress').position).to.equal(0.25));
    popup.show({ id: 'up', message: 'Done', progress: null });
    await showing('Upload Done');
    expect(allByPart(popup, 'progress')).to.have.length(0);
  });

  it('counts repeats, but keeps apart those with different actions', async () => {
    const { popup } = await mountPopup();
    const undo = new Command({ label: 'Undo', execute() {} });
    for (let n = 0; n < 3; n++) popup.show('Offline');
    for (const parameter of [1, 2]) popup.show({ message: 'Removed', actions: [undo], parameter });
    await showing('Offline ×3', 'Removed Undo', 'Removed Undo');
  });

  it('queues in order beyond max-visible', async () => {
    const { popup } = await mountPopup('max-visible="2" duration="0"');
    const handles = ['a', 'b', 'c', 'd'].map((text) => popup.show(text));
    await showing('a', 'b');
    handles[2].close();
    handles[0].close();
    await showing('b', 'd');
  });

  it('draws only a few of a flood of 10,000, and closes them all', async () => {
    const { popup, part } = await mountPopup();
    const handles = Array.from({ length: 10_000 }, (_, index) => popup.show(`Row ${index}`));
    await nextFrame();
    expect(popup.shadowRoot.querySelectorAll('*').length + popup.children.length).to.be.below(100);
    await showing('Row 0', 'Row 1', 'Row 2');
    expect(textOf(part('stack'))).to.contain('9,997 more');
    await click(byRole(popup, 'button', 'Close all'));
    expect([...new Set(await Promise.all(handles.map(({ closed }) => closed)))]).to.eql(['api']);
  });

  it('runs an action with its parameter, stays on failure and closes on success', async () => {
    const { popup, events } = await mountPopup();
    let work = deferred();
    const seen = [];
    const undo = new Command({ label: 'Undo', execute: (row) => (seen.push(row), work.promise) });
    const { closed } = popup.show({ message: 'Removed', actions: [undo], parameter: 7 });
    const button = byRole((await showing('Removed Undo'))[0], 'button', 'Undo');
    await click(button);
    await click(button);
    work.reject(new Error('Too late'));
    await showing('Removed Too late Undo');
    expect(events.at(-1).type).to.equal('x-error');
    work = deferred();
    await click(button);
    work.resolve();
    expect([await closed, seen]).to.eql(['action', [7, 7]]);
  });

  it('refuses wrong options by name', async () => {
    const { popup } = await mountPopup();
    expect(() => popup.show({ kind: 'danger' })).to.throw('<x-notify-popup> kind:');
    expect(() => popup.show({ duration: -1 })).to.throw('<x-notify-popup> duration:');
    expect(() => popup.show({ actions: 'undo' })).to.throw('<x-notify-popup> actions:');
    expect(() => popup.show(new Error('Lost'))).to.throw('<x-notify-popup> show():');
    expect(() => popup.show(null)).to.throw('<x-notify-popup> show():');
  });

  it('survives a move, and closes everything when removed', async () => {
    const { box, popup } = await mountPopup();
    const { closed } = popup.show('Stay');
    await showing('Stay');
    box.prepend(popup);
    await showing('Stay');
    popup.remove();
    expect(await closed).to.equal('removed');
  });

  it('reports a malformed focus key, and goes on', async () => {
    const { popup, events } = await mountPopup();
    popup.focusKey = 'Crtl+N';
    popup.show('Here');
    await showing('Here');
    expect(events[0].detail.error.message).to.contain('<x-notify-popup> focusKey:');
  });

  it('finds the tag for notify() in a wrapper that has no box', async () => {
    const wrapper = await fixture('<div><x-notify-popup></x-notify-popup></div>');
    wrapper.style.display = 'contents';
    notify('One');
    await showing('One');
    expect([...document.querySelectorAll('x-notify-popup')]).to.eql([wrapper.firstChild]);
  });

  it('needs no tag for notify(), and passes over a hidden one', async () => {
    await fixture('<dialog><x-notify-popup></x-notify-popup></dialog>');
    notify('One');
    notify({ message: 'Two' });
    await showing('One', 'Two');
    const popups = document.querySelectorAll('body > x-notify-popup');
    popups[0].remove();
    expect(popups.length).to.equal(1);
  });
});
