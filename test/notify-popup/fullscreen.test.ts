import { expect, fixture } from '@open-wc/testing';
import { Command } from '../../src/command/index.js';
import { byRole, eventually, record } from '../support/dom.js';
import { click } from '../support/input.js';
import { mountPopup, showing } from '../support/notify-popup.js';

afterEach(() => document.fullscreenElement && document.exitFullscreen());

async function enterFullscreen(element) {
  const button = await fixture('<button>Full screen</button>');
  const entered = new Promise((resolve) => {
    button.onclick = () => resolve(element.requestFullscreen());
  });
  await click(button);
  await entered;
}

const SCENES = {
  'a div': () => fixture('<div></div>'),
  'a video': () => fixture('<video></video>'),
  'a canvas': () => fixture('<canvas></canvas>'),
  'the page': () => document.documentElement,
  async 'a component without a slot'() {
    const host = await fixture('<div></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = '<p>Player</p>';
    return host;
  },
  async 'an element in a shadow root'() {
    const root = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
    return root.appendChild(document.createElement('div'));
  },
};

describe('a notification in full screen', () => {
  for (const [name, create] of Object.entries(SCENES)) {
    it(`can be clicked over ${name}`, async () => {
      const { popup } = await mountPopup();
      let runs = 0;
      popup.show('Earlier');
      await showing('Earlier');
      await enterFullscreen(await create());
      popup.show({
        message: 'Deleted',
        actions: [new Command({ label: 'Undo', execute: () => runs++ })],
      });
      const [, later] = await showing('Earlier', 'Deleted Undo');
      await click(byRole(later, 'button', 'Undo'));
      const [earlier] = await showing('Earlier');
      await click(byRole(earlier, 'button', 'Close'));
      await showing();
      expect(runs).to.equal(1);
    });
  }

  it('keeps its clicks from the video under it, and no others', async () => {
    const { popup } = await mountPopup();
    const video = await fixture('<video></video>');
    await enterFullscreen(video);
    const clicks = record(video, 'click');
    popup.show('Saved');
    await click((await showing('Saved'))[0]);
    expect(clicks).to.have.length(0);
    await click([20, 20]);
    expect(clicks).to.have.length(1);
  });

  it('goes back to its tag afterwards', async () => {
    const { popup } = await mountPopup();
    const box = await fixture('<div></div>');
    await enterFullscreen(box);
    popup.show('Saved');
    await showing('Saved');
    await document.exitFullscreen();
    await eventually(() => expect(box.children.length).to.equal(0));
    await showing('Saved');
  });
});
