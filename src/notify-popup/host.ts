import type { ReactiveElement } from 'lit';
import type { MenuSource } from '../element/context-menu.js';
import type { Menu } from '../element/menu.js';
import type { commonStrings } from '../element/strings/english/common.js';
import type { notifyPopupStrings } from '../element/strings/english/notify-popup.js';
import type { Words } from '../element/strings/words.js';

export type NotifyPlacement = `${'top' | 'bottom'}-${'start' | 'center' | 'end'}`;

/** What every part of the popup sees of the element. Each part names the others that it needs. */
export interface PopupHost extends ReactiveElement {
  readonly duration: number;
  readonly placement: NotifyPlacement;
  readonly maxVisible: number;
  readonly focusKey: string;
  readonly tray: boolean;
  readonly tooltip: string;
  readonly menu?: MenuSource<void>;
  readonly system: boolean;
  readonly words: Words<keyof typeof commonStrings | keyof typeof notifyPopupStrings>;
  readonly popupMenu: Menu;
  principal?: PopupHost;
  closeAll(): void;
  showStates(): void;
}
