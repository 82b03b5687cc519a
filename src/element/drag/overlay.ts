/** A box in viewport coordinates. With no height or no width it is drawn as a line. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Shows a part in the top layer, where nothing clips it. Removing it hides it. */
export function showOverlay(host: HTMLElement, part: 'drag-preview' | 'drop-line'): HTMLElement {
  const overlay = host.ownerDocument.createElement('div');
  overlay.className = part;
  overlay.part.add(part);
  overlay.popover = 'manual';
  overlay.inert = true;
  overlay.ariaHidden = 'true';
  host.shadowRoot!.append(overlay);
  overlay.showPopover();
  return overlay;
}

export function place(overlay: HTMLElement, box: Partial<Box>): void {
  for (const name of ['left', 'top', 'width', 'height'] as const) {
    if (box[name] !== undefined) overlay.style[name] = `${box[name]}px`;
  }
}

/** A lifeless copy of an element, with what its slots show. */
export function snapshot(original: HTMLElement): HTMLElement {
  const copy = original.cloneNode(true) as HTMLElement;
  const slots = original.querySelectorAll('slot');
  copy.querySelectorAll('slot').forEach((slot, index) => {
    const shown = slots[index].assignedNodes({ flatten: true });
    slot.replaceWith(...shown.map((node) => node.cloneNode(true)));
  });
  for (const element of [copy, ...copy.querySelectorAll('*')]) {
    for (const name of ['id', 'role', 'tabindex', 'name']) element.removeAttribute(name);
  }
  Object.assign(copy.style, { position: 'static', transform: 'none', translate: 'none' });
  return copy;
}
