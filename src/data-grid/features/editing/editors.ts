import { html } from 'lit';
import { textOf } from '../../../collection-view/accessor.js';
import { slotted } from '../../../element/content.js';
import { keepInside, misuse } from '../../../element/events.js';
import { icon } from '../../../element/icons.js';
import { sameValue } from '../../../rows/write/rebase.js';
import { isoText, timeOfDay, wallOf } from '../../../values/dates.js';
import { isNumeric } from '../../../values/number-display.js';
import type { Item } from '../../core/base.js';
import type { GridContext } from '../../core/context.js';
import type { ColumnValues, Parsed } from '../../values/column-values.js';
import type { CellEditor, ColumnType } from '../../values/column.js';
import { isBlank } from '../../values/infer.js';
import { typeDecimalKey } from '../../values/number-pad.js';
import { toggled } from './toggle.js';
import { editingWords } from './words.js';

const CALENDAR = 'M2.5 3.5h11v10h-11Zm0 3h11M5.5 2v3m5-3v3';

/** An open editor. Its element outlives every redraw, and holds what was typed. */
export interface Editor {
  readonly element: HTMLElement;
  /** What the cell shows. */
  readonly content: unknown;
  /** The entered value; `undefined` while it is untouched, so that nothing is rewritten. */
  read(): Parsed | undefined;
  /** Replaces the text. An editor without this method gets the typed key itself. */
  type?(text: string): void;
  /** Opens its list or calendar. */
  pick?(): void;
}

/** What an editor needs of its grid. */
export interface EditorHost {
  readonly grid: GridContext;
  /** The user has picked from an open list. */
  onPick(): void;
}

type Maker = (host: EditorHost, values: ColumnValues<Item>, item: Item) => Editor;

function showPicker(field: HTMLInputElement | HTMLSelectElement): void {
  try {
    field.showPicker();
  } catch {
    // Not every engine or frame allows it, and the field works without.
  }
}

const textEditor: Maker = ({ grid }, values, item) => {
  const words = grid.wordsWith(editingWords);
  const text = values.editText(item);
  // An <input> would drop line breaks.
  const element = document.createElement(/[\r\n]/.test(text) ? 'textarea' : 'input');
  Object.assign(element, { value: text, autocomplete: 'off' });
  // The decimal keyboards of phones have no minus sign.
  if (values.type === 'number' && (values.column.min ?? -1) >= 0) element.inputMode = 'decimal';
  (element as HTMLElement).addEventListener('keydown', (event) => typeDecimalKey(event, values));
  let initial: string | undefined = element.value;
  let { lang } = words;
  element.addEventListener('input', () => {
    if (element.value.length <= 1) lang = words.lang;
  });
  // The marks of a number or date that was begun in another language may mean something else now.
  const isUnreadable = (): boolean =>
    lang !== words.lang && values.type !== 'text' && /\D/.test(element.value);
  return {
    element,
    content: element,
    read() {
      if (element.value === initial) return undefined;
      return isUnreadable()
        ? { error: words.say('gridLanguageChanged') }
        : values.parse(element.value, item);
    },
    type(typed) {
      element.value = typed;
      initial = undefined;
    },
  };
};

const dateEditor: Maker = (host, values, item) => {
  const editor = textEditor(host, values, item);
  if (values.column.parse) return editor;
  const words = host.grid.wordsWith(editingWords);
  const { clock } = values;
  const calendar = Object.assign(document.createElement('input'), {
    type: 'date',
    tabIndex: -1,
    ariaHidden: 'true',
  });
  const entered = (): number => {
    const parsed = editor.read() ?? { value: values.read(item) };
    return parsed.error === undefined ? wallOf(parsed.value, clock) : NaN;
  };
  calendar.oninput = keepInside;
  calendar.onchange = (event) => {
    keepInside(event);
    const wall = calendar.valueAsNumber + (timeOfDay(entered()) || 0);
    editor.type?.(calendar.value && values.dateText(wall, item));
    editor.element.focus();
  };
  const pick = (): void => {
    calendar.value = Number.isNaN(entered()) ? '' : isoText(entered(), false);
    showPicker(calendar);
  };
  const content = html`${editor.element}${calendar}<button
      class="icon-button"
      tabindex="-1"
      aria-label=${words.say('gridPickDate')}
      @click=${pick}
    >
      ${icon(CALENDAR)}
    </button>`;
  return { ...editor, content, pick };
};

