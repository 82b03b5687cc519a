import { isRtl, type GridBase } from '../base.js';

/** Whether the event happened in one of the grid's own elements with this class. */
export function isOn(event: Event, className: string): boolean {
  return !!(event.composedPath()[0] as Partial<Element>).closest?.(`.${className}`);
}

/** 1 for the arrow that points to later columns, -1 for the other, else 0. */
export function sideways(grid: GridBase, { key }: KeyboardEvent): number {
  const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
  return step && isRtl(grid) ? -step : step;
}

/** Enter or Space. With Alt they are the system's. */
export function isActivation({ key, altKey }: KeyboardEvent): boolean {
  return !altKey && (key === 'Enter' || key === ' ');
}
