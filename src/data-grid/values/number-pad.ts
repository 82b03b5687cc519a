// The number pad's decimal key types the mark of the keyboard layout, which in the page's language
// may group thousands. As in spreadsheets, it gives the decimal mark of the column instead.
import type { ColumnValues } from './column-values.js';

/** The text that a character key types for a column. */
export function typedText<T>(
  { key, code }: Pick<KeyboardEvent, 'key' | 'code'>,
  values: ColumnValues<T>,
): string {
  return (code === 'NumpadDecimal' && /^[.,]$/.test(key) && values.decimalMark) || key;
}

/** Handles `keydown` for a text field that takes values of the column. */
export function typeDecimalKey<T>(event: KeyboardEvent, values: ColumnValues<T>): void {
  const text = typedText(event, values);
  const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
  if (text === event.key || isShortcut || event.isComposing || event.defaultPrevented) return;
  const field = event.composedPath()[0] as HTMLInputElement;
  if (typeof field.selectionStart !== 'number' || field.readOnly) return;
  event.preventDefault();
  // Nothing else keeps the field's undo.
  if (field.ownerDocument.execCommand('insertText', false, text)) return;
  field.setRangeText(text, field.selectionStart, field.selectionEnd!, 'end');
  field.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
}
