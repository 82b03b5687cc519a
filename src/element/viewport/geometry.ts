/** Holds the cost of a control that was given no height and grew to fit its rows. */
const MAX_VISIBLE = 16_000;

export interface Geometry {
  /** The scroller's header, which covers this much at its top. */
  header: number;
  /** The height between header and footer; 0 while hidden. */
  visible: number;
  width: number;
}

/** An element's height in layout pixels: fractional, and the same under any transform. */
export function heightOf(element: Element): number {
  return parseFloat(getComputedStyle(element).height) || 0;
}

/** The elements beside the canvas that stick to the scroller's edges. */
export function framesOf(canvas: HTMLElement): HTMLElement[] {
  return [...(canvas.parentElement?.children ?? [])].filter(
    (child): child is HTMLElement => child !== canvas && !child.matches('.row-probe'),
  );
}

export function readGeometry(scroller: HTMLElement, canvas: HTMLElement): Geometry {
  const framing = framesOf(canvas).reduce((sum, frame) => sum + frame.offsetHeight, 0);
  const { clientHeight } = scroller;
  const visible = clientHeight && Math.min(Math.max(clientHeight - framing, 1), MAX_VISIBLE);
  return { header: canvas.offsetTop, visible, width: scroller.clientWidth };
}

export function sameGeometry(a: Geometry, b: Geometry): boolean {
  return a.header === b.header && a.visible === b.visible && a.width === b.width;
}
