import { deepActiveElement, findAncestor, findFromPoint } from '../element/find.js';
import type { PopupHost } from './host.js';

/** Focus is in the topmost modal dialog; when it is nowhere, the dialog's backdrop is hit. */
function topModal(root: Document): Element | null {
  const active = deepActiveElement(root);
  return (
    (active?.matches('dialog:modal') ? active : active && findAncestor(active, 'dialog:modal')) ??
    findFromPoint(0, 0, 'dialog:modal', root)
  );
}

function fullscreenElement(root: DocumentOrShadowRoot): Element | null {
  const element = root.fullscreenElement ?? null;
  return (element?.shadowRoot && fullscreenElement(element.shadowRoot)) ?? element;
}

/** Where a child of the element would be drawn, if anywhere. */
function insideOf(element: Element): ParentNode | null {
  if (element.matches('video, audio, canvas, img, iframe, object, embed, svg, textarea'))
    return null;
  return element.shadowRoot ?? element;
}

/**
 * Where the notifications are drawn. Outside a modal dialog or a fullscreen element everything is
 * inert, in the top layer too, so meanwhile they move to a stand-in for the tag inside that element.
 * The tag itself stays where the page or its framework put it.
 */
export class Stage {
  modal: Element | null = null;
  /** Whether the notifications are inert, since the fullscreen element can hold nothing. */
  isOutside = false;
  private fullscreen: Element | null = null;
  private standIn?: PopupHost;
  private borrowed: ChildNode[] = [];

  constructor(private readonly host: PopupHost) {}

  /** The tag or its stand-in. */
  get element(): PopupHost {
    return this.standIn ?? this.host;
  }

  /**
   * Follows the topmost modal dialog, else the fullscreen element, while there is something to
   * show. Returns whether either has changed.
   */
  follow(isNeeded: boolean, withChildren: boolean): boolean {
    const { host } = this;
    const modal = isNeeded ? topModal(host.ownerDocument) : null;
    const fullscreen = isNeeded ? fullscreenElement(host.ownerDocument) : null;
    const isNew = modal !== this.modal || fullscreen !== this.fullscreen;
    this.modal = modal;
    this.fullscreen = fullscreen;
    const top = modal ?? fullscreen;
    const isInert = !!top && !findAncestor(host, (ancestor) => ancestor === top);
    const parent = isInert ? insideOf(top) : null;
    this.isOutside = isInert && !parent;
    const hasChanged = this.standIn ? !parent || this.standIn.parentNode !== parent : !!parent;
    if (hasChanged || !withChildren) {
      const children = this.borrowed.splice(0).filter((child) => child.parentNode === this.standIn);
      if (children.length) host.prepend(...children);
    }
    if (hasChanged) {
      this.standIn?.remove();
      this.standIn = undefined;
      if (parent) {
        this.standIn = document.createElement(host.localName) as PopupHost;
        this.standIn.principal = host;
        this.standIn.className = host.className;
        this.standIn.style.cssText = host.style.cssText;
        parent.append(this.standIn);
      }
    }
    if (this.standIn && withChildren) {
      const children = [...host.childNodes].filter((child) => !(child as Partial<Element>).slot);
      this.borrowed.push(...children);
      this.standIn.append(...children);
    }
    return isNew;
  }
}
