const DISMISS_PIXELS = 64;

/** Lets a finger or pen drag an element sideways. A mouse selects text as usual. */
export function onSwipe(element: HTMLElement, dismiss: () => boolean): void {
  let start: number | undefined;
  element.onpointerdown = (event) => {
    start = event.pointerType === 'mouse' ? undefined : event.clientX;
  };
  element.onpointermove = (event) => {
    if (start !== undefined) element.style.translate = `${event.clientX - start}px`;
  };
  element.onpointerup = element.onpointercancel = ({ type, clientX }) => {
    const isFar = type === 'pointerup' && Math.abs(clientX - (start ?? clientX)) > DISMISS_PIXELS;
    if (!isFar || !dismiss()) element.style.translate = '';
    start = undefined;
  };
}
