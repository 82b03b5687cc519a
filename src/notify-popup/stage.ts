import { deepActiveElement, findAncestor, findFromPoint } from '../element/find.js';
import type { XNotifyPopup } from './notify-popup.js';

/** Focus is in the topmost modal dialog; when it is nowhere, the dialog's backdrop is hit. */
function topModal(root: Document): Element | null {
  const active = deepActiveElement(root);
  return (
    (active?.matches('dialog:modal') ? active : active && findAncestor(active, 'dialog:modal')) ??
    findFromPoint(0, 0, 'dialog:modal', root)
  );
}

/**
 * Where the notifications are drawn. Outside a modal dialog everything is inert, in the top layer
 * too, so while one is open they move to a stand-in for the tag inside that dialog.
 * The tag itself stays where the page or its framework put it.
 */
export class Stage {
  modal: Element | null = null;
  private standIn?: XNotifyPopup;
  private borrowed: ChildNode[] = [];

  constructor(private readonly host: XNotifyPopup) {}

  /** The tag or its stand-in. */
  get element(): XNotifyPopup {
    return this.standIn ?? this.host;
  }

  /** Follows the topmost modal dialog while there is something to show. */
  follow(isNeeded: boolean, withChildren: boolean): void {
    const { host } = this;
    const modal = isNeeded ? topModal(host.ownerDocument) : null;
    const hasChanged = modal !== this.modal || (this.standIn && this.standIn.parentNode !== modal);
    if (hasChanged || !withChildren) {
      const children = this.borrowed.splice(0).filter((child) => child.parentNode === this.standIn);
      if (children.length) host.prepend(...children);
    }
    if (hasChanged) {
      this.modal = modal;
      this.standIn?.remove();
      this.standIn = undefined;
      if (modal && !findAncestor(host, (ancestor) => ancestor === modal)) {
        this.standIn = document.createElement(host.localName) as XNotifyPopup;
        this.standIn.principal = host;
        this.standIn.className = host.className;
        this.standIn.style.cssText = host.style.cssText;
        modal.append(this.standIn);
      }
    }
    if (this.standIn && withChildren) {
      const children = [...host.childNodes].filter((child) => !(child as Partial<Element>).slot);
      this.borrowed.push(...children);
      this.standIn.append(...children);
    }
  }
}
