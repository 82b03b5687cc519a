import { html, nothing } from 'lit';
import { Command } from '../../../command/command.js';
import { ALERT, CHEVRON_RIGHT, icon } from '../../../element/icons.js';
import { hasItem, type Row } from '../../../rows/rows.js';
import type { Item } from '../../core/base.js';
import type { GridContext } from '../../core/context.js';
import { feature } from '../../core/feature.js';
import { isActivation, isOn, sideways } from '../../core/input/events.js';
import { moveByKey } from '../../core/input/keyboard.js';
import { expansionOf, setAllExpanded } from '../../core/expanding.js';
import { cell, columnMenu, input, layoutChanged } from '../../core/points.js';
import type { CellDecorator, InputHandler } from '../../core/points.js';
import type { CellTarget } from '../../core/position.js';
import { expansionStyles } from './styles.js';
import { expansionWords } from './words.js';

/** The indent, and in it the arrow of a row that encloses others. */
function expander(grid: GridContext, row: Row<Item>): unknown {
  const expanded = expansionOf(row);
  const node = row.kind === 'node' ? row : undefined;
  const failure = node?.error && grid.words.say('loadFailed', { reason: node.error.message });
  let mark: unknown = expanded === undefined ? nothing : icon(failure ? ALERT : CHEVRON_RIGHT);
  if (node?.loading) mark = html`<span class="spinner"></span>`;
  return html`<span
    class=${expanded === undefined ? 'indent' : `indent expander ${failure ? 'failed' : 'chevron'}`}
    part=${expanded === undefined ? nothing : 'expander'}
    title=${failure ?? nothing}
    .style=${`--_level:${row.kind === 'item' ? row.level - 1 : row.level}`}
    >${mark}</span
  >`;
}

/** A user opens or closes a row. Returns whether it encloses anything. */
function toggle(grid: GridContext, { row, index }: CellTarget): boolean {
  const expanded = expansionOf(row);
  if (!row || expanded === undefined) return false;
  grid.requestUpdate();
  // A stuck row that closes would otherwise leave the view far below it.
  grid.viewport.scrollTo(index);
  grid.source.expansion?.setExpanded(row, !expanded);
  if (hasItem(row))
    grid.emit(expanded ? 'x-collapse' : 'x-expand', { key: row.key, item: row.item });
  layoutChanged(grid);
  return true;
}

/** In the first column the arrows open and close a row, and lead to its parent. */
function arrowKey(grid: GridContext, event: KeyboardEvent, target: CellTarget): boolean {
  const { row, index, position } = target;
  const step = sideways(grid, event);
  const isModified = event.altKey || event.shiftKey || event.ctrlKey || event.metaKey;
  if (!row || !step || isModified) return false;
  if (position?.columnIndex === 0 && expansionOf(row) === step < 0) return toggle(grid, target);
  if (position?.index !== 0 || step > 0 || !row.level) return false;
  moveByKey(grid, event, grid.bands.inBody(grid.rows.parentOf(index)));
  return true;
}

/** What groups and trees share: the indent, and opening and closing rows. */
export const expansion = feature({
  name: 'expansion',
  styles: [expansionStyles],
  setup(grid) {
    const words = grid.wordsWith(expansionWords);
    const indent: CellDecorator = (view, { row }) => {
      const isNested = row && (row.level > 0 || row.kind === 'node' || row.kind === 'group');
      if (isNested) view.prefix = expander(grid, row);
    };
    grid.provide(cell, (_, { columnIndex }) =>
      !columnIndex && grid.source.nested ? indent : undefined,
    );

    const handler: InputHandler = {
      cellKey: (event, target) =>
        isActivation(event)
          ? !hasItem(target.row) && toggle(grid, target)
          : arrowKey(grid, event, target),
      click: (event, target) =>
        (!hasItem(target.row) || isOn(event, 'expander')) && toggle(grid, target),
      dblclick: (event) => isOn(event, 'expander'),
    };
    grid.provide(input, handler, 'low');

    const entry = (name: keyof typeof expansionWords, expanded: boolean): Command<unknown> =>
      new Command({
        label: words.say(name),
        execute() {
          layoutChanged(grid);
          return setAllExpanded(grid, expanded);
        },
      });
    const entries = (): Command<unknown>[] =>
      grid.source.nested ? [entry('gridExpandAll', true), entry('gridCollapseAll', false)] : [];
    grid.provide(columnMenu, { section: 'rows', entries }, 'low');
  },
});
