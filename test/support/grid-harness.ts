// Drives <x-data-grid> as a user sees it. Rows and columns are zero-based; a column may be named
// by its header. Row indices count group rows, and go on into the new row and the totals row.
import { nextFrame } from '@open-wc/testing';
import { allByPart, allByRole, byRole, eventually, focused, textOf } from './dom.js';
import { click, hover, mouseDown, mouseUp, pointIn } from './input.js';

export class GridHarness {
  /** What finds the headers of the data's columns. */
  headerSelector = '[role=columnheader][aria-haspopup]';

  constructor(readonly element) {}

  /** The element with the role, which is also the one that scrolls. */
  get table() {
    return allByRole(this.element, 'treegrid')[0] ?? byRole(this.element, 'grid');
  }

  /** The drawn rows with the header first, in order, without those of nested grids. */
  get allRows() {
    return [...this.table.querySelectorAll('[role=row]')].sort(
      (a, b) => a.ariaRowIndex - b.ariaRowIndex,
    );
  }

  /** The drawn rows of the data. */
  get rows() {
    return this.allRows.filter((row) => row.part.contains('row'));
  }

  /** The rows of the data that are at least half in view. */
  get rowsInView() {
    const top = this.allRows[0].getBoundingClientRect().bottom;
    const bottom = this.table.getBoundingClientRect().top + this.table.clientHeight;
    return this.rows.filter((row) => pointIn(row)[1] >= top && pointIn(row)[1] <= bottom);
  }

  get headers() {
    return [...this.table.querySelectorAll(this.headerSelector)].map(textOf);
  }

  header(column) {
    const headers = [...this.table.querySelectorAll(this.headerSelector)];
    const found = headers[column] ?? headers.find((header) => textOf(header) === column);
    if (!found) throw new Error(`No header ${column} among ${this.headers}`);
    return found;
  }

  row(index) {
    const found = this.table.querySelector(`[role=row][aria-rowindex="${index + 2}"]`);
    if (!found) throw new Error(`Row ${index} is not drawn`);
    return found;
  }

  cell(row, column = 0) {
    return this.row(row).querySelector(`[aria-colindex="${this.header(column).ariaColIndex}"]`);
  }

  text(row, column = 0) {
    return textOf(this.cell(row, column));
  }

  /** The texts of one column, in the drawn rows of the data. */
  column(column = 0) {
    return this.rows.map((row) => this.text(row.ariaRowIndex - 2, column));
  }

  /** The texts of a row's data cells. */
  texts(row) {
    return this.headers.map((_, column) => this.text(row, column));
  }

  /** `[row, column]` of the focused cell among all cells of its row; the header is row -1. */
  get focus() {
    const cell = focused().closest('[aria-colindex]');
    if (!cell || !this.table.contains(cell)) return undefined;
    return [cell.parentElement.ariaRowIndex - 2, cell.ariaColIndex - 1];
  }

  /** The first data cell's text of each drawn row that is selected. */
  get selected() {
    return this.rows
      .filter((row) => row.ariaSelected === 'true')
      .map((row) => this.text(row.ariaRowIndex - 2));
  }

  /** What screen readers were last told. */
  get announcement() {
    return [...this.element.shadowRoot.querySelectorAll('[role=status]')].at(-1).textContent;
  }

  part(name, row?) {
    return allByPart(row === undefined ? this.element : this.row(row), name)[0];
  }

  async settle() {
    await nextFrame();
    while (!(await this.element.updateComplete));
  }

  async set(properties) {
    Object.assign(this.element, properties);
    await this.settle();
  }

  async scrollTo(position) {
    this.table.scrollTo(position);
    await nextFrame();
    await this.settle();
  }

  /** Picks an entry of a column's menu. */
  async choose(column, name) {
    await hover(this.header(column));
    await click(allByPart(this.header(column), 'column-menu')[0]);
    const entry = await eventually(() => this.menuItem(name));
    entry.scrollIntoView({ block: 'nearest' });
    await click(entry);
    await this.settle();
  }

  menuItem(name) {
    return (
      allByRole(this.element, 'menuitemcheckbox', name)[0] ?? byRole(this.element, 'menuitem', name)
    );
  }

  /** Presses the mouse on one element and moves it to a point of another, without releasing. */
  async startDrag(from, to, where?) {
    const [x, y] = pointIn(from);
    await mouseDown([x, y]);
    await hover([x + 6, y + 6]);
    await hover(to, where);
    await nextFrame();
    await nextFrame();
  }

  async drag(from, to, where?) {
    await this.startDrag(from, to, where);
    await mouseUp();
    await this.settle();
  }
}
