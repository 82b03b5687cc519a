import { expect, nextFrame } from '@open-wc/testing';
import { CollectionView } from '../../../src/collection-view/index.js';
import { wheel } from '../../support/browser.js';
import { eventually, textOf } from '../../support/dom.js';
import { pointIn } from '../../support/input.js';
import { numbered, plainList } from '../../support/plain-list.js';

const shows = (textAt, y, text) => eventually(() => expect(textAt(y)).to.equal(text));
const numberIn = (text) => Number(text.slice(4));

function tall(item) {
  const block = document.createElement('div');
  block.style.height = item.id % 2 ? '96px' : '32px';
  block.textContent = item.name;
  return block;
}

describe('viewport', () => {
  it('draws only the rows in view, and reuses their elements', async () => {
    const { scroller, mounted, textAt } = await plainList({ items: numbered(100_000) });
    expect(mounted().length).to.be.within(10, 15);
    const elements = mounted();
    scroller.scrollTop = 32 * 5000;
    await shows(textAt, 5, 'Row 5000');
    expect(mounted()).to.include.members(elements);
  });

  it('has DOM order equal to visual order at rest', async () => {
    const { scroller, mounted, textAt } = await plainList({ items: numbered(1000) });
    await wheel(scroller, { deltaY: 200 });
    await eventually(() => {
      expect(numberIn(textAt(5))).to.be.greaterThan(2);
      const numbers = mounted().map((row) => numberIn(textOf(row)));
      expect(numbers).to.eql(numbers.map((_, at) => numbers[0] + at));
    });
  });

  it('reaches both ends of two million rows, and small scrolls stay one to one', async () => {
    const { list, scroller, textAt } = await plainList({ items: numbered(2_000_000) });
    scroller.scrollTop = scroller.scrollHeight;
    await shows(textAt, 315, 'Row 1999999');
    list.scrollToKey(1_000_000);
    await shows(textAt, 5, 'Row 1000000');
    scroller.scrollTop += 96;
    await shows(textAt, 5, 'Row 1000003');
    scroller.scrollTop = 0;
    await shows(textAt, 5, 'Row 0');
  });

  it('stays on its rows when others come and go above them', async () => {
    const view = new CollectionView(numbered(1000));
    const { list, scroller, textAt } = await plainList({ items: view });
    scroller.scrollTop = 32 * 500;
    await shows(textAt, 5, 'Row 500');
    for (const item of numbered(7, 2000)) view.add(item, 0);
    await list.updateComplete;
    expect(textAt(5)).to.equal('Row 500');
    list.items = numbered(800, 200);
    await list.updateComplete;
    expect(textAt(5)).to.equal('Row 500');
  });

  it('does not chase a single row that moves away', async () => {
    const view = new CollectionView(numbered(1000));
    const { list, scroller, textAt } = await plainList({ items: view });
    scroller.scrollTop = 32 * 500;
    await shows(textAt, 5, 'Row 500');
    view.move([500], null);
    await list.updateComplete;
    expect(textAt(37)).to.equal('Row 501');
  });

  it('keeps its place while hidden or moved', async () => {
    const { list, scroller, textAt } = await plainList({ items: numbered(1000) });
    scroller.scrollTop = 32 * 300;
    await shows(textAt, 5, 'Row 300');
    list.parentElement.append(list);
    await shows(textAt, 5, 'Row 300');
    list.hidden = true;
    list.refresh();
    await nextFrame();
    list.hidden = false;
    await shows(textAt, 5, 'Row 300');
  });

  it('follows a change of --x-row-height', async () => {
    const { list, textAt } = await plainList({ items: numbered(100) });
    list.style.setProperty('--x-row-height', '20px');
    await shows(textAt, 305, 'Row 15');
  });

  it('measures rows of differing height', async () => {
    const { list, scroller, textAt } = await plainList({
      items: numbered(10_000),
      renderItem: tall,
    });
    expect([5, 37, 120, 133].map(textAt)).to.eql(['Row 0', 'Row 1', 'Row 1', 'Row 2']);
    list.scrollToKey(7001);
    expect([230, 315].map(textAt)).to.eql(['Row 7001', 'Row 7001']);
    scroller.scrollTop = scroller.scrollHeight;
    await shows(textAt, 315, 'Row 9999');
  });

  it('keeps measured heights through a sort and a filter', async () => {
    const renderItem = (item) => tall({ ...item, id: Number(item.id === 0) });
    const { list, scroller, textAt } = await plainList({ items: numbered(100), renderItem });
    const wholeHeight = 99 * 32 + 96;
    expect(scroller.scrollHeight).to.equal(wholeHeight);

    list.sort = [{ by: 'id', direction: 'desc' }];
    await shows(textAt, 5, 'Row 99');
    expect(scroller.scrollHeight).to.equal(wholeHeight);

    list.filter = '7';
    await shows(textAt, 5, 'Row 97');
    expect(scroller.scrollHeight).to.equal(19 * 32);
    list.filter = '';
    await shows(textAt, 5, 'Row 99');
    expect(scroller.scrollHeight).to.equal(wholeHeight);
  });

  it('makes room when content grows later', async () => {
    const { list, textAt } = await plainList({ items: numbered(100), renderItem: tall });
    [...list.querySelectorAll('[slot] > div')].find(
      (block) => block.textContent === 'Row 0',
    ).style.height = '200px';
    await shows(textAt, 205, 'Row 1');
  });

  it('sticks the enclosing groups to the top, and scrolls rows clear of them', async () => {
    const groupBy = [({ id }) => Math.floor(id / 100), ({ id }) => `tens ${Math.floor(id / 50)}`];
    const { list, scroller, textAt } = await plainList({ items: numbered(1000), groupBy });
    scroller.scrollTop = 32 * 280;
    await eventually(() => expect([5, 37].map(textAt)).to.eql(['# 2', '# tens 5']));
    list.scrollToKey(120);
    expect([5, 37, 69].map(textAt)).to.eql(['# 1', '# tens 2', 'Row 120']);
  });

  it('finds the item at a point', async () => {
    const { list, mounted } = await plainList({ items: numbered(100), renderItem: tall });
    expect(list.itemFromPoint(...pointIn(mounted()[3])).id).to.equal(3);
    expect(list.itemFromPoint(...pointIn(list, { y: 1.1 }))).to.equal(undefined);
  });
});
