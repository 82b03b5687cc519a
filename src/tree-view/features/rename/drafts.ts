import type { Key } from '../../../collection-view/keys.js';
import { RecordWatch } from '../../../element/list/record-watch.js';
import type { NodeRow } from '../../../rows/rows.js';
import type { Item } from '../../core/base.js';
import type { TreeContext } from '../../core/context.js';

/** A name that the user is entering, or has entered, for a node. */
export interface Draft {
  readonly key: Key;
  /** The version of the record that new data is compared with. */
  item: Item;
  /** The label that the text box opened with. */
  readonly label: string;
  text: string;
  error?: string;
  /** Set once other data has taken the node's place, even if it has the same key. */
  isOrphan?: boolean;
  /** Set while the key may have come to name another record. Only the user can clear it. */
  isUnverified?: boolean;
}

/** The names that are not written yet, and whether each still belongs to its record. */
export class Drafts {
  /** The draft in the text box. */
  shown?: Draft;
  /** A draft whose text box went while it had focus. A detached input takes the keys that follow. */
  hidden?: { draft: Draft; input: HTMLInputElement };
  /** The drafts being validated, oldest first. The result for one that is removed is ignored. */
  readonly validating = new Map<Draft, object>();
  private readonly records: RecordWatch<Item>;

  constructor(private readonly context: TreeContext) {
    const { data, model } = context;
    this.records = new RecordWatch({
      first: (count) => data.all.peek().slice(0, count),
      keyOf: (item) => data.all.keyOf(item),
      get: (key) => model.tree.find(key)?.item,
      labelOf: (item) => context.labelOf(item),
    });
    data.listeners.add((changes) => this.compareRecords(changes[0]?.type === 'reset'));
  }

  /** The row of the text box, or -1. */
  get index(): number {
    return this.shown ? this.context.rows.indexOf(this.shown.key) : -1;
  }

  get input(): HTMLInputElement | null {
    return this.context.dom.renderRoot.querySelector<HTMLInputElement>('.rename');
  }

  get hasFocus(): boolean {
    return !!this.context.dom.shadowRoot?.activeElement?.matches('.rename');
  }

  begin({ key, item }: NodeRow<Item>, label: string): void {
    this.shown = { key, item, label, text: label };
    this.records.note();
  }

  /** Draws the text box in its row, focuses it and returns it. */
  focusInput(index: number): HTMLInputElement | null {
    this.context.cursor.moveTo(index);
    this.input?.focus({ preventScroll: true });
    return this.input;
  }

  /** Takes the text box away. Focus that was in it goes to its row. */
  close(): void {
    this.shown = undefined;
    if (this.hasFocus) this.context.cursor.focus();
    this.context.requestUpdate();
  }

  /** The user says that the draft's record is still the same. */
  verify(draft: Draft): void {
    if (draft.isUnverified) this.records.trust();
    draft.isUnverified = false;
  }

  /** Other data may have the same keys, and must not get a name that was meant for this. */
  private compareRecords(isReplaced: boolean): void {
    const all = [this.shown, this.hidden?.draft, ...this.validating.keys()];
    const drafts = new Set(all.filter((draft) => !!draft));
    for (const draft of drafts) {
      const item = this.context.model.tree.find(draft.key)?.item;
      if (item === undefined) continue;
      const likeness = isReplaced ? this.records.compare(draft.item) : 'same';
      draft.isOrphan ||= likeness === 'other';
      draft.isUnverified ||= likeness === 'unknown';
      draft.item = item;
    }
    if (drafts.size) this.records.note();
  }
}