const selectEditor: Maker = (host, values, item) => {
  const current = values.read(item);
  const choices = [...values.choices(item)];
  const has = (test: (value: unknown) => boolean): boolean =>
    choices.some(({ value }) => test(value));
  const isCurrent = (value: unknown): boolean =>
    sameValue(value, current) || (isBlank(value) && isBlank(current));
  if (!isBlank(current) && !has(isCurrent))
    choices.unshift({ value: current, label: values.text(item) });
  if (!has(isBlank) && (isBlank(current) || !values.column.required))
    choices.unshift({ value: null, label: '' });
  const element = document.createElement('select');
  for (const { label, disabled = false } of choices)
    element.add(Object.assign(new Option(label), { disabled }));
  const initial = (element.selectedIndex = choices.findIndex(({ value }) => isCurrent(value)));
  // Keys step through a closed list with a `change` each; a pick from the open list ends the edit.
  let stepping = false;
  element.onkeydown = element.onkeypress = () => {
    stepping = true;
    setTimeout(() => (stepping = false));
  };
  element.onchange = () => {
    if (!stepping) host.onPick();
  };
  return {
    element,
    content: element,
    read: () =>
      element.selectedIndex === initial
        ? undefined
        : { value: choices[element.selectedIndex].value },
    pick: () => showPicker(element),
  };
};

const booleanEditor: Maker = ({ grid }, values, item) => {
  const checked = values.isChecked(values.read(item));
  const element = Object.assign(document.createElement('input'), { type: 'checkbox', checked });
  return {
    element,
    content: element,
    read: () => (element.checked === checked ? undefined : toggled(grid, values, item)),
  };
};

/** What an element's `value` holds: text in the user's language, an ISO date, or the stored value. */
function formOf(element: CellEditor, type: ColumnType): 'text' | 'iso' | 'stored' {
  const kind = textOf((element as { type?: unknown }).type);
  if (typeof element.value !== 'string' || /number|range|select/.test(kind)) return 'stored';
  if (/^(text|search)/.test(kind)) return 'text';
  return type === 'date' ? 'iso' : 'stored';
}

const customEditor: Maker = ({ grid }, values, item) => {
  const { editor } = values.column;
  const element = (typeof editor === 'string' ? document.createElement(editor) : editor?.(item)) as
    CellEditor | undefined;
  if (!element?.nodeType) throw misuse(grid.dom, 'editor', 'return an element with a value.');
  const form = formOf(element, values.type);
  const value = values.read(item);
  const wall = wallOf(value, values.clock);
  if (form === 'iso') element.value = Number.isNaN(wall) ? '' : isoText(wall, values.clock.time);
  else element.value = form === 'text' ? values.editText(item) : (value ?? null);
  const initial = element.value;
  element.addEventListener('x-items-change', keepInside);
  if (form === 'text')
    element.addEventListener('keydown', (event) => typeDecimalKey(event, values));
  return {
    element,
    content: slotted(grid.dom, element),
    read() {
      const entered = element.value;
      if (sameValue(entered, initial)) return undefined;
      if (typeof entered !== 'string') return { value: entered };
      if (form !== 'stored') return values.parse(entered, item);
      // Many elements spell any value as text.
      const choice = values.choices(item).find((other) => textOf(other.value) === entered);
      if (choice || values.type !== 'number') return { value: choice ? choice.value : entered };
      // An element that holds the stored value spells it as JavaScript does, in any language.
      const number = Number(entered.trim() || NaN);
      const canonical: string =
        isNumeric(entered) || !Number.isFinite(number) ? entered : String(number);
      if (!isNumeric(canonical)) return values.parse(entered, item);
      return values.fromCanonical(canonical, item);
    },
  };
};

const BUILT_IN = {
  text: textEditor,
  number: textEditor,
  date: dateEditor,
  select: selectEditor,
  boolean: booleanEditor,
};

export const makeEditor: Maker = (host, values, item) => {
  const isCustom = Boolean(values.column.editor);
  const editor = (isCustom ? customEditor : BUILT_IN[values.type])(host, values, item);
  const { element } = editor;
  if (!isCustom) element.part.add('editor');
  element.ariaLabel ??= host.grid.columns.find(values.column.id!)?.header ?? '';
  element.addEventListener('input', keepInside);
  element.addEventListener('change', keepInside);
  return editor;
};
