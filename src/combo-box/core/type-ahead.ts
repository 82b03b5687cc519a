import { TypeAhead } from '../../element/list/type-ahead.js';
import { hasItem, type Row } from '../../rows/rows.js';
import type { ActiveOption } from './active.js';
import type { Dropdown } from './dropdown.js';
import type { Field } from './field.js';
import type { EntryQueue } from './points.js';
import type { BaseContext, Item } from './props.js';
import type { Search } from './search.js';

interface Context extends BaseContext {
  field: Field;
  search: Search;
  active: ActiveOption;
  dropdown: Dropdown;
  entryQueue: EntryQueue;
}

/** Characters that are typed where there is no text box. */
export class OptionTypeAhead {
  private readonly word = new TypeAhead(() => this.box.words.lang);
  /** Whether the word came before the rows. */
  private isEarly = false;

  constructor(private readonly box: Context) {}

  accepts(event: KeyboardEvent): boolean {
    return this.word.accepts(event);
  }

  /** Jumps to an option, or leaves the character to the search box. Returns whether it was used. */
  type(event: KeyboardEvent): boolean {
    const { box } = this;
    const { dropdown, field, active, search } = box;
    dropdown.open();
    if (field.searchesInDropdown) return false;
    const index = this.word.find(event, box.rows, active.index ?? -1, this.labelOf);
    this.isEarly = !search.isAnswered;
    if (index >= 0 && !this.isEarly) active.moveTo(index);
    return true;
  }

  /** Jumps to a word that was typed before the rows came. Call it on each update while open. */
  update(): void {
    const { search, rows, active } = this.box;
    if (!this.isEarly || !search.isAnswered) return;
    this.isEarly = false;
    const index = this.word.search(rows, 0, this.labelOf);
    if (index >= 0) active.moveTo(index);
  }

  /** Enters a word that was typed before the rows came. Returns whether there was one. */
  enter(byEnter: boolean): boolean {
    if (!this.isEarly) return false;
    this.isEarly = false;
    this.box.entryQueue.lookUp(this.word.text, byEnter);
    return true;
  }

  cancel(): void {
    this.isEarly = false;
  }

  private readonly labelOf = (row: Row<Item>): string | undefined =>
    hasItem(row) && this.box.active.isStop(row) ? this.box.labelOf(row.item) : undefined;
}
