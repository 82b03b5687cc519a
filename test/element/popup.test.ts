import { expect, fixture, nextFrame } from '@open-wc/testing';
import { popupStyles, showPopup } from '../../src/element/popup.js';
import { eventually } from '../support/dom.js';

document.adoptedStyleSheets = [popupStyles.styleSheet];
let hide;
afterEach(() => hide());

async function open(boxStyle, height = 100, attributes = '', options?) {
  const box = await fixture(`<div style="position: fixed; ${boxStyle}" ${attributes}>
    <button style="width: 80px">Anchor</button>
    <div class="popup" popover="manual"><div style="width: 200px; height: ${height}px"></div></div>
  </div>`);
  const [anchor, popup] = box.children;
  hide = showPopup(popup, anchor, options);
  const offset = (popupSide, anchorSide) =>
    popup.getBoundingClientRect()[popupSide] - anchor.getBoundingClientRect()[anchorSide];
  return { box, popup, offset };
}

/** Resolves once the next frame is laid out and about to be painted. */
const beforePaint = () =>
  new Promise((resolve) => {
    const observer = new ResizeObserver(() => resolve(observer.disconnect()));
    observer.observe(document.body);
  });

/** Resolves once a frame passes in which nothing has asked for another. */
async function rest() {
  const { requestAnimationFrame } = window;
  let isAsked = true;
  window.requestAnimationFrame = (callback) => {
    isAsked = true;
    return requestAnimationFrame(callback);
  };
  try {
    for (let frames = 0; isAsked; frames++) {
      expect(frames, 'frames asked for').to.be.below(30);
      isAsked = false;
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    }
    // What follows is then no part of that frame.
    await new Promise((resolve) => setTimeout(resolve));
  } finally {
    window.requestAnimationFrame = requestAnimationFrame;
  }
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

  for (const [placement, dir, edge] of [
    ['bottom-end', 'ltr', 'right'],
    ['top-end', 'rtl', 'left'],
  ]) {
    it(`align their ${edge} edge when placed at ${placement} in ${dir} text`, async () => {
      const { offset } = await open('top: 200px; left: 300px', 100, `dir="${dir}"`, { placement });
      expect(offset(edge, edge)).to.be.closeTo(0, 1);
    });
  }

  it('centre on their anchor, and keep clear of the left edge', async () => {
    const { box, popup, offset } = await open('top: 200px; left: 300px', 100, '', {
      placement: 'top',
    });
    expect(offset('left', 'left') + offset('right', 'right')).to.be.closeTo(0, 1);
    box.style.left = '0';
    await eventually(() => expect(popup.getBoundingClientRect().left).to.equal(8));
  });

  it('ask for no frames at rest, yet follow a change of the page before it is painted', async () => {
    const { box, offset } = await open('top: 50px; left: 50px');
    for (const top of ['80px', '110px', '140px']) {
      await rest();
      box.style.top = top;
      await beforePaint();
      expect(offset('top', 'bottom')).to.be.closeTo(4, 1);
    }
  });

  it('follow a scroll in a shadow root around them before it is painted', async () => {
    const { box, offset } = await open('top: 150px; left: 50px');
    hide();
    const root = box.attachShadow({ mode: 'open' });
    root.innerHTML = `<div style="height: 100px; overflow: auto"><slot></slot><p style="height: 900px"></div>`;
    hide = showPopup(box.children[1], box.children[0]);
    for (const scrollTop of [5, 10, 15]) {
      await rest();
      root.firstElementChild.scrollTop = scrollTop;
      await new Promise((resolve) => root.addEventListener('scroll', resolve, { capture: true }));
      await beforePaint();
      expect(offset('top', 'bottom')).to.be.closeTo(4, 1);
    }
  });

  it('measure nothing while the rest of the page changes', async () => {
    const ticker = await fixture('<p>0</p>');
    const { box } = await open('top: 50px; left: 50px');
    await rest();
    await rest();
    const [anchor] = box.children;
    const rect = anchor.getBoundingClientRect();
    let measured = 0;
    anchor.getBoundingClientRect = () => (measured++, rect);
    for (let tick = 1; tick <= 10; tick++) {
      ticker.textContent = String(tick);
      await nextFrame();
    }
    expect(measured).to.equal(0);
  });

  it('follow a move that no event tells of', async () => {
    const { box, offset } = await open('top: 50px; left: 50px');
    await rest();
    box.animate({ top: '200px' }, { duration: 0, fill: 'forwards' });
    expect(offset('top', 'bottom')).to.be.below(0);
    await eventually(() => expect(offset('top', 'bottom')).to.be.closeTo(4, 1));
  });
});
