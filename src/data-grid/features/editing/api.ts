import type { Key } from '../../../collection-view/keys.js';
import type { CellIndex } from '../cells/area.js';
import type { CellWriter } from '../cells/points.js';
import type { Draft } from './draft.js';
import { canEdit, nextInRow } from './editable.js';
import type { EditingParts } from './parts.js';
import { isCheckBox } from './toggle.js';

/** What editing offers to the element's methods, and to the features that build on it. */
export class EditingApi {
  constructor(
    private readonly parts: EditingParts,
    readonly writer: CellWriter,
  ) {}

  /** Opens the editor of a cell for the user; if it has none, the first of its row. */
  openNear(cell: CellIndex): void {
    const { cells, session } = this.parts;
    const hasEditor = canEdit(this.parts, cell) && !isCheckBox(cells.columns[cell.column]);
    const target = hasEditor ? cell : this.firstIn(cell.row);
    if (target) void session.open(target);
  }

  /** Opens a cell's editor; without a field, the first of the row that can be edited. */
  async editCell(key: Key, field?: string): Promise<boolean> {
    const { grid } = this.parts;
    await grid.dom.updateComplete;
    return this.editRow(grid.rows.indexOf(grid.data.resolveKey(key)), field);
  }

  /** As `editCell`, by index. */
  async editRow(row: number, field?: string): Promise<boolean> {
    const { cells, session, state } = this.parts;
    const cell = field ? { row, column: cells.columnIndex(field) } : this.firstIn(row);
    const isOpen = !!cell && row >= 0 && (await session.open(cell));
    if (isOpen && state.draft) state.draft.isScripted = true;
    return isOpen;
  }

  async commit(): Promise<boolean> {
    const { queue, session, state } = this.parts;
    if (!queue.isEmpty) await queue.settled();
    const { draft, editorHasFocus } = state;
    const isDone = await (editorHasFocus ? session.commit() : session.commitInPlace());
    this.releaseIfScripted(draft);
    return isDone;
  }

  cancel(): void {
    const { session, state } = this.parts;
    const { draft } = state;
    session.cancel();
    this.releaseIfScripted(draft);
  }

  private firstIn(row: number): CellIndex | undefined {
    return nextInRow(this.parts, { row, column: -1 }, 1);
  }

  /** No user is working in a row whose edit a script has both opened and ended. */
  private releaseIfScripted(ended?: Draft): void {
    const { grid, activeRow, state } = this.parts;
    if (!ended?.isScripted || state.draft) return;
    activeRow.release();
    grid.requestUpdate();
  }
}
