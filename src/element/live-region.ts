import { html, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';

/** Tells screen readers about results, moves and errors. Render it once, before it is needed. */
export class LiveRegion {
  private readonly region = createRef<HTMLElement>();

  render(): TemplateResult {
    return html`<div class="visually-hidden" role="status" ${ref(this.region)}></div>`;
  }

  /** Each message is a new text node, so that the same message twice is read twice. */
  announce(message: string): void {
    this.region.value?.replaceChildren(message);
  }
}
