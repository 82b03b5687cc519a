import { historyKey } from '../command/history.js';
import { matchesShortcut } from '../command/shortcut.js';
import { emit, isComposing } from '../element/events.js';
import { TypeAhead } from '../element/list/type-ahead.js';
import { cut, nudge, paste, uncut } from './key-moves.js';
import { isExpandable, type TreeRow } from './rooted-rows.js';
import type { XTreeView } from './tree-view.js';

const MIRRORED: Partial<Record<string, string>> = {
  ArrowLeft: 'ArrowRight',
  ArrowRight: 'ArrowLeft',
};

/** Fires `x-activate`. A parent also opens or closes, unless `toggles` is off. */
export function activate<T>(host: XTreeView<T>, row: TreeRow<T>, toggles = true): void {
  if (toggles) host.expansion.toggle(row);
  if (row.kind === 'node' && !host.isItemDisabled(row.item)) {
    emit(host, 'x-activate', { key: row.key, item: row.item });
  }
}

/** The keys of the WAI-ARIA tree pattern, and those for editing. Each method tells if it took the key. */
export class Keyboard<T> {
  private readonly typeAhead = new TypeAhead(() => this.host.words.lang);

  constructor(private readonly host: XTreeView<T>) {}

  readonly onKeyDown = (event: KeyboardEvent): void => {
    const { host } = this;
    // Keys pressed in rendered content, or in the rename box, belong there.
    const isOwn =
      (event.target as Element).matches('.node') && event.composedPath()[0] === event.target;
    if (!isOwn || event.defaultPrevented || isComposing(event) || host.drag.dragging) return;
    host.drawNow();
    const { row, index } = host.cursor;
    const key = (host.matches(':dir(rtl)') && MIRRORED[event.key]) || event.key;
    if (!row) return;
    if (
      this.edit(event, key, index) ||
      this.act(event, key, row, index) ||
      this.go(event, key, row, index)
    ) {
      event.preventDefault();
    }
  };

  private edit(event: KeyboardEvent, key: string, index: number): boolean {
    const { host } = this;
    const step = historyKey(event);
    if (step) return host[step]();
    if (key === 'F2') return host.renamer.start(index);
    if (!host.reorderable) return false;
    if (key === 'Escape') return uncut(host);
    if (matchesShortcut(event, 'Mod+X')) return cut(host, index);
    if (matchesShortcut(event, 'Mod+V')) return paste(host, index);
    if (!event.altKey || !key.startsWith('Arrow')) return false;
    nudge(host, index, key);
    return true;
  }

  private act(event: KeyboardEvent, key: string, row: TreeRow<T>, index: number): boolean {
    const { host } = this;
    const { selection } = host;
    const hasChecks = host.selectionMode === 'checkbox';
    if (key === 'F3' && host.tree.filtered) host.search.go(event.shiftKey ? -1 : 1);
    else if (key === '*') host.expansion.openSiblings(index);
    else if (key === 'Enter') {
      if (!hasChecks && !selection.has(row)) selection.pick(index);
      activate(host, row);
    } else if (key === ' ' && !this.typeAhead.accepts(event)) selection.toggle(index, event);
    else if (matchesShortcut(event, 'Mod+A') && selection.isMultiple) {
      selection.selectShown();
    } else return false;
    return true;
  }

  private go(event: KeyboardEvent, key: string, row: TreeRow<T>, index: number): boolean {
    const { rows, viewport, expansion, labelOf, rootLabel } = this.host;
    const last = rows.count - 1;
    if (this.typeAhead.accepts(event)) {
      const found = this.typeAhead.find(event, rows, index, (other) =>
        other.kind === 'node' ? labelOf(other.item) : rootLabel,
      );
      if (found >= 0) this.arrive(index, found);
      return true;
    }
    if (event.altKey) return false;
    const inward = key === 'ArrowRight';
    if ((inward || key === 'ArrowLeft') && isExpandable(row) && row.expanded !== inward) {
      expansion.toggle(row, inward);
      return true;
    }
    const targets: Partial<Record<string, number>> = {
      ArrowDown: index + 1,
      ArrowUp: index - 1,
      ArrowRight: rows.endOf(index) > index + 1 ? index + 1 : index,
      ArrowLeft: rows.parentOf(index) < 0 ? index : rows.parentOf(index),
      PageDown: index + viewport.pageSize,
      PageUp: index - viewport.pageSize,
      Home: 0,
      End: last,
    };
    const target = targets[key];
    if (target !== undefined) this.arrive(index, Math.max(0, Math.min(last, target)), event);
    return target !== undefined;
  }

  /** Selection follows focus, but for check boxes and with Ctrl. Shift selects on the way. */
  private arrive(from: number, index: number, event?: KeyboardEvent): void {
    const { cursor, selection, selectionMode, layout } = this.host;
    cursor.moveTo(index);
    layout.changed(false);
    if (event?.shiftKey && selection.isMultiple) {
      if (selectionMode === 'checkbox') return selection.selectRange(from, index);
      if (!selection.model.size) selection.pick(from);
      selection.pick(index, event);
    } else if (selectionMode !== 'checkbox' && !event?.ctrlKey && !event?.metaKey) {
      selection.pick(index);
    }
  }
}
