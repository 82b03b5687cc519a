/** Appends a new element with the given properties. */
export function add(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

/** Changes a field's text as typing does. */
export function typeInto(input, text) {
  const inputType = text.length < input.value.length ? 'deleteContentBackward' : 'insertText';
  input.value = text;
  input.dispatchEvent(new InputEvent('input', { inputType, bubbles: true, composed: true }));
}

/** Scrolls as a mouse wheel does: natively, unless the library handles the event itself. */
export function turnWheel(scroller, deltaY) {
  const event = new WheelEvent('wheel', {
    deltaY,
    bubbles: true,
    cancelable: true,
    composed: true,
  });
  if (scroller.dispatchEvent(event)) scroller.scrollTop += deltaY;
}
