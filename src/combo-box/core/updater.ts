import type { ReactiveController } from 'lit';
import { memo } from '../../rows/memo.js';
import { phase, runAll } from '../../element/features/phases.js';
import { setStates } from '../../element/internals.js';
import { showPopup } from '../../element/popup.js';
import type { ComboContext } from './context.js';
import { disconnected, popupHidden, rendered } from './points.js';
import { hasGroups, isTree } from './props.js';

/**
 * Runs an update's phases, and shows or hides the popup after it. Make it before the viewport,
 * which can measure only a popup that shows.
 */
export class Updater implements ReactiveController {
  private hidePopup?: () => void;
  private focusedBefore?: Element | null;
  private readonly shownValue = memo();

  constructor(private readonly box: ComboContext) {
    box.dom.addController(this);
    // The server-side shim of an element may have no events.
    if (globalThis.document) box.dom.addEventListener('focusout', this.onFocusOut);
  }

  /** Call it before each render. */
  update(): void {
    const { box } = this;
    const { props, field, dropdown, active, value } = box;
    this.checkSettings();
    if (props.open ? field.isLocked : this.hidePopup) dropdown.close();
    this.focusedBefore = field.focused;
    // Text that outlived the list must not hide a value that a script sets.
    this.shownValue([value.keys], () => props.open || field.isTextPending || dropdown.dropText());
    runAll(box, phase.data);
    if (!props.open) return;
    if (!this.hidePopup) active.reset();
    runAll(box, phase.columns);
    box.options.update();
    runAll(box, phase.query);
    active.update();
    box.typeAhead.update();
    runAll(box, phase.geometry);
    runAll(box, phase.draw);
  }

  /** Call it when the viewport has drawn rows. */
  afterDraw(): void {
    const { choices, viewport } = this.box;
    choices.source.paging?.show(viewport.first, viewport.last);
    runAll(this.box, phase.afterDraw);
  }

  hostUpdated(): void {
    const { dom, props, field } = this.box;
    runAll(this.box, rendered);
    setStates(dom, { open: props.open });
    // A change of mode replaces the text box, and Retry goes with its message.
    if (this.focusedBefore?.isConnected === false) field.control?.focus();
    this.focusedBefore = null;
    if (!props.open || !dom.isConnected) return this.hide();
    if (this.hidePopup) return;
    const popup = dom.renderRoot.querySelector<HTMLElement>('.popup')!;
    this.hidePopup = showPopup(popup, dom.renderRoot.querySelector('.field')!);
    dom.ownerDocument.addEventListener('pointerdown', this.onPointerDown, true);
    if (field.focused) field.searchBox?.focus({ preventScroll: true });
  }

  hostDisconnected(): void {
    runAll(this.box, disconnected);
    if (this.hidePopup) this.box.dropdown.close();
    this.hide();
  }

  /** Tells of settings that do not combine, one of which is passed over. */
  private checkSettings(): void {
    const { props, problems } = this.box;
    const refuse = (property: string, reason: string, isSet: () => unknown): void =>
      problems.check(
        property,
        `${reason}. Remove it, or itemChildren and loadChildren.`,
        () => isTree(props) && isSet(),
      );
    refuse('dataSource', 'its pages cannot be a tree', () => props.dataSource);
    refuse('groupBy', 'a tree has no groups', () => !props.dataSource && hasGroups(props));
  }

  private hide(): void {
    const { dom, choices } = this.box;
    if (!this.hidePopup) return;
    this.hidePopup();
    this.hidePopup = undefined;
    dom.ownerDocument.removeEventListener('pointerdown', this.onPointerDown, true);
    choices.hide();
    runAll(this.box, popupHidden);
  }

  /** Focus that stays in place while the window loses it is no blur. */
  private readonly onFocusOut = (event: FocusEvent): void => {
    const { dom, field, picker } = this.box;
    if (!field.focused && !dom.contains(event.relatedTarget as Node | null)) picker.leave();
  };

  /** A tap on the page blurs nothing on some phones, and a list opened by script has no focus. */
  private readonly onPointerDown = ({ clientX, clientY }: PointerEvent): void => {
    const { dom, picker } = this.box;
    // The event's path would not show a host that is in a closed shadow root.
    const root = dom.getRootNode() as Document;
    if (!dom.contains(root.elementFromPoint(clientX, clientY))) picker.leave();
  };
}
