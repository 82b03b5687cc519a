import { activate } from './keyboard.js';
import { isExpandable, type TreeRow } from './rooted-rows.js';
import type { Item } from './base.js';
import type { TreeContext } from './context.js';
import { rowControl } from './points.js';

const INTERACTIVE =
  'a[href], button, input, select, textarea, label, summary, [contenteditable], [tabindex], [role$="grid"]';

const TOGGLE = '[part~=toggle]';

interface Hit {
  index: number;
  row: TreeRow<Item>;
  /** Whether the event passed through an element of the row that matches the selector. */
  on(selector: string): boolean;
}

/** The row that an event is meant for. A control inside a row keeps its events to itself. */
export function hitOf(context: TreeContext, event: Event): Hit | undefined {
  const index = context.viewport.indexFromEvent(event);
  const path = event.composedPath() as Partial<Element>[];
  const depth = path.indexOf(context.viewport.elementAt(index)!);
  const on = (selector: string): boolean =>
    path.slice(0, depth).some((node) => node.matches?.(selector));
  return index < 0 || depth < 0 || on(INTERACTIVE)
    ? undefined
    : { index, row: context.rows.at(index), on };
}

/** Whether a plain click opens or closes the row, having nothing to select. */
function opensOnClick(context: TreeContext, row: TreeRow<Item>): boolean {
  return (
    isExpandable(row) && (context.selection.hasCheckboxes || !context.selection.canSelect(row))
  );
}

export function onClick(context: TreeContext, event: MouseEvent): void {
  const hit = hitOf(context, event);
  if (!hit) return;
  const { index, row } = hit;
  const { selection, expansion } = context;
  context.cursor.moveTo(index);
  const control = context.read(rowControl).find(({ selector }) => hit.on(selector));
  if (control) control.click(row, index, event);
  else if (hit.on(TOGGLE) && isExpandable(row)) expansion.toggle(row);
  else if (opensOnClick(context, row)) expansion.toggle(row);
  else if (selection.hasCheckboxes) selection.toggle(index, event);
  else selection.pick(index, event);
}

export function onDoubleClick(context: TreeContext, event: MouseEvent): void {
  const hit = hitOf(context, event);
  if (!hit || hit.on(TOGGLE)) return;
  if (context.read(rowControl).some(({ selector }) => hit.on(selector))) return;
  activate(context, hit.row, !opensOnClick(context, hit.row));
}
