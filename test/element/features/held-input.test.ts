import { expect } from '@open-wc/testing';
import { byRole, eventually, focused, record } from '../../support/dom.js';
import { featureBox, slowOffer } from '../../support/feature-box.js';
import { click, hover, mouseDown, mouseUp, press, resetMouse, type } from '../../support/input.js';

/** A box whose feature is still on its way. `seen` is what that feature's listeners then get. */
async function waitingBox(listeners = {}) {
  const seen = [];
  const setup = ({ dom }) => {
    for (const [name, describe] of Object.entries(listeners)) {
      dom.addEventListener(name, (event) => seen.push(describe(event)));
    }
  };
  const far = slowOffer({ name: 'far', setup }, { onInterest: true });
  const { box, page } = await featureBox({ offers: { far } });
  await box.updateComplete;
  const [note, inside, after] = [
    byRole(box, 'note'),
    byRole(box, 'textbox', 'Inside'),
    byRole(page, 'textbox', 'After'),
  ];
  return { box, far, seen, note, inside, after };
}

const keyOf = ({ key, shiftKey }) => (shiftKey ? `Shift+${key}` : key);
const typeOf = (event) => event.type;

afterEach(() => resetMouse());

describe('input while a feature is being fetched', () => {
  it('reaches the feature once, in order, and later input passes', async () => {
    const { far, seen, note } = await waitingBox({ keydown: keyOf });
    note.focus();
    await press('a', 'Shift+ArrowDown', 'F2');
    far.arrive();
    await eventually(() => expect(seen).to.eql(['a', 'Shift+ArrowDown', 'F2']));
    await press('b');
    expect(seen).to.eql(['a', 'Shift+ArrowDown', 'F2', 'b']);
  });

  it('types into a field, and Tab goes on to the next ones', async () => {
    const { far, inside, after } = await waitingBox();
    inside.focus();
    await type('abx');
    await press('Backspace', 'Tab', 'Tab');
    await type('cd');
    far.arrive();
    await eventually(() => expect([inside.value, after.value]).to.eql(['ab', 'cd']));
    expect(focused() === after).to.equal(true);
  });

  it('lets Tab pass at once when nothing waits', async () => {
    const { box, after } = await waitingBox();
    byRole(box, 'button', 'Go').focus();
    await press('Tab');
    expect(focused() === after).to.equal(true);
  });

  it('presses a button', async () => {
    const { box, far, seen } = await waitingBox({ click: typeOf });
    byRole(box, 'button', 'Go').focus();
    await press('Enter');
    far.arrive();
    await eventually(() => expect(seen).to.eql(['click']));
  });

  it('stays in its field when the user has clicked into another', async () => {
    const { far, inside, after } = await waitingBox();
    await click(inside);
    await type('ab');
    await click(after);
    await type('cd');
    far.arrive();
    await eventually(() => expect([inside.value, after.value]).to.eql(['ab', 'cd']));
    await type('e');
    expect(after.value).to.equal('cde');
  });

  it('keeps a click', async () => {
    const { far, seen, note } = await waitingBox({ pointerdown: typeOf, click: typeOf });
    await click(note);
    far.arrive();
    await eventually(() => expect(seen).to.eql(['pointerdown', 'click']));
  });

  it('keeps a drag that ends outside the element', async () => {
    const where = ({ type, clientX }) => `${type} ${clientX}`;
    const { far, seen, note } = await waitingBox({
      pointerdown: typeOf,
      pointermove: where,
      pointerup: where,
    });
    await mouseDown(note);
    await hover([500, 300]);
    await mouseUp();
    far.arrive();
    await eventually(() =>
      expect(seen).to.eql(['pointerdown', 'pointermove 500', 'pointerup 500']),
    );
  });

  it('keeps a paste, for the feature or for a field', async () => {
    const text = (event) => event.clipboardData.getData('text/plain');
    const { far, seen, inside, after } = await waitingBox({ paste: text });
    after.focus();
    await type('pasted');
    await press('Control+a', 'Control+c');
    inside.focus();
    await type('<');
    await press('Control+v');
    await type('>');
    far.arrive();
    await eventually(() => expect(inside.value).to.equal('<pasted>'));
    expect(seen).to.eql(['pasted']);
  });

  it('keeps a copy', async () => {
    const copy = (event) => {
      event.clipboardData.setData('text/plain', 'copied');
      event.preventDefault();
    };
    const { far, seen, note, after } = await waitingBox({ copy });
    await click(note);
    await press('Control+c');
    far.arrive();
    await eventually(() => expect(seen).to.have.length(1));
    after.focus();
    await eventually(async () => {
      await press('Control+a', 'Control+v');
      expect(after.value).to.equal('copied');
    });
  });

  it('goes to the bare element when the fetch fails', async () => {
    const { box, far, inside } = await waitingBox();
    const errors = record(box, 'x-error');
    inside.focus();
    await type('ab');
    far.fail(new Error('Offline'));
    await eventually(() => expect(inside.value).to.equal('ab'));
    expect(errors).to.have.length(1);
  });

  it('is dropped with the element', async () => {
    const { box, far, inside, after } = await waitingBox();
    inside.focus();
    await type('ab');
    box.remove();
    after.focus();
    far.arrive();
    await box.updateComplete;
    await type('c');
    expect(after.value).to.equal('c');
  });
});
