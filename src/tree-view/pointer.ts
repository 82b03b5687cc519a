import { activate } from './keyboard.js';
import { isExpandable, type TreeRow } from './rooted-rows.js';
import type { XTreeView } from './tree-view.js';

const INTERACTIVE =
  'a[href], button, input, select, textarea, label, summary, [contenteditable], [tabindex], [role$="grid"]';

interface Hit<T> {
  index: number;
  row: TreeRow<T>;
  /** Whether the event passed through an element of the row that matches the selector. */
  on(selector: string): boolean;
}

/** The row that an event is meant for. A control inside a row keeps its events to itself. */
export function hitOf<T>(host: XTreeView<T>, event: Event): Hit<T> | undefined {
  const index = host.viewport.indexFromEvent(event);
  const path = event.composedPath() as Partial<Element>[];
  const depth = path.indexOf(host.viewport.elementAt(index)!);
  const on = (selector: string): boolean =>
    path.slice(0, depth).some((node) => node.matches?.(selector));
  return index < 0 || depth < 0 || on(INTERACTIVE)
    ? undefined
    : { index, row: host.rows.at(index), on };
}

/** Whether a plain click opens or closes the row, having nothing to select. */
function opensOnClick<T>(host: XTreeView<T>, row: TreeRow<T>): boolean {
  return isExpandable(row) && (host.selectionMode === 'checkbox' || !host.selection.canSelect(row));
}

export function onClick<T>(host: XTreeView<T>, event: MouseEvent): void {
  const hit = hitOf(host, event);
  if (!hit) return;
  const { index, row } = hit;
  const { selection, expansion } = host;
  host.cursor.moveTo(index);
  if (hit.on('[part~=retry]') && row.expanded) void host.reload(row.key);
  else if (hit.on('[part~=toggle], [part~=retry]') && isExpandable(row)) expansion.toggle(row);
  else if (hit.on('.check-area')) selection.toggle(index, event);
  else if (opensOnClick(host, row)) expansion.toggle(row);
  else if (host.selectionMode === 'checkbox') selection.toggle(index, event);
  else selection.pick(index, event);
}

export function onDoubleClick<T>(host: XTreeView<T>, event: MouseEvent): void {
  const hit = hitOf(host, event);
  if (hit && !hit.on('[part~=toggle], [part~=retry], .check-area')) {
    activate(host, hit.row, !opensOnClick(host, hit.row));
  }
}
