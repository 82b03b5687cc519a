import { isComposing, keepInside } from '../../element/events.js';
import { submitImplicitly, submitOnEnter } from '../../element/implicit-submit.js';
import type { ActiveOption } from './active.js';
import type { Choices } from './choices.js';
import type { Dropdown } from './dropdown.js';
import type { Field } from './field.js';
import type { Picker } from './picker.js';
import { keyHandler, type EntryQueue } from './points.js';
import type { BaseContext } from './props.js';
import type { Refusals } from './refusals.js';
import type { Search } from './search.js';
import type { OptionTypeAhead } from './type-ahead.js';
import type { Value } from './value.js';

interface Context extends BaseContext {
  field: Field;
  choices: Choices;
  value: Value;
  search: Search;
  active: ActiveOption;
  dropdown: Dropdown;
  refusals: Refusals;
  entryQueue: EntryQueue;
  typeAhead: OptionTypeAhead;
  picker: Picker;
  flush(): void;
}

/** How many rows Page Up and Page Down move, as the WAI-ARIA Authoring Practices have it. */
const PAGE = 10;

/** The keys of the field and of the search box. It cancels those that it uses, and no others. */
export class Keyboard {
  constructor(private readonly box: Context) {}

  readonly onKeyDown = (event: KeyboardEvent): void => {
    if (this.box.field.isLocked || isComposing(event)) return;
    this.box.flush();
    if (this.handle(event)) event.preventDefault();
  };

  /** Enter that nobody used submits the form, as in a native text field. */
  readonly onKeyPress = (event: KeyboardEvent): void => submitOnEnter(this.box.dom, event);

  readonly onInput = (event: Event): void => {
    keepInside(event);
    this.box.picker.type((event.target as HTMLInputElement).value);
  };

  /** Returns whether the key was used. */
  private handle(event: KeyboardEvent): boolean {
    const { box } = this;
    const { field, active, dropdown, picker, typeAhead } = box;
    const { open, multiple } = box.props;
    const { key, altKey } = event;
    const inText = (event.target as Element).localName === 'input';
    const inward = getComputedStyle(box.dom).direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
    const sideways = key === inward ? 1 : /^Arrow(Left|Right)$/.test(key) ? -1 : 0;

    if (!inText && typeAhead.accepts(event)) return typeAhead.type(event);
    if (event.ctrlKey || event.metaKey) return false;
    const isInList = open && active.index !== undefined && (!field.text || active.moved);
    const press = { key, sideways, withinRow: isInList && !event.shiftKey ? sideways : 0 };
    if (box.read(keyHandler).some((handle) => handle(press))) return true;

    if (sideways || (inText && (key === 'Home' || key === 'End'))) {
      if (inText && open) active.reset(false);
      return false;
    }
    // The rows on show are those of an earlier text, and Enter must not find one of them active.
    const isStale = open && !!field.query && !box.search.isAnswered;
    if (isStale && !altKey && /^(Arrow|Page)(Up|Down)$/.test(key)) return true;
    switch (key) {
      case 'ArrowDown':
      case 'ArrowUp':
        if (!altKey) this.step(key === 'ArrowDown' ? 1 : -1, inText && !field.searchesInDropdown);
        else if (key === 'ArrowDown') dropdown.open();
        else if (open) this.acceptAndClose(true);
        return true;
      case 'Home':
      case 'End':
        dropdown.open();
        this.jump(key === 'Home' ? 0 : box.rows.count - 1);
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
        if (inText || multiple || !box.value.keys.length) return false;
        picker.clear();
        return true;
      default:
        return (key === 'Enter' || (key === ' ' && !inText)) && this.enter(inText);
    }
  }

  /** Takes back a single value that is being looked up. An item that is being made cannot be. */
  private escape(): boolean {
    const { entryQueue, dropdown, field, props, typeAhead, refusals } = this.box;
    const isEditing = props.open || (field.text !== undefined && !field.isTextPending);
    typeAhead.cancel();
    refusals.clear();
    const hasCancelled = !props.multiple && !!entryQueue.cancelLookups?.();
    dropdown.close();
    return isEditing || hasCancelled;
  }

  private enter(inText: boolean): boolean {
    const { active, dropdown, picker, entryQueue, field, props, choices, typeAhead } = this.box;
    if (entryQueue.isLookingUp && !props.multiple && inText && !field.searchesInDropdown) {
      // Had the reply come at once, the list would have closed, and this Enter would submit.
      submitImplicitly(this.box.dom);
    } else if (!props.open) {
      // Text that outlived the list, as after a declined Add, brings it back.
      const opens = !inText || field.text !== undefined;
      if (opens) dropdown.open();
      return opens;
    } else if (active.index === -1) choices.table?.activateHeader(active.column);
    else if (!typeAhead.enter(true)) picker.enter();
    return true;
  }

  private acceptAndClose(picks: boolean): void {
    const { active, props, picker, dropdown, refusals } = this.box;
    if (props.open && picks && !props.multiple) {
      const { lostLabel } = active;
      if (active.row) picker.activate(active.index!);
      else if (lostLabel !== undefined) {
        dropdown.dropText();
        refusals.add(lostLabel);
      }
    }
    picker.leave();
    // Tab must not find the popup's buttons.
    this.box.flush();
  }

  private step(step: 1 | -1, wraps: boolean): void {
    const { box } = this;
    const { active } = box;
    const { open } = box.props;
    box.dropdown.open();
    const { index } = active;
    if (!open && index !== undefined) return;
    const next = index === undefined ? undefined : active.next(index + step, step);
    if (next !== undefined || (index !== undefined && !wraps)) return active.moveTo(next);
    active.moveTo(active.next(step > 0 ? 0 : box.rows.count, step));
  }

  /** Goes to the stop nearest to a row. */
  private jump(wanted: number): void {
    const { active, rows } = this.box;
    const index = Math.max(0, Math.min(wanted, rows.count - 1));
    const step = index === 0 || (index > (active.index ?? 0) && index < rows.count - 1) ? 1 : -1;
    active.moveTo(active.next(index, step) ?? active.next(index, step > 0 ? -1 : 1));
  }
}
