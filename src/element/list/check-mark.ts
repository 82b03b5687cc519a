import { html, nothing, type TemplateResult } from 'lit';
import { CHECK, DASH, icon } from '../icons.js';

/** The picture of a check box. The state belongs on the row or on a wrapper with the role. */
export function checkMark(state: boolean | 'mixed'): TemplateResult {
  const mark = state ? icon(state === 'mixed' ? DASH : CHECK) : nothing;
  return html`<span class=${state ? 'check on' : 'check'} part="checkbox">${mark}</span>`;
}
