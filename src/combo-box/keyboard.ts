import { hasItem, type Row } from '../collection-view/rows.js';
import { isComposing } from '../element/events.js';
import { TypeAhead } from '../element/list/type-ahead.js';
import type { XComboBox } from './combo-box.js';
import { columnsOf, sortBy } from './table.js';

/** How many rows Page Up and Page Down move, as the WAI-ARIA Authoring Practices have it. */
const PAGE = 10;

/** The keys of the field and of the search box. It cancels those that it uses, and no others. */
export class Keyboard<T> {
  private readonly typeAhead = new TypeAhead();

  constructor(private readonly host: XComboBox<T>) {}

  readonly onKeyDown = (event: KeyboardEvent): void => {
    if (this.host.isLocked || isComposing(event)) return;
    this.host.performUpdate();
    if (this.handle(event)) event.preventDefault();
  };

  /** Enter that nobody used submits the form, as in a native text field. */
  readonly onKeyPress = (event: KeyboardEvent): void => {
    const { form } = this.host;
    if (event.key !== 'Enter' || !form) return;
    const button = [...form.elements].find((element) =>
      element.matches('[type=submit], button:not([type])'),
    );
    if (button) (button as HTMLElement).click();
    else form.requestSubmit();
  };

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
      case 'Escape': {
        const isUsed = open || (host.text !== undefined && !host.adder.pending);
        dropdown.close();
        return isUsed;
      }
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

  private enter(inText: boolean): boolean {
    const { host } = this;
    const { active, dropdown, picker, options } = host;
    if (!host.open) {
      // Text that outlived the list, as after a declined Add, brings it back.
      const opens = !inText || host.text !== undefined;
      if (opens) dropdown.open();
      return opens;
    }
    if (active.index === -1) sortBy(host, active.column);
    else if (active.index !== undefined) picker.activate(active.index);
    else if (options.remote?.pages.error) options.remote.pages.retry();
    else if (!options.query) dropdown.leave();
    else if (picker.commitText() && !host.multiple) dropdown.close();
    return true;
  }

  private acceptAndClose(picks: boolean): void {
    const { active, multiple, picker, dropdown, open } = this.host;
    if (open && picks && !multiple && active.row) picker.activate(active.index!);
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
    const labelOf = (row: Row<T>): string | undefined =>
      hasItem(row) && active.isStop(row) ? host.labelOf(row.item) : undefined;
    const index = this.typeAhead.find(event, rows, active.index ?? -1, labelOf);
    if (index >= 0) active.moveTo(index);
    return true;
  }
}
