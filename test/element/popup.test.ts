import { expect, fixture } from '@open-wc/testing';
import { popupStyles, showPopup } from '../../src/element/popup.js';
import { eventually } from '../support/dom.js';

document.adoptedStyleSheets = [popupStyles.styleSheet];
let hide;
afterEach(() => hide());

async function open(boxStyle, height = 100, attributes = '') {
  const box = await fixture(`<div style="position: fixed; ${boxStyle}" ${attributes}>
    <button style="width: 80px">Anchor</button>
    <div class="popup" popover="manual"><div style="width: 200px; height: ${height}px"></div></div>
  </div>`);
  const [anchor, popup] = box.children;
  hide = showPopup(popup, anchor);
  const offset = (popupSide, anchorSide) =>
    popup.getBoundingClientRect()[popupSide] - anchor.getBoundingClientRect()[anchorSide];
  return { box, popup, offset };
}

describe('popups', () => {
  for (const style of [
    'overflow: hidden; height: 24px',
    'transform: translate(30px, 40px)',
    'container-type: size',
    'zoom: 1.5',
  ]) {
    it(`are whole and anchored under ${style}`, async () => {
      const { popup, offset } = await open(`top: 50px; left: 50px; ${style}`);
      await eventually(() => {
        expect(offset('top', 'bottom')).to.be.closeTo(4, 1);
        expect(offset('left', 'left')).to.be.closeTo(0, 1);
      });
      const { right, bottom } = popup.getBoundingClientRect();
      expect(popup.contains(document.elementFromPoint(right - 12, bottom - 12))).to.be.true;
    });
  }

  it('follow their anchor, and flip where there is no room', async () => {
    const { box, offset } = await open('top: 50px; left: 50px');
    box.style.top = '560px';
    await eventually(() => expect(offset('bottom', 'top')).to.be.closeTo(-4, 1));
  });

  it('shrink and shift to stay in the window', async () => {
    const { popup } = await open('top: 100px; right: 0', 2000);
    await eventually(() => {
      const { top, right, bottom } = popup.getBoundingClientRect();
      expect([top > 100, right <= innerWidth, bottom <= innerHeight]).to.eql([true, true, true]);
    });
  });

  it('align to the right in right-to-left text', async () => {
    const { offset } = await open('top: 50px; left: 400px', 100, 'dir="rtl"');
    await eventually(() => expect(offset('right', 'right')).to.be.closeTo(0, 1));
  });
});
