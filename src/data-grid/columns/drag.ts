import { DragController } from '../../element/drag/drag.js';
import type { XDataGrid } from '../data-grid.js';
import { HEADER } from '../input/cursor.js';
import { isOn, placeOf } from '../input/pointer.js';
import type { GridColumn } from './grid-column.js';

/** Reorders columns by dragging their headers. */
export function dragColumns<T>(host: XDataGrid<T>): DragController<GridColumn<T>> {
  return new DragController<GridColumn<T>>(host, {
    axis: 'x',
    enabled: () => host.columnSet.shown.length > 1,
    scroller: () => host.viewport.scroller,
    pick(event) {
      const place = placeOf(host, event);
      const column = place?.row === HEADER && place.slot?.column;
      if (!column || isOn(event, 'resizer') || isOn(event, 'icon-button')) return undefined;
      const onStart = (): void => host.contextMenu.cancelLongPress();
      return { payload: column, element: place.element, compact: true, onStart };
    },
    locate({ x }, column) {
      const { top, height } = host.viewport.scroller!.getBoundingClientRect();
      const over = host.shadowRoot!.elementFromPoint(x, Math.max(top, 0) + 4);
      const place = host.cursor.locate(over);
      const target = place?.slot?.column;
      if (!target || target === column) return undefined;
      const { left, right } = place.element.getBoundingClientRect();
      const isRight = x > (left + right) / 2;
      return {
        mark: { left: isRight ? right : left, top, width: 0, height },
        run: () => host.columnSet.move(column, target, isRight !== host.isRtl),
      };
    },
  });
}
