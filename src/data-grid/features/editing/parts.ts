import type { ActiveRow } from './active-row.js';
import type { InputQueue } from './input-queue.js';
import type { Session } from './session.js';
import type { EditingBase } from './state.js';

/** What the handlers of input work with. Each of these knows only those before it. */
export interface EditingParts extends EditingBase {
  readonly queue: InputQueue;
  readonly activeRow: ActiveRow;
  readonly session: Session;
}
