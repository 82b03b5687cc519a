import { templateRenderer } from '../../../element/list/template.js';
import type { Column } from '../../values/column.js';
import { isExact, parseNumber } from '../../../values/numbers.js';

type Fields = Record<string, unknown>;

/** Columns and rows that belong together, as those of a `<table>` or a CSV file. */
export interface Table<T> {
  columns: readonly Column<T>[];
  items: readonly T[];
}

const TEXTS = ['field', 'id', 'header', 'type', 'pinned', 'align', 'aggregate', 'editor'];
const NUMBERS = ['width', 'min', 'max'];
const FLAGS = ['hidden', 'required', 'sortable', 'filterable'];

const textIn = (node: Node): string => (node.textContent ?? '').replace(/\s+/g, ' ').trim();

function readFormat(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new TypeError(`<x-column> format: give Intl options as JSON, not ${text}.`);
  }
}

/** The column that an element's attributes describe, each name after the prefix. */
function readColumn<T>(element: Element, prefix = ''): Column<T> {
  const column: Fields = {};
  const copy = (names: string[], convert: (text: string) => unknown, as?: string): void => {
    for (const name of names) {
      const text = element.getAttribute(prefix + name);
      if (text !== null) column[as ?? name] = convert(text);
    }
  };
  copy(TEXTS, String);
  copy(NUMBERS, parseFloat);
  copy(FLAGS, (text) => text !== 'false');
  copy(
    ['read-only', 'readonly'],
    (text) => text !== 'false' && (/^(|true)$/.test(text) || text),
    'readOnly',
  );
  copy(['commands', 'options'], (text) => text.split(text.includes(',') ? /\s*,\s*/ : /\s+/));
  copy(['format'], readFormat);
  const options = [...element.querySelectorAll('option')];
  if (options.length) {
    column.options = options.map(({ value, label, disabled }) => ({ value, label, disabled }));
  }
  const render = templateRenderer(element, '');
  return render ? { ...column, render } : column;
}

/** The `<x-column>` children. */
export function readColumns<T>(host: Element): Column<T>[] {
  return [...host.querySelectorAll(':scope > x-column')].map((element) => readColumn(element));
}

/** The texts as numbers or booleans, if all of them are such and nothing is lost. */
function typed(texts: string[], type: Column['type'], lang: string): unknown[] {
  const filled = texts.filter(Boolean);
  if (type === 'text' || type === 'select' || !filled.length) return texts;
  if (filled.every((text) => /^(true|false)$/.test(text))) return texts.map((t) => t === 'true');
  const numbers = texts.map((text) => {
    const looksLikeCode = !type && /^0\d|[^\d\s.,'’−-]/.test(text);
    const canonical = text && !looksLikeCode ? parseNumber(text, lang) : undefined;
    return canonical && isExact(canonical) ? Number(canonical) : text || null;
  });
  return type === 'number' || numbers.every((value) => typeof value !== 'string') ? numbers : texts;
}

/** A `<table>`: its first row names the columns, and may describe them with `data-*` attributes. */
export function readTable<T>(table: HTMLTableElement, lang: string): Table<T> {
  const all = [...table.rows].filter((row) => row.parentElement !== table.tFoot);
  const head = [...(table.tHead?.rows ?? [])].at(-1) ?? all.at(0);
  const rows = all.slice(head ? all.indexOf(head) + 1 : 0);
  const taken = new Set<unknown>();
  const columns = [...(head?.cells ?? [])].map((cell, index) => {
    const column = { header: textIn(cell), ...readColumn<T>(cell, 'data-') };
    let field = String(column.field ?? (column.header || index + 1));
    while (taken.has(field)) field += '_';
    taken.add(field);
    const texts = rows.map((row) => (row.cells.item(index) ? textIn(row.cells[index]) : ''));
    return { column: { ...column, field }, values: typed(texts, column.type, lang) };
  });
  return {
    columns: columns.map(({ column }) => column),
    items: rows.map(
      (_, at) =>
        Object.fromEntries(columns.map(({ column, values }) => [column.field, values[at]])) as T,
    ),
  };
}
