import { hasItem, type Row } from '../rows/rows.js';
import { isComposing } from '../element/events.js';
import { submitImplicitly, submitOnEnter } from '../element/implicit-submit.js';
import { TypeAhead } from '../element/list/type-ahead.js';
import type { XComboBox } from './combo-box.js';
import { columnsOf, sortBy } from './table.js';

/** How many rows Page Up and Page Down move, as the WAI-ARIA Authoring Practices have it. */
const PAGE = 10;

/** The keys of the field and of the search box. It cancels those that it uses, and no others. */
export class Keyboard<T> {
  private readonly typeAhead = new TypeAhead(() => this.host.words.lang);
  /** Whether type-ahead has a word that came before the rows. */
  private isAhead = false;

  constructor(private readonly host: XComboBox<T>) {}

  readonly onKeyDown = (event: KeyboardEvent): void => {
    if (this.host.isLocked || isComposing(event)) return;
    this.host.performUpdate();
    if (this.handle(event)) event.preventDefault();
  };

  /** Enter that nobody used submits the form, as in a native text field. */
  readonly onKeyPress = (event: KeyboardEvent): void => submitOnEnter(this.host, event);

  /** Jumps to a word that was typed before the rows came. Call it on each update while open. */
  update(): void {
    if (!this.isAhead || !this.host.options.isAnswered) return;
    this.isAhead = false;
    const index = this.typeAhead.search(this.host.rows, 0, this.labelOf);
    if (index >= 0) this.host.active.moveTo(index);
  }

  /** Enters a word that was typed before the rows came. Returns whether there was one. */
  enterTypedAhead(byEnter: boolean): boolean {
    if (!this.isAhead) return false;
    this.isAhead = false;
    this.host.entries.lookUp(this.typeAhead.text, byEnter);
    return true;
  }

  /** Returns whether the key was used. */
  private handle(event: KeyboardEvent): boolean {
    const { host } = this;
    const { open, active, dropdown, picker, multiple } = host;
    const { key, altKey } = event;
    const inText = (event.target as Element).localName === 'input';
    const inward = getComputedStyle(host).direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
    const sideways = key === inward ? 1 : /^Arrow(Left|Right)$/.test(key) ? -1 : 0;

    if (!inText && this.typeAhead.accepts(event)) return this.typeOnButton(event);
    if (event.ctrlKey || event.metaKey) return false;
    if (sideways && !event.shiftKey && this.moveSideways(sideways)) return true;
    if (host.chips.handleKey(key, sideways)) return true;

    if (sideways || (inText && (key === 'Home' || key === 'End'))) {
      if (inText && open) active.reset(false);
      return false;
    }
    // The rows on show are those of an earlier text, and Enter must not find one of them active.
    const isStale = open && !!host.options.query && !host.options.isAnswered;
    if (isStale && !altKey && /^(Arrow|Page)(Up|Down)$/.test(key)) return true;
    switch (key) {
      case 'ArrowDown':
      case 'ArrowUp':
        if (!altKey) this.step(key === 'ArrowDown' ? 1 : -1, inText && !host.searchesInDropdown);
        else if (key === 'ArrowDown') dropdown.open();
        else if (open) this.acceptAndClose(true);
        return true;
      case 'Home':
      case 'End':
        dropdown.open();
        this.jump(key === 'Home' ? 0 : host.rows.count - 1);
        return true;
      case 'PageDown':
      case 'PageUp':
        if (open) this.jump((active.index ?? 0) + (key === 'PageDown' ? PAGE : -PAGE));
        return open;
      case 'Escape':
        return this.escape();
      case 'Tab':
        this.acceptAndClose(active.moved);
        return false;
      case 'Backspace':
      case 'Delete':
        if (inText || multiple || !host.chosen.keys.length) return false;
        picker.clear();
        return true;
      default:
        return (key === 'Enter' || (key === ' ' && !inText)) && this.enter(inText);
    }
  }

