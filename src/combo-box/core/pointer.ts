import { rowAt } from '../../rows/rows.js';
import type { ComboContext } from './context.js';

/** Keeps focus where it is when something other than a text box is pressed. */
export function keepFocus(event: Event): void {
  if (!(event.target as Element).matches('input, textarea, select')) event.preventDefault();
}

export function onFieldClick({ props, field, dropdown, picker }: ComboContext, event: Event): void {
  const { open } = props;
  if (props.isDisabled) return;
  if (!field.focused) field.control?.focus();
  // The buttons that remove values cancel the click.
  if (props.readonly || event.defaultPrevented) return;
  if (!open) {
    const input = field.control as Partial<HTMLInputElement>;
    const hasCaret = input.selectionStart === input.selectionEnd;
    if (field.text === undefined && hasCaret) field.selectText();
    dropdown.open();
  } else if ((event.target as Element).localName !== 'input') picker.leave();
}

export function onListClick(box: ComboContext, event: Event): void {
  const { rows, viewport, active, choices, picker, dom } = box;
  const target = event.target as Element;
  // A list that a script opened has no focus yet. After a tap, focus would raise the keyboard.
  const byMouse = (event as PointerEvent).pointerType === 'mouse';
  if (byMouse && !dom.matches(':focus-within')) dom.focus();
  const index = target.closest('#list > .row') ? rows.count : viewport.indexFromEvent(event);
  const row = rowAt(rows, index);
  if (index < 0 || (row && !active.isStop(row))) return;
  active.moveTo(index);
  if (row?.kind === 'node' && target.closest('[part=expander]')) {
    choices.source.expansion?.setExpanded(row, !row.expanded);
  } else picker.activate(index);
}
