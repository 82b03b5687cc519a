import { html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';

/** What a row that can be active shows, and what it tells screen readers. */
export interface OptionState {
  content: unknown;
  /** Names the kind of row, as a class and as a part. */
  kind?: string;
  /** Whether `content` is already the cells of a table. */
  hasCells?: boolean;
  level?: number;
  selected?: boolean;
  checked?: boolean | 'mixed';
  expanded?: boolean;
  disabled?: boolean;
  busy?: boolean;
  position?: number;
  size?: number;
  description?: string;
}

/** An option that does something other than select an item. */
export interface ActionOption {
  isOffered(): boolean;
  state(): OptionState;
  activate(): void;
}

export const SPINNER = html`<span class="spinner"></span>`;

export const text = (content: unknown): TemplateResult =>
  html`<span class="text">${content}</span>`;

export const note = (content: string): TemplateResult => html`<span class="note">${content}</span>`;

export function indent(level = 0): unknown {
  return ref((row) => (row as HTMLElement | undefined)?.style.setProperty('--_level', `${level}`));
}
