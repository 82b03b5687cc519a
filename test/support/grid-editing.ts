// Drives an editable grid. Cells are named as in a spreadsheet: B3 is column 2 of row 3.
import { expect, fixture, nextFrame } from '@open-wc/testing';
import '../../src/data-grid/index.js';
import { allByPart, allByRole, deepFreeze, eventually, focused, record, textOf } from './dom.js';
import { click, hover, mouseDown, mouseUp, press, type } from './input.js';

export const PARTS = deepFreeze([
  { id: 1, name: 'Bolt', count: 10, due: '2025-03-04', unit: 'box', ok: true },
  { id: 2, name: 'Nut', count: 20, due: '2025-03-05', unit: 'bag', ok: false },
  { id: 3, name: 'Washer', count: 30, due: '2025-03-06', unit: 'box', ok: false, locked: true },
  { id: 4, name: 'Anchor', count: 40, due: null, unit: 'kg', ok: true },
]);

/** Columns A to E, with overrides by field. */
export const partColumns = (overrides = {}) =>
  [
    { field: 'name' },
    { field: 'count' },
    { field: 'due' },
    { field: 'unit', options: ['bag', 'box', 'kg'] },
    { field: 'ok' },
  ].map((column) => ({ width: 130, ...column, ...overrides[column.field] }));

export const manyParts = (count) =>
  Array.from({ length: count }, (_, index) => ({
    ...PARTS[0],
    id: index + 1,
    name: `Part ${index + 1}`,
    count: index + 1,
  }));

class Sheet {
  constructor(box) {
    this.box = box;
    this.grid = box.querySelector('x-data-grid');
    this.outside = box.querySelector('textarea');
    this.changes = record(this.grid, 'x-items-change');
    this.errors = record(this.grid, 'x-error');
  }

  row(number) {
    return allByRole(this.grid, 'row').find((row) => row.ariaRowIndex === String(number + 1));
  }

  cell(name) {
    const row = this.row(Number(name.slice(1)));
    const cell = row && allByRole(row, 'gridcell')[name.charCodeAt(0) - 65];
    if (!cell) throw new Error(`${name} is not drawn.`);
    return cell;
  }

  text = (name) => textOf(this.cell(name));

  /** The stored values of a field, in the order of the data. */
  values = (field) => [...this.grid.items].map((item) => item[field]);

  nameOf(cell) {
    const row = cell.closest('[role=row]');
    return (
      String.fromCharCode(65 + allByRole(row, 'gridcell').indexOf(cell)) + (row.ariaRowIndex - 1)
    );
  }

  /** The cell that has focus, or holds it. */
  get cursor() {
    const cell = allByRole(this.grid, 'gridcell').find((other) => other.matches(':focus-within'));
    return cell && this.nameOf(cell);
  }

  get range() {
    return allByRole(this.grid, 'gridcell')
      .filter((cell) => cell.ariaSelected === 'true')
      .map((cell) => this.nameOf(cell))
      .sort()
      .join(' ');
  }

  /** The open built-in editor. */
  get editor() {
    return allByPart(this.grid, 'editor')[0];
  }

  get scroller() {
    return this.grid.shadowRoot.querySelector('.scroller');
  }

  shown(part) {
    return allByPart(this.grid, part)
      .filter((element) => element.checkVisibility())
      .map(textOf)
      .join(' ');
  }

  get announced() {
    return allByRole(this.grid, 'status').map(textOf).join(' ').trim();
  }

  expectShown = (part, text) => eventually(() => expect(this.shown(part)).to.contain(text));

  expectCursor = (name) => eventually(() => expect(this.cursor).to.equal(name));

  expectValues = (field, values) => eventually(() => expect(this.values(field)).to.eql(values));

  /** Clicks beside the cell's content. */
  async goTo(name) {
    await click(await eventually(() => this.cell(name)), { x: 0.7 });
    await this.expectCursor(name);
  }

  async select(from, to) {
    await this.goTo(from);
    await click(this.cell(to), { x: 0.7, keys: ['Shift'] });
  }

  async enter(name, text, key = 'Enter') {
    await this.goTo(name);
    await type(text);
    await press(key);
  }

  /** Firefox brings the caret into view a moment after typing, so this scrolls until it holds. */
  scrollTo(place) {
    const { scroller } = this;
    return eventually(async () => {
      scroller.scrollTo({ ...place, behavior: 'instant' });
      const reached = [scroller.scrollLeft, scroller.scrollTop];
      for (let frame = 0; frame < 4; frame++) await nextFrame();
      expect([scroller.scrollLeft, scroller.scrollTop]).to.eql(reached);
    });
  }

  /** Drags the fill handle of a cell to another, and leaves the button down. */
  async pullHandle(from, to) {
    const { right, bottom } = this.cell(from).getBoundingClientRect();
    await mouseDown([right - 4, bottom - 4]);
    await hover(typeof to === 'string' ? this.cell(to) : to);
  }

  async fill(from, to) {
    await this.pullHandle(from, to);
    await mouseUp();
  }

  /** Puts text on the real clipboard, with its line ends as they are, and pastes it. */
  async paste(text) {
    const cell = focused();
    this.outside.focus();
    this.outside.oncopy = (event) => {
      event.clipboardData.setData('text/plain', text);
      event.preventDefault();
    };
    this.outside.value = 'x';
    this.outside.select();
    await press('Control+c');
    cell.focus();
    await press('Control+v');
  }

  /** What is on the real clipboard, with LF for line ends. */
  async clipboard() {
    const cell = focused();
    this.outside.value = '';
    this.outside.focus();
    await press('Control+v');
    cell.focus();
    return this.outside.value;
  }
}

export async function sheet({ lang = 'en-US', ...properties } = {}) {
  const box = await fixture(
    `<div lang="${lang}"><x-data-grid label="Parts"></x-data-grid><textarea aria-label="Notes"></textarea></div>`,
  );
  const harness = new Sheet(box);
  harness.grid.style.height = '360px';
  const items = properties.dataSource ? {} : { items: PARTS };
  Object.assign(harness.grid, {
    editable: true,
    rowReadOnly: 'locked',
    columns: partColumns(),
    ...items,
    ...properties,
  });
  await harness.grid.updateComplete;
  await nextFrame();
  return harness;
}