  /** Takes back a single value that is being looked up. An item that is being made cannot be. */
  private escape(): boolean {
    const { entries, dropdown, open, text, multiple } = this.host;
    const lookups = multiple ? [] : entries.waiting.filter(({ lookup }) => lookup);
    const isUsed = open || lookups.length > 0 || (text !== undefined && !entries.current);
    this.isAhead = false;
    entries.cancel(lookups);
    dropdown.close();
    return isUsed;
  }

  private enter(inText: boolean): boolean {
    const { host } = this;
    const { active, dropdown, picker, entries } = host;
    if (entries.current?.lookup && !host.multiple && inText && !host.searchesInDropdown) {
      // Had the reply come at once, the list would have closed, and this Enter would submit.
      submitImplicitly(host);
    } else if (!host.open) {
      // Text that outlived the list, as after a declined Add, brings it back.
      const opens = !inText || host.text !== undefined;
      if (opens) dropdown.open();
      return opens;
    } else if (active.index === -1) sortBy(host, active.column);
    else if (!this.enterTypedAhead(true)) picker.enter();
    return true;
  }

  private acceptAndClose(picks: boolean): void {
    const { active, multiple, picker, dropdown, refusals, open } = this.host;
    if (open && picks && !multiple) {
      const { lostLabel } = active;
      if (active.row) picker.activate(active.index!);
      else if (lostLabel !== undefined) {
        dropdown.dropText();
        refusals.add(lostLabel);
      }
    }
    dropdown.leave();
    // Tab must not find the popup's buttons.
    this.host.performUpdate();
  }

  private step(step: 1 | -1, wraps: boolean): void {
    const { host } = this;
    const { active, open } = host;
    host.dropdown.open();
    const { index } = active;
    if (!open && index !== undefined) return;
    const next = index === undefined ? undefined : active.next(index + step, step);
    if (next !== undefined || (index !== undefined && !wraps)) return active.moveTo(next);
    active.moveTo(active.next(step > 0 ? 0 : host.rows.count, step));
  }

  /** Goes to the stop nearest to a row. */
  private jump(wanted: number): void {
    const { active, rows } = this.host;
    const index = Math.max(0, Math.min(wanted, rows.count - 1));
    const step = index === 0 || (index > (active.index ?? 0) && index < rows.count - 1) ? 1 : -1;
    active.moveTo(active.next(index, step) ?? active.next(index, step > 0 ? -1 : 1));
  }

  /** In a tree or a table, once the user has left the typed text for the list. */
  private moveSideways(step: number): boolean {
    const { host } = this;
    const { active, options, rows } = host;
    const { row, index } = active;
    if (!host.open || index === undefined || (host.text && !active.moved)) return false;
    if (row?.kind === 'node') {
      const opens = step > 0;
      if (row.expandable && row.expanded !== opens) options.tree?.setExpanded(row.key, opens);
      else if (opens) active.moveTo(row.expanded ? active.next(index + 1, 1) : undefined);
      else if (row.level) active.moveTo(rows.parentOf(index));
      return true;
    }
    const { length } = columnsOf(host);
    if (!length) return false;
    active.column = Math.max(0, Math.min(active.column + step, length - 1));
    active.moveTo(index);
    return true;
  }

  /** A character typed where there is no text field: for the search box, or else to jump to. */
  private typeOnButton(event: KeyboardEvent): boolean {
    const { host } = this;
    host.dropdown.open();
    if (host.searchesInDropdown) return false;
    const { active, rows } = host;
    const index = this.typeAhead.find(event, rows, active.index ?? -1, this.labelOf);
    this.isAhead = !host.options.isAnswered;
    if (index >= 0 && !this.isAhead) active.moveTo(index);
    return true;
  }

  private readonly labelOf = (row: Row<T>): string | undefined =>
    hasItem(row) && this.host.active.isStop(row) ? this.host.labelOf(row.item) : undefined;
}
