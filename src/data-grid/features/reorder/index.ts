import { html } from 'lit';
import type { Key } from '../../../collection-view/keys.js';
import { DragController, type Dragged } from '../../../element/drag/drag.js';
import { dragStyles } from '../../../element/drag/drag.styles.js';
import { runAll } from '../../../element/features/phases.js';
import { icon } from '../../../element/icons.js';
import { hasItem } from '../../../rows/rows.js';
import { feature } from '../../core/feature.js';
import { isOn, sideways } from '../../core/input/events.js';
import { isFromWidget } from '../../core/input/widgets.js';
import { dragStarted, gutterMark, input, isEditing, rowMenu } from '../../core/points.js';
import { cells } from '../cells/index.js';
import { mutations } from '../mutations/index.js';
import { RowMover } from './mover.js';
import { dropArea } from './places.js';
import { reorderStyles } from './styles.js';
import { reorderWords } from './words.js';

const GRIP = 'M6 4v.01M10 4v.01M6 8v.01M10 8v.01M6 12v.01M10 12v.01';

interface DraggedRows {
  readonly from: RowMover;
  /** Listed only when asked, since every press makes a payload. */
  keys(): Key[];
}

/** `reorderable`: moves rows by drag, by keys and from the menu, within a grid or to another. */
export const reorder = feature({
  name: 'reorder',
  requires: [cells, mutations],
  styles: [dragStyles, reorderStyles],
  setup(grid, { cells, mutations }) {
    const { props } = grid;
    const words = grid.wordsWith(reorderWords);
    const mover = new RowMover(grid, { ...mutations, data: grid.data });

    const pick = (event: PointerEvent): Dragged<DraggedRows> | undefined => {
      const target = grid.cursor.targetOf(event);
      const row = target?.row;
      if (!target || !hasItem(row) || isEditing(grid)) return undefined;
      const onHandle = isOn(event, 'handle');
      // Elsewhere a mouse may be selecting cells, and a held finger opening the menu.
      const isFree = event.pointerType === 'touch' ? !props.menu : !cells.selectsRanges;
      if (!onHandle && (!isFree || isFromWidget(event, target.element))) return undefined;
      let listed: Key[] | undefined;
      const keys = (): Key[] => (listed ??= mover.keysWith(row.key));
      return {
        payload: { from: mover, keys },
        onHandle,
        element: target.element.parentElement!,
        get count() {
          return keys().length;
        },
        onStart: () => runAll(grid, dragStarted),
      };
    };

    const renderHandle = (): unknown => {
      const { obstacle } = mover;
      return html`<span
        class=${obstacle ? 'handle off' : 'handle'}
        part="drag-handle"
        title=${words.say(obstacle ?? 'gridDragHandle')}
        >${icon(GRIP)}</span
      >`;
    };

    new DragController<DraggedRows>(grid.dom, {
      kind: 'grid-rows',
      enabled: () => props.reorderable && !mover.obstacle,
      scroller: () => grid.viewport.scroller,
      area: () => dropArea(grid),
      pick,
      locate: (point, dragged) => mover.dropAt(point, dragged.keys(), dragged.from),
    });
    grid.provide(gutterMark, { isShown: () => props.reorderable, render: renderHandle }, 'high');
    grid.provide(rowMenu, (item) => (props.reorderable ? mover.menuEntries(item) : undefined));
    grid.provide(input, {
      cellKey(event, { row }) {
        if (!event.altKey || !props.reorderable || !hasItem(row)) return false;
        const level = (['out', undefined, 'in'] as const)[sideways(grid, event) + 1];
        const vertical = ({ ArrowUp: 'up', ArrowDown: 'down' } as const)[event.key];
        const step = vertical ?? (grid.source.nodes && level);
        if (step) mover.step(row.key, step);
        return !!step;
      },
    });
  },
});
