import { ariaName } from '../../element/outer-aria.js';
import type { BaseContext } from './props.js';

/** The text box, or the element that stands in for it, and what has been typed there. */
export class Field {
  /** What the user has typed; `undefined` while the field shows the value. */
  text?: string;
  /** Whether the text has already led to a pick, and stays only to keep the matches shown. */
  isTextUsed = false;
  /** Whether the text has been entered, and waits for its item. */
  isTextPending = false;

  constructor(private readonly box: BaseContext) {}

  /** The typed text, without the spaces around it. */
  get query(): string {
    return this.text?.trim() ?? '';
  }

  get isLocked(): boolean {
    return this.box.props.readonly || this.box.props.isDisabled;
  }

  /** Whether there is a text box. Free text and Add need one even without a filter. */
  get takesText(): boolean {
    const { filterMode, allowCustomValue, allowAdd, addCommand } = this.box.props;
    return filterMode !== 'none' || allowCustomValue || (allowAdd && !addCommand);
  }

  get searchesInDropdown(): boolean {
    return this.takesText && this.box.props.searchPosition === 'dropdown';
  }

  get accessibleName(): string {
    return ariaName(this.box.dom, this.box.props.label);
  }

  /** The element with the role `combobox`. */
  get control(): HTMLElement | null | undefined {
    return this.box.dom.shadowRoot?.getElementById('control');
  }

  get searchBox(): HTMLElement | null | undefined {
    return this.box.dom.shadowRoot?.getElementById('search');
  }

  get focused(): Element | null | undefined {
    return this.box.dom.shadowRoot?.activeElement;
  }

  /** Lets the next character replace the text. */
  selectText(): void {
    (this.focused as Partial<HTMLInputElement> | null)?.select?.();
  }

  /** With `multiple`, marks the text as dealt with, and lets the next character replace it. */
  markTextUsed(): void {
    if (!this.box.props.multiple) return;
    this.isTextUsed = true;
    this.selectText();
  }
}
