// Written by `npm run generate`. Do not edit.
import { booleanAttribute, Directive, Input, Output } from '@angular/core';
import { notifyPopup } from '../../adapter/generated/notify-popup.js';
import { ControlDirective, optionalNumber } from '../control.js';
import type { XNotifyPopup, XNotifyPopupEventMap } from '../../notify-popup/index.js';

/** Shows notifications: stacked in a corner of the window, or pointing at a tray icon. */
@Directive({
  selector: 'x-notify-popup',
  exportAs: 'xNotifyPopup',
})
export class XNotifyPopupDirective extends ControlDirective<XNotifyPopup> {
  /** Milliseconds until a notification closes, unless it has its own; 0 stays. */
  @Input({ transform: optionalNumber }) duration?: XNotifyPopup['duration'];
  /** The shortcut that moves focus to the notifications and back; empty for none. */
  @Input() focusKey?: XNotifyPopup['focusKey'];
  /** The heading above the tag's own children. */
  @Input() heading?: XNotifyPopup['heading'];
  /** The kind of the notification with the tag's own children. */
  @Input() kind?: XNotifyPopup['kind'];
  /** How many notifications show at once. The others wait in order. */
  @Input({ transform: optionalNumber }) maxVisible?: XNotifyPopup['maxVisible'];
  /** The commands of the tray icon's context menu. */
  @Input() menu?: XNotifyPopup['menu'];
  /** Shows the tag's own children as a notification. Turns false when that begins to close. */
  @Input({ transform: booleanAttribute }) open?: XNotifyPopup['open'];
  /** The corner or edge of the window. Start and end follow the text direction. */
  @Input() placement?: XNotifyPopup['placement'];
  /** Also uses the system's notifications while the page is hidden, if the page has permission. */
  @Input({ transform: booleanAttribute }) system?: XNotifyPopup['system'];
  /** The tray icon's tooltip and accessible name. */
  @Input() tooltip?: XNotifyPopup['tooltip'];
  /** Shows a status icon in the tag's place, which notifications point at. */
  @Input({ transform: booleanAttribute }) tray?: XNotifyPopup['tray'];

  @Output() readonly openChange = this.changesOf<XNotifyPopup['open']>('open');
  /** A notification appeared; `detail.id`. Its content element gets one too. */
  @Output() readonly xShow = this.eventsOf<XNotifyPopupEventMap['x-show']>('x-show');
  /** A notification is about to close; `detail` has `id` and `reason`. Can be cancelled, by its content element too. */
  @Output() readonly xBeforeClose =
    this.eventsOf<XNotifyPopupEventMap['x-before-close']>('x-before-close');
  /** A notification has closed, after its animation; `detail` has `id` and `reason`. */
  @Output() readonly xClose = this.eventsOf<XNotifyPopupEventMap['x-close']>('x-close');
  /** An action or a menu command failed; see `detail.error`. */
  @Output() readonly xError = this.eventsOf<XNotifyPopupEventMap['x-error']>('x-error');

  constructor() {
    super(notifyPopup);
  }
}
