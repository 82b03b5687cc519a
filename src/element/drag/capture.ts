/** Captures the pointer if it is still down. A press that is replayed may be over. */
export function capturePointer(element: Element, pointerId: number): void {
  try {
    element.setPointerCapture(pointerId);
  } catch {
    // The moves are replayed on the pressed element.
  }
}
