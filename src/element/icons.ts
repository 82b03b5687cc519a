import { html, type TemplateResult } from 'lit';

/** Draws a decorative line icon from path data on a 16 by 16 grid. */
export function icon(path: string): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;
}

export const CHECK = 'm3.5 8.5 3 3 6-7';
export const DASH = 'M4 8h8';
export const CLOSE = 'm4 4 8 8m0-8-8 8';
export const PLUS = 'M8 3v10M3 8h10';
export const CHEVRON_DOWN = 'm4 6 4 4 4-4';
export const CHEVRON_RIGHT = 'm6 4 4 4-4 4';
export const ARROW_UP = 'M8 13V3M4 7l4-4 4 4';
export const ARROW_DOWN = 'M8 3v10M4 9l4 4 4-4';
export const SEARCH = 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9Zm3.3 7.8 3.2 3.2';
export const ALERT = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5ZM8 5v3.5M8 11v.01';
export const FILE = 'M9 1.75H3.75v12.5h8.5V5L9 1.75V5h3.25';
export const FOLDER = 'M1.75 3.25h4.5l1.5 2h6.5v7.5H1.75Z';
