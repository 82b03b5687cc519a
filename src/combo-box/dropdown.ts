import type { ReactiveController } from 'lit';
import { memo } from '../collection-view/memo.js';
import { setStates } from '../element/internals.js';
import { showPopup } from '../element/popup.js';
import type { XComboBox } from './combo-box.js';
import { sizeColumns } from './table.js';

/** Opens and closes the list, and keeps focus and the typed text in step with it. */
export class Dropdown<T> implements ReactiveController {
  private hide?: () => void;
  private focusedBefore?: Element | null;
  private readonly shownValue = memo();

  constructor(private readonly host: XComboBox<T>) {
    host.addController(this);
    // The server-side shim of an element may have no events.
    if (globalThis.document) host.addEventListener('focusout', this.onFocusOut);
  }

  /** The element with the role `combobox`. */
  get control(): HTMLElement | null | undefined {
    return this.host.shadowRoot?.getElementById('control');
  }

  private get search(): HTMLElement | null | undefined {
    return this.host.shadowRoot?.getElementById('search');
  }

  private get focused(): Element | null | undefined {
    return this.host.shadowRoot?.activeElement;
  }

  /** Opens at once, so that the caller can go on to use the rows. */
  open(): void {
    this.host.open = true;
    this.host.performUpdate();
  }

  /** Text that waits for its item stays, unless `dropsPendingText` is set. */
  close(dropsPendingText = false): void {
    const { host } = this;
    if (dropsPendingText || !host.entries.current) this.dropText();
    if (this.search && this.focused === this.search) this.control?.focus();
    host.open = false;
  }

  /** Ends an edit, as blur does. */
  leave(): void {
    this.host.keyboard.enterTypedAhead(false);
    this.host.picker.commitText();
    this.close();
  }

  dropText(): void {
    this.host.entries.current = undefined;
    if (this.host.text === undefined) return;
    this.host.text = undefined;
    this.host.active.reset();
  }

  /** Lets the next character replace the text. */
  selectText(): void {
    (this.focused as Partial<HTMLInputElement> | null)?.select?.();
  }

  /** Prepares the rows. Call it before each render. */
  update(): void {
    const { host } = this;
    const { options, active, chosen } = host;
    if (host.open ? host.isLocked : this.hide) this.close();
    this.focusedBefore = this.focused;
    // Text that outlived the list must not hide a value that a script sets.
    this.shownValue([chosen.keys], () => host.open || host.entries.current || this.dropText());
    if (!host.open) return;
    if (!this.hide) active.reset();
    options.update();
    host.rowRenderer.update();
    active.update();
    host.keyboard.update();
  }

  hostUpdated(): void {
    const { host } = this;
    setStates(host, { open: host.open });
    // A change of mode replaces the text box, and Retry goes with its message.
    if (this.focusedBefore?.isConnected === false) this.control?.focus();
    this.focusedBefore = null;
    if (!host.open || !host.isConnected) return this.takeDown();
    const popup = host.renderRoot.querySelector<HTMLElement>('.popup')!;
    sizeColumns(host, popup);
    if (this.hide) return;
    this.hide = showPopup(popup, host.renderRoot.querySelector('.field')!);
    host.ownerDocument.addEventListener('pointerdown', this.onPointerDown, true);
    if (this.focused) this.search?.focus({ preventScroll: true });
  }

  hostDisconnected(): void {
    if (this.hide) this.close();
    this.takeDown();
  }

  private takeDown(): void {
    const { host } = this;
    if (!this.hide) return;
    this.hide();
    this.hide = undefined;
    host.ownerDocument.removeEventListener('pointerdown', this.onPointerDown, true);
    host.options.source.stop?.();
    host.adder.asksForText = false;
  }

  /** Focus that stays in place while the window loses it is no blur. */
  private readonly onFocusOut = (event: FocusEvent): void => {
    if (!this.focused && !this.host.contains(event.relatedTarget as Node | null)) this.leave();
  };

  /** A tap on the page blurs nothing on some phones, and a list opened by script has no focus. */
  private readonly onPointerDown = ({ clientX, clientY }: PointerEvent): void => {
    // The event's path would not show a host that is in a closed shadow root.
    const root = this.host.getRootNode() as Document;
    if (!this.host.contains(root.elementFromPoint(clientX, clientY))) this.leave();
  };
}
