import { nothing, render, type RootPart, type TemplateResult } from 'lit';
import { AsyncDirective, directive, type DirectiveResult } from 'lit/async-directive.js';

/** What a renderer returns. A string is always text, never markup. */
export type Content = string | number | Node | TemplateResult | DirectiveResult | null | undefined;

const SLOT_PREFIX = 'x-content-';
let slotCount = 0;

/** Whether a child of a control holds rendered content, as opposed to the author's own markup. */
export function isContentHolder(node: Node): boolean {
  return (node as Partial<Element>).slot?.startsWith(SLOT_PREFIX) ?? false;
}

class SlottedContent extends AsyncDirective {
  private host?: HTMLElement;
  private holder?: HTMLElement;
  private slot?: HTMLSlotElement;
  private part?: RootPart;

  render(host: HTMLElement, content: Content): unknown {
    if (typeof content !== 'object' || content === null) {
      this.release();
      return content ?? nothing;
    }
    this.host = host;
    if (!this.holder || !this.slot) {
      this.holder = document.createElement('div');
      this.holder.style.display = 'contents';
      this.slot = document.createElement('slot');
      this.holder.slot = this.slot.name = SLOT_PREFIX + String(++slotCount);
    }
    if (this.isConnected && this.holder.parentNode !== host) host.append(this.holder);
    this.part = render(content, this.holder, { isConnected: this.isConnected });
    return this.slot;
  }

  protected override disconnected(): void {
    this.part?.setConnected(false);
    this.holder?.remove();
  }

  protected override reconnected(): void {
    if (this.holder) this.host?.append(this.holder);
    this.part?.setConnected(true);
  }

  private release(): void {
    this.disconnected();
    this.holder = this.slot = this.part = undefined;
  }
}

/**
 * Shows a renderer's result in a control's template. Text is drawn in place. Anything else is
 * put among the host's children and slotted back, so that the page's own CSS styles it.
 */
export const slotted = directive(SlottedContent);
