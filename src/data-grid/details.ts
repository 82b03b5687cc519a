import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Key } from '../collection-view/keys.js';
import type { Content } from '../element/content.js';
import { templateRenderer } from '../element/list/template.js';
import type { XDataGrid } from './data-grid.js';

/** The panels that open beneath rows. */
export class Details<T> {
  open = new Set<Key>();
  renderer?: (item: T) => Content;

  constructor(private readonly host: XDataGrid<T>) {}

  /** Whether rows may differ in height. */
  get anyOpen(): boolean {
    return !!this.renderer && this.open.size > 0;
  }

  sync(): void {
    const { host } = this;
    this.renderer = host.renderDetails ?? templateRenderer(host, '[slot="details"]');
  }

  /** A user's change. */
  toggle(key: Key): void {
    if (!this.open.delete(key)) this.open.add(key);
    this.host.requestUpdate();
    this.host.saved.changed();
  }

  /** Keyed, so that a recycled row never hands one item's panel, with its state, to another. */
  render(key: Key, item: T): unknown {
    const { host, renderer } = this;
    if (!renderer || !this.open.has(key)) return nothing;
    return keyed(
      key,
      html`<div class="details" role="gridcell" aria-colspan=${host.track.slots.length}>
        <div part="details">${host.content(renderer, item)}</div>
      </div>`,
    );
  }
}
