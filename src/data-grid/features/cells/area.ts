/** A place among the rows and the shown columns of the data. The new row is at `rows.count`. */
export interface CellIndex {
  row: number;
  column: number;
}

/** A rectangle of cells, inclusive. */
export interface Area {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export function areaBetween(a: CellIndex, b: CellIndex): Area {
  return {
    top: Math.min(a.row, b.row),
    bottom: Math.max(a.row, b.row),
    left: Math.min(a.column, b.column),
    right: Math.max(a.column, b.column),
  };
}

export function contains(area: Area, row: number, column: number): boolean {
  return row >= area.top && row <= area.bottom && column >= area.left && column <= area.right;
}

export function sizeOf({ top, bottom, left, right }: Area): number {
  return (bottom - top + 1) * (right - left + 1);
}

/** The whole numbers from `first` to `last`. */
export function span(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** The classes with which a cell of an area draws its share of the outline. */
export function outlineClasses(area: Area, row: number, column: number): string {
  const side = (name: string, touches: boolean): string => (touches ? ` edit-${name}` : '');
  return (
    ' edit-frame' +
    side('top', row === area.top) +
    side('bottom', row === area.bottom) +
    side('start', column === area.left) +
    side('end', column === area.right)
  );
}
