import { phase } from '../../../element/features/phases.js';
import { feature } from '../../core/feature.js';
import {
  cell,
  cursorSet,
  dataReplaced,
  holdsRow,
  input,
  row,
  type InputHandler,
} from '../../core/points.js';
import { attempt } from '../cells/attempt.js';
import { cells } from '../cells/index.js';
import { cellWriter, type CellWriter } from '../cells/points.js';
import { messageBar } from '../message-bar/index.js';
import { barOverride } from '../message-bar/message-bar.js';
import { dataListener } from '../mutations/data-watch.js';
import { mutations } from '../mutations/index.js';
import { rowStatus } from '../row-status/index.js';
import { editorReason } from '../row-status/reason-popup.js';
import { ActiveRow } from './active-row.js';
import { EditingApi } from './api.js';
import { BulkWriter } from './bulk.js';
import { FocusWatch } from './focus-watch.js';
import { HeldKeys } from './held-keys.js';
import { InputQueue } from './input-queue.js';
import { afterEditorKey, cellKey, editorKey, type KeyOutcome } from './keys.js';
import type { EditingParts } from './parts.js';
import { EditorPointer } from './pointer.js';
import { Session } from './session.js';
import { EditState, type EditingBase } from './state.js';
import { editingStyles } from './styles.js';
import { cellDecorator, decorateRow, renderBar } from './view.js';
import { editingWords } from './words.js';

function takeInput(parts: EditingParts, writer: CellWriter): void {
  const { grid, session } = parts;
  const handler = (handle: (event: KeyboardEvent) => KeyOutcome): InputHandler => ({
    keydown(event) {
      const isTaken = attempt(grid, () => {
        const outcome = handle(event);
        if (outcome === 'used') event.preventDefault();
        return !!outcome;
      });
      return isTaken ?? true;
    },
  });
  const inEditor = handler((event) => editorKey(parts, event));
  const onCell = handler((event) => cellKey(parts, writer, event));
  grid.provide(input, inEditor, 'highest');
  grid.provide(input, onCell, 'low');
  session.afterEditorKey = (draft, event) => afterEditorKey(parts, draft, event);
  new HeldKeys(parts);
  new EditorPointer(parts);
}

/** Keeps the open edit and the active row with their record, whatever happens to the data. */
function followData({
  grid,
  cells,
  store,
  records,
  activeRow,
  session,
  state,
}: EditingParts): void {
  grid.provide(holdsRow, {
    isEditing: () => !!state.draft,
    widen: (criterion) => activeRow.widen(criterion),
    hold: () => activeRow.holdFocused(),
  });
  grid.provide(cursorSet, (to) => activeRow.cursorMovedTo(cells.rowOf(to)));
  grid.provide(phase.data, () => activeRow.releaseIfLeft());
  grid.provide(phase.query, () => activeRow.follow());
  grid.provide(phase.afterDraw, () => {
    if (!store.ownsRows && grid.source.busy) activeRow.holdFocused();
  });
  grid.provide(dataListener, {
    isWriting: () => !!state.pendingWrite,
    changed(isReplaced) {
      const { draft } = state;
      if (!draft) return;
      // A server's rows are replaced page by page, so there the edit is judged when its row is new.
      const isNew = isReplaced || (!store.ownsRows && draft.stored !== draft.seen);
      const likeness =
        isNew && !draft.isGone && records.compare(draft.isNew ? undefined : draft.seen);
      if (likeness === 'other') draft.isOrphan = true;
      else if (likeness === 'unknown' && !draft.isInDoubt) {
        draft.isInDoubt = true;
        grid.live.announce(grid.words.say('recordInDoubt'));
      }
      draft.seen = draft.stored ?? draft.seen;
    },
  });
  const reset = (): void => {
    session.cancel();
    activeRow.release();
  };
  grid.provide(dataReplaced, reset, 'high');
}

function draw(parts: EditingParts): void {
  const { grid, cells, state } = parts;
  grid.provide(row, (view) => decorateRow(parts, view), 'high');
  // Last, so that an open editor takes the place of whatever else its cell would show.
  grid.provide(cell, ({ values }) => cellDecorator(parts, values), 'lowest');
  grid.provide(barOverride, () => renderBar(parts));
  grid.provide(editorReason, () => {
    const { draft } = state;
    return draft?.field && { anchor: cells.elementOf(draft.cell), text: draft.error };
  });
}

/** Editors in the cells, drafts of rows, and writing many cells at once. */
export const editing = feature({
  name: 'editing',
  requires: [cells, messageBar, mutations, rowStatus],
  styles: [editingStyles],
  setup(grid, { cells, messageBar: bar, mutations, rowStatus }) {
    const words = grid.wordsWith(editingWords);
    const state = new EditState(grid, cells);
    const base: EditingBase = { ...mutations, grid, words, cells, bar, state };
    const queue = new InputQueue(base);
    const activeRow = new ActiveRow(base, queue);
    const session = new Session(base, queue, activeRow);
    const parts: EditingParts = { ...base, queue, activeRow, session };
    const writer = new BulkWriter(parts);

    grid.provide(cellWriter, writer);
    takeInput(parts, writer);
    followData(parts);
    draw(parts);
    grid.dom.addController(new FocusWatch(parts, rowStatus));
    return new EditingApi(parts, writer);
  },
});
