import { DragController } from '../../../element/drag/drag.js';
import { dragStyles } from '../../../element/drag/drag.styles.js';
import { runAll } from '../../../element/features/phases.js';
import { isRtl } from '../../core/base.js';
import type { GridColumn } from '../../core/columns/grid-column.js';
import { feature } from '../../core/feature.js';
import { isOn } from '../../core/input/events.js';
import { dragStarted } from '../../core/points.js';
import { columnDragStyles } from './styles.js';

/** Reorders columns by dragging their headers. */
export const columnDrag = feature({
  name: 'columnDrag',
  styles: [dragStyles, columnDragStyles],
  setup(grid) {
    const { columns, cursor } = grid;
    new DragController<GridColumn>(grid.dom, {
      axis: 'x',
      enabled: () => columns.shown.length > 1,
      scroller: () => grid.viewport.scroller,
      pick(event) {
        const target = cursor.targetOf(event);
        const column = target && grid.bands.columnOfHeader(target);
        if (!column || isOn(event, 'resizer') || isOn(event, 'icon-button')) return undefined;
        const onStart = (): void => runAll(grid, dragStarted);
        return { payload: column, element: target.element, compact: true, onStart };
      },
      locate({ x }, column) {
        const { top, height } = grid.viewport.scroller!.getBoundingClientRect();
        const over = cursor.locate(grid.dom.shadowRoot!.elementFromPoint(x, Math.max(top, 0) + 4));
        const target = over?.position?.column;
        if (!target || target === column) return undefined;
        const { left, right } = over.element.getBoundingClientRect();
        const isRight = x > (left + right) / 2;
        return {
          mark: { left: isRight ? right : left, top, width: 0, height },
          run: () => columns.move(column, target, isRight !== isRtl(grid)),
        };
      },
    });
  },
});
