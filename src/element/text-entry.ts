// Does to a field what the browser does for a key. It serves keys that were held back, and fields
// that are not drawn: the browser acts only on real events in the focused element.
import { latinKey } from '../command/shortcut.js';

type TextField = HTMLInputElement | HTMLTextAreaElement;

/** What was typed into each `<select>`, whose own search knows nothing of it. */
const searches = new WeakMap<Element, { text: string; time: number }>();

/** As in a native `<select>`, a pause this long starts a new search. */
const SEARCH_PAUSE_MS = 1000;

/** AltGr is reported as Control and Alt together, and the Option key of a Mac types too. */
export function typedCharacter(event: KeyboardEvent): string | undefined {
  const { key, ctrlKey, metaKey, altKey } = event;
  const isShortcut =
    metaKey || (ctrlKey && !altKey) || (altKey && !ctrlKey && /^[a-z\d]$/i.test(key));
  return [...key].length === 1 && !isShortcut ? key : undefined;
}

function hasCaret(element: Element): element is TextField {
  return typeof (element as Partial<TextField>).selectionStart === 'number';
}

function replaceText(field: TextField, text: string, start: number, end: number): void {
  const room = field.maxLength < 0 ? Infinity : field.maxLength - field.value.length + end - start;
  field.setRangeText(text.slice(0, Math.max(0, room)), start, end, 'end');
  const inputType = text ? 'insertText' : 'deleteContentBackward';
  field.dispatchEvent(
    new InputEvent('input', { bubbles: true, composed: true, inputType, data: text }),
  );
}

function choose(select: HTMLSelectElement, option?: HTMLOptionElement): void {
  if (!option || option.selected) return;
  option.selected = true;
  select.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
}

function search(select: HTMLSelectElement, typed: string): boolean {
  const last = searches.get(select);
  if (!last) {
    // The rest of the word may come from real keys.
    select.addEventListener('keydown', (event) => {
      const character = event.isTrusted && typedCharacter(event)?.trim();
      if (character && search(select, character)) event.preventDefault();
    });
  }
  const time = performance.now();
  const text = (last && time - last.time < SEARCH_PAUSE_MS ? last.text : '') + typed.toLowerCase();
  searches.set(select, { text, time });
  const matches = ({ label, disabled }: HTMLOptionElement): boolean =>
    !disabled && label.toLowerCase().startsWith(text);
  choose(select, [...select.options].find(matches));
  return true;
}

/** Types text at the caret. Returns false when the element takes none. */
export function enterText(element: Element, text: string): boolean {
  if (element.localName === 'select') return search(element as HTMLSelectElement, text);
  if (element.matches('[type=checkbox]')) {
    if (text === ' ') (element as HTMLElement).click();
    return text === ' ';
  }
  if (hasCaret(element)) {
    replaceText(element, text, element.selectionStart!, element.selectionEnd!);
    return true;
  }
  // A number field does not tell where its caret is.
  return (
    element.matches('input:focus') && element.ownerDocument.execCommand('insertText', false, text)
  );
}

function editText(field: TextField, event: KeyboardEvent): boolean {
  const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
  const { value } = field;
  const [start, end] = [field.selectionStart!, field.selectionEnd!];
  if ((ctrlKey || metaKey) && latinKey(event) === 'a') field.setSelectionRange(0, value.length);
  else if (ctrlKey || metaKey || altKey || shiftKey) return false;
  else {
    const before = start < end ? start : start - ([...value.slice(0, start)].at(-1)?.length ?? 0);
    const after = start < end ? end : end + ([...value.slice(end)].at(0)?.length ?? 0);
    const caret = { ArrowLeft: before, ArrowRight: after, Home: 0, End: value.length }[key];
    if (key === 'Backspace') replaceText(field, '', before, end);
    else if (key === 'Delete') replaceText(field, '', start, after);
    else if (caret === undefined) return false;
    else field.setSelectionRange(caret, caret);
  }
  return true;
}

/** Acts on a key as the element would. Returns false when the key's effect there is not known. */
export function enterKey(element: Element, event: KeyboardEvent): boolean {
  const character = typedCharacter(event);
  if (character) return enterText(element, character);
  if (hasCaret(element)) return editText(element, event);
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (element.localName !== 'select' || !step) return false;
  const select = element as HTMLSelectElement;
  const ahead = [...select.options].filter(
    ({ index, disabled }) => !disabled && (index - select.selectedIndex) * step > 0,
  );
  choose(select, ahead.at(step > 0 ? 0 : -1));
  return true;
}
