// Links, buttons and fields that renderers put in cells. They are reached with Enter or F2, so
// that the grid stays one tab stop.

const WIDGET = 'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]';

function isWidget(element: Element): boolean {
  return element.matches(WIDGET) || !!element.shadowRoot?.delegatesFocus;
}

export function widgetsIn(cell: Element): HTMLElement[] {
  const holders = [...cell.querySelectorAll('slot')].flatMap((slot) => slot.assignedElements());
  return [cell, ...holders]
    .flatMap((root) => [...root.querySelectorAll<HTMLElement>('*')])
    .filter((element) => isWidget(element) && !element.matches(':disabled'));
}

/** Whether the event comes from a widget inside the cell, which then keeps it to itself. */
export function isFromWidget(event: Event, cell: Element): boolean {
  const path = event.composedPath() as Element[];
  return path.slice(0, path.indexOf(cell)).some((node) => node.nodeType === 1 && isWidget(node));
}

/** Takes the widgets of rendered cells out of the tab order. */
export function shelveWidgets(root: ParentNode): void {
  for (const slot of root.querySelectorAll<HTMLSlotElement>('.cell slot')) {
    for (const element of slot.assignedElements().at(0)?.querySelectorAll<HTMLElement>('*') ?? []) {
      if (element.getAttribute('tabindex') !== '-1' && isWidget(element)) element.tabIndex = -1;
    }
  }
}

/** Escape and F2 lead back to the cell; Tab goes through the cell's widgets before it leaves. */
export function widgetKey(event: KeyboardEvent, cell: HTMLElement): boolean {
  const widgets = widgetsIn(cell);
  const at = widgets.findIndex((widget) => event.composedPath().includes(widget));
  const next = event.key === 'Tab' ? widgets[at + (event.shiftKey ? -1 : 1)] : undefined;
  const target = event.key === 'Escape' || event.key === 'F2' ? cell : next;
  target?.focus();
  return !!target;
}
