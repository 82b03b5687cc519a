const MODIFIERS = ['Control', 'Alt', 'Shift', 'Meta'] as const;

interface Chord {
  modifiers: string[];
  /** A `KeyboardEvent.key`, but `Space` and `Plus` for those two. */
  key: string;
}

const isApple = (): boolean =>
  /Mac|iP/.test((globalThis.navigator as Navigator | undefined)?.platform ?? '');

const ALIASES = new Map([
  ['ctrl', 'Control'],
  ['cmd', 'Meta'],
  ['option', 'Alt'],
  ['esc', 'Escape'],
  ['del', 'Delete'],
  [' ', 'Space'],
  ['+', 'Plus'],
]);

function canonical(name: string): string {
  const lower = name.toLowerCase();
  if (lower === 'mod') return isApple() ? 'Meta' : 'Control';
  if (/^(up|down|left|right)$/.test(lower)) return 'Arrow' + name[0].toUpperCase() + lower.slice(1);
  return ALIASES.get(lower) ?? name.charAt(0).toUpperCase() + name.slice(1);
}

/** Reads a chord such as `Ctrl+Shift+S`. Throws when it is malformed. */
export function parseShortcut(shortcut: string): Chord {
  const names = shortcut.split(/\+(?!$)/).map(canonical);
  const key = names.pop() ?? '';
  const modifiers = MODIFIERS.filter((modifier) => names.includes(modifier));
  if (modifiers.length < names.length || !/^(\w+|\S)$/u.test(key)) {
    throw new TypeError(`"${shortcut}" is no shortcut: write one such as "Mod+Shift+S" or "F2".`);
  }
  return { modifiers, key };
}

/**
 * The Latin letter or digit, in lower case, that a key press stands for in a shortcut; for any
 * other key, its `key`. Cyrillic and Greek layouts, Option and Shift change the character, and the
 * key's place then stands in.
 */
export function latinKey({ key, code }: KeyboardEvent): string {
  if (/^[a-z\d]$/i.test(key)) return key.toLowerCase();
  const isNamed = /^[A-Z][A-Za-z\d]+$/.test(key) && key !== 'Dead';
  // On Dvorak and AZERTY, punctuation lies where QWERTY has letters, and stays punctuation.
  const isPunctuation = /^Key. [!-~]$/.test(`${code} ${key}`);
  if (isNamed || isPunctuation) return key;
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1].toLowerCase() ?? key;
}

/** Whether a key press is the chord, with no other modifier. */
export function matchesShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const { modifiers, key } = parseShortcut(shortcut);
  // Layouts differ in which symbols need Shift.
  const shiftIsFree = /^(\W|Plus)$/.test(key) && !modifiers.includes('Shift');
  const held = [event.ctrlKey, event.altKey, event.shiftKey && !shiftIsFree, event.metaKey];
  const pressed = [canonical(event.key), modifiers.length ? latinKey(event) : undefined];
  return (
    !event.getModifierState('AltGraph') &&
    MODIFIERS.every((modifier, index) => held[index] === modifiers.includes(modifier)) &&
    pressed.some((name) => name?.toLowerCase() === key.toLowerCase())
  );
}

/** The chord as `aria-keyshortcuts` wants it. */
export function ariaShortcut(shortcut: string): string {
  const { modifiers, key } = parseShortcut(shortcut);
  return [...modifiers, key].join('+');
}

/** The chord as the platform's menus show it: `Ctrl+Shift+S`, or `⇧⌘S` on Apple devices. */
export function formatShortcut(shortcut: string): string {
  const { modifiers, key } = parseShortcut(shortcut);
  const symbol = '↑↓←→+'[['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', 'Plus'].indexOf(key)];
  const prefix = modifiers.map((modifier) =>
    isApple() ? '⌃⌥⇧⌘'[MODIFIERS.indexOf(modifier as 'Alt')] : modifier + '+',
  );
  return prefix.join('').replace('Control', 'Ctrl') + ((symbol as string | undefined) ?? key);
}

/** Whether a key press belongs to a text field or an input method, so that no shortcut takes it. */
export function isTextEditing(event: KeyboardEvent): boolean {
  const origin = event.composedPath()[0] as Partial<HTMLElement>;
  // A grid makes its focused cell editable only so that an input method can start there.
  const inField =
    (origin.isContentEditable && origin.role !== 'gridcell') ||
    origin.matches?.('textarea,select,input:not([type=checkbox],[type=radio],[type=button])');
  const editingKey =
    event.ctrlKey || event.metaKey
      ? /^([acvxyz]|Arrow.+|Home|End|Backspace|Delete)$/i.test(latinKey(event))
      : !/^F\d/.test(event.key);
  return event.isComposing || (!!inField && editingKey);
}
