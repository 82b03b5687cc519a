import { expect } from '@open-wc/testing';
import { eventually, focused, textOf } from '../support/dom.js';
import { mountGrid } from '../support/grid.js';
import { click, press } from '../support/input.js';

const table = (count) =>
  Array.from({ length: 30 }, (_, row) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`c${at}`, `r${row} c${at}`])),
  );

describe('data grid with many columns that have no width', () => {
  for (const count of [30, 100, 300]) {
    it(`fits each of ${count} to its content, and keeps focus in view`, async () => {
      const items = table(count);
      const grid = await mountGrid({ items, columns: Object.keys(items[0]) });
      const isOn = (text) =>
        eventually(() => {
          const [cell, view] = [focused(), grid.table].map((each) => each.getBoundingClientRect());
          expect(textOf(focused())).to.equal(text);
          expect(cell.width).to.be.within(60, 120);
          expect(cell.left).to.be.within(view.left - 1, view.right - cell.width + 1);
        });
      await click(grid.cell(0, 0));
      for (let at = 1; at < 14; at++) {
        await press('ArrowRight');
        await isOn(`r0 c${at}`);
      }
      await press('End');
      await isOn(`r0 c${count - 1}`);
      await press('Home');
      await isOn('r0 c0');
    });
  }

  it('shows Chinese text in full', async () => {
    const items = table(30).map((item) => ({ ...item, c0: '上海市浦东新区世纪大道' }));
    const cell = (await mountGrid({ items, columns: Object.keys(items[0]) })).cell(0, 0);
    expect(cell.offsetWidth).to.be.above(11 * parseFloat(getComputedStyle(cell).fontSize));
  });
});

describe('data grid without columns', () => {
  for (const height of ['auto', '300px']) {
    it(`centres its message in a height of ${height}`, async () => {
      const grid = await mountGrid({ items: [], style: { height } });
      const [message, frame] = [grid.part('empty'), grid.element].map((element) => {
        const { top, bottom } = element.getBoundingClientRect();
        return (top + bottom) / 2;
      });
      expect(message).to.be.closeTo(frame, 1);
    });
  }
});
