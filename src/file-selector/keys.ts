/** Moves focus among the selector's buttons by a step; 0 goes to the first. */
export function moveFocus(root: ParentNode, step: number): void {
  const buttons = [...root.querySelectorAll('button')];
  const at = buttons.findIndex((button) => button.matches(':focus'));
  buttons[step && Math.min(Math.max(at + step, 0), buttons.length - 1)]?.focus();
}

/** The selector is one tab stop: arrow keys reach its other buttons, and Delete removes. */
export function onKeyDown(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if (target.localName !== 'button' || event.altKey || event.metaKey) return;
  const forward = getComputedStyle(target).direction === 'rtl' ? -1 : 1;
  const steps: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    ArrowRight: forward,
    ArrowLeft: -forward,
    Home: 0,
    End: Infinity,
  };
  if (event.key in steps) moveFocus(event.currentTarget as Element, steps[event.key]);
  else if (event.key === 'Delete' || event.key === 'Backspace') {
    target.parentElement?.querySelector<HTMLElement>('.icon-button')?.click();
  } else return;
  event.preventDefault();
}
