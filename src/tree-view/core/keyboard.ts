import { matchesShortcut } from '../../command/shortcut.js';
import { emit, isComposing } from '../../element/events.js';
import { TypeAhead } from '../../element/list/type-ahead.js';
import { isExpandable, type TreeRow } from './rooted-rows.js';
import type { Item } from './base.js';
import type { TreeContext } from './context.js';
import { isDragging, keyHandler, notifyLayoutChange, type KeyPress } from './points.js';

const MIRRORED: Partial<Record<string, string>> = {
  ArrowLeft: 'ArrowRight',
  ArrowRight: 'ArrowLeft',
};

/** Fires `x-activate`. A parent also opens or closes, unless `toggles` is off. */
export function activate(context: TreeContext, row: TreeRow<Item>, toggles = true): void {
  if (toggles) context.expansion.toggle(row);
  if (row.kind === 'node' && !context.isItemDisabled(row.item)) {
    emit(context.dom, 'x-activate', { key: row.key, item: row.item });
  }
}

/** The keys of the WAI-ARIA tree pattern. Each method returns whether it took the key. */
export class Keyboard {
  private readonly typeAhead = new TypeAhead(() => this.context.words.lang);

  constructor(private readonly context: TreeContext) {}

  readonly onKeyDown = (event: KeyboardEvent): void => {
    const { context } = this;
    // Keys pressed in rendered content, or in an editor, belong there.
    const isOwn =
      (event.target as Element).matches('.node') && event.composedPath()[0] === event.target;
    if (!isOwn || event.defaultPrevented || isComposing(event) || isDragging(context)) return;
    context.updateNow();
    const { row, index } = context.cursor;
    const key = (context.dom.matches(':dir(rtl)') && MIRRORED[event.key]) || event.key;
    if (!row) return;
    const press = { event, key, row, index };
    const isTaken = context.read(keyHandler).some((handle) => handle(press));
    if (isTaken || this.act(press) || this.navigate(press)) event.preventDefault();
  };

  private act({ event, key, row, index }: KeyPress): boolean {
    const { context } = this;
    const { selection } = context;
    if (key === '*') context.expansion.openSiblings(index);
    else if (key === 'Enter') {
      selection.include(index);
      activate(context, row);
    } else if (key === ' ' && !this.typeAhead.accepts(event)) selection.toggle(index, event);
    else if (matchesShortcut(event, 'Mod+A') && selection.isMultiple) {
      selection.selectShown();
    } else return false;
    return true;
  }

  private navigate({ event, key, row, index }: KeyPress): boolean {
    const { rows, viewport, expansion, labelOf, props } = this.context;
    const last = rows.count - 1;
    if (this.typeAhead.accepts(event)) {
      const found = this.typeAhead.find(event, rows, index, (other) =>
        other.kind === 'node' ? labelOf(other.item) : props.rootLabel,
      );
      if (found >= 0) this.moveFocus(index, found);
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
    if (target !== undefined) this.moveFocus(index, Math.max(0, Math.min(last, target)), event);
    return target !== undefined;
  }

  /** Selection follows focus, except with check boxes or Ctrl. Shift selects on the way. */
  private moveFocus(from: number, index: number, event?: KeyboardEvent): void {
    const { cursor, selection } = this.context;
    cursor.moveTo(index);
    notifyLayoutChange(this.context, { byUser: false });
    if (event?.shiftKey && selection.isMultiple) {
      if (selection.hasCheckboxes) return selection.selectRange(from, index);
      if (!selection.model.size) selection.pick(from);
      selection.pick(index, event);
    } else if (!selection.hasCheckboxes && !event?.ctrlKey && !event?.metaKey) {
      selection.pick(index);
    }
  }
}
