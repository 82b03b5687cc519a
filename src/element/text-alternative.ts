const isElement = (node: Node): node is HTMLElement => node.nodeType === Node.ELEMENT_NODE;

function drawnNodes(element: Element): Node[] {
  const assigned = (element as Partial<HTMLSlotElement>).assignedNodes?.();
  return assigned?.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

/** What stands for an element in place of its children, if anything does. */
function ownText(element: HTMLElement): string | undefined {
  if (element.matches('select')) {
    return Array.from((element as HTMLSelectElement).selectedOptions, ({ label }) => label).join(
      ' ',
    );
  }
  if (element.matches('textarea, input:not([type=checkbox], [type=radio], [type=password])')) {
    return (element as HTMLInputElement).value;
  }
  return element.getAttribute('aria-label')?.trim() || (element.getAttribute('alt') ?? undefined);
}

/**
 * What a screen reader says for a label or a description, without the control that may be inside
 * it. Hidden parts are left out, unless all of it is hidden.
 */
export function textAlternative(source: Element, control: Element): string {
  const isShown = source.checkVisibility({ visibilityProperty: true });
  const read = (node: Node): string => {
    if (!isElement(node)) return node.nodeType === Node.TEXT_NODE ? (node as Text).data : '';
    if (node === control || node.matches('script, style')) return '';
    const { display, visibility } = getComputedStyle(node);
    const isHidden = display === 'none' || visibility === 'hidden' || node.ariaHidden === 'true';
    if (isHidden && isShown && node !== source) return '';
    const own = ownText(node);
    const text = own ?? (drawnNodes(node).map(read).join('') || node.getAttribute('title') || '');
    const isInline = own === undefined && /^(inline|contents)$/.test(display);
    return isInline && node.localName !== 'br' ? text : ` ${text} `;
  };
  // A control may list itself among its labels, which stands for its own `aria-label`.
  return source === control ? (control.ariaLabel ?? '') : read(source);
}
