import type { ReactiveController, ReactiveElement } from 'lit';
import { emitError } from '../events.js';
import { deepActiveElement, findFromPoint } from '../find.js';
import { enterText } from '../text-entry.js';
import { performKeyDefault } from './key-default.js';

type Replay = () => void;

const DRAG_TYPES = ['pointermove', 'pointerup', 'pointercancel'];
const POINTER_TYPES = ['pointerdown', ...DRAG_TYPES, 'click', 'dblclick', 'contextmenu'];
const CLIPBOARD_TYPES = ['paste', 'copy', 'cut'];
const KEYBOARD_TYPES = ['keydown', 'beforeinput', ...CLIPBOARD_TYPES];

const BUBBLING = { bubbles: true, composed: true, cancelable: true };

/** Keys that belong to the browser, or only change another key. */
const PASSING_KEY = /^(F([3-9]|1[12])|Shift|Control|Alt|AltGraph|Meta|Dead|Process|Unidentified)$/;

/** With Control or Meta, these would select, scroll or bookmark the page. */
const CONTROL_SHORTCUT = /^([adyz]|Home|End|Arrow\w+)$/i;

/** Holds back an element's input while a feature is being fetched, and replays it in order. */
export class HeldInput implements ReactiveController {
  private readonly held: Replay[] = [];
  private isReplaying = false;
  /** The press whose moves are being held. */
  private press?: { target: Element; watching: AbortController };
  /** Set while keys are held: where the first was typed, and where focus was seen last. */
  private focus?: { first?: HTMLElement; last?: HTMLElement };
  private connection?: AbortController;

  constructor(
    private readonly element: ReactiveElement,
    private readonly loading: () => Promise<unknown> | undefined,
  ) {
    for (const type of [...POINTER_TYPES, ...KEYBOARD_TYPES]) {
      element.addEventListener(type, this.onInput, true);
    }
    element.addController(this);
  }

  /** Firefox sends the clipboard's events to the text selection, which may be anywhere. */
  hostConnected(): void {
    const { element } = this;
    const { signal } = (this.connection = new AbortController());
    const onClipboard = (event: Event): void => {
      if (element.matches(':focus-within') && !event.composedPath().includes(element))
        this.onInput(event);
    };
    for (const type of CLIPBOARD_TYPES) {
      element.ownerDocument.addEventListener(type, onClipboard, { signal, capture: true });
    }
  }

  hostDisconnected(): void {
    this.connection?.abort();
  }

  private readonly onInput = (event: Event): void => {
    const isIdle = !this.held.length;
    if (this.isReplaying || (isIdle && !this.loading())) return;
    const isPointer = POINTER_TYPES.includes(event.type);
    const replay = isPointer ? this.holdPointer(event as PointerEvent) : this.holdKeyboard(event);
    if (!replay) return;
    event.stopImmediatePropagation();
    if (this.loading()) this.holdFocusMove();
    if (!isPointer) this.focus ??= { first: this.focused, last: this.focused };
    this.held.push(replay);
    if (isIdle) void this.replayAll();
  };

  /** A click moves focus at once. The keys before it must still go where they were typed. */
  private holdFocusMove(): void {
    const { focus, focused, held } = this;
    if (!focus || focus.last === focused) return;
    const { first, last } = focus;
    focus.last = focused;
    // Focus that was lost to a redraw was not moved by the user.
    if (!last?.isConnected) return;
    if (first) held.unshift(() => first.focus());
    focus.first = undefined;
    held.push(() => (focused?.localName === 'body' ? this.focused?.blur() : focused?.focus()));
  }

  /** Each of these returns how to repeat an event, or nothing for one that must pass. */
  private holdKeyboard(event: Event): Replay | undefined {
    if (event.type === 'keydown') return this.holdKey(event as KeyboardEvent);
    if (event.type !== 'beforeinput') return this.holdClipboard(event as ClipboardEvent);
    const { data, inputType } = event as InputEvent;
    if (!data || inputType !== 'insertText') return undefined;
    event.preventDefault();
    return () => this.sendKey(new KeyboardEvent('keydown', { ...BUBBLING, key: data }), data);
  }

  private holdKey(event: KeyboardEvent): Replay | undefined {
    const { key, ctrlKey, metaKey, altKey, isComposing } = event;
    const isLeaving = key === 'Tab' && !this.held.length;
    if (isComposing || isLeaving || PASSING_KEY.test(key)) return undefined;
    // Other shortcuts keep their default, which for the clipboard's is an event of its own.
    const isShortcut = metaKey || (ctrlKey && !altKey);
    if (!isShortcut || (CONTROL_SHORTCUT.test(key) && !this.isInField)) event.preventDefault();
    return () => this.sendKey(new KeyboardEvent('keydown', event));
  }

  private sendKey(event: KeyboardEvent, text?: string): void {
    const isUnused = this.focused?.dispatchEvent(event);
    // A listener may have opened an editor for the key to type into.
    const { focused } = this;
    if (!isUnused || !focused) return;
    if (text) enterText(focused, text);
    else performKeyDefault(focused, event);
  }

  private holdPointer(event: PointerEvent): Replay | undefined {
    const { type, clientX, clientY } = event;
    let target = event.composedPath()[0] as Element;
    if (type === 'pointerdown') this.watchPress(target);
    else if (DRAG_TYPES.includes(type)) {
      if (!this.press) return undefined;
      // As under pointer capture, which a replayed press cannot take.
      target = this.press.target;
      if (type !== 'pointermove') this.endPress();
    } else if (type === 'contextmenu') event.preventDefault();
    // A link or a native field acts on the real click, and would act again on its copy.
    else if (target.closest('a[href], input, label, summary')) return undefined;
    const Type = event.constructor as typeof PointerEvent;
    return () => {
      const { ownerDocument } = this.element;
      const now = target.isConnected ? target : findFromPoint(clientX, clientY, '*', ownerDocument);
      now?.dispatchEvent(new Type(type, event));
    };
  }

  /** A drag may go on, and end, outside the element. */
  private watchPress(target: Element): void {
    this.endPress();
    this.press = { target, watching: new AbortController() };
    const options = { signal: this.press.watching.signal, capture: true };
    for (const type of DRAG_TYPES) {
      this.element.ownerDocument.addEventListener(type, this.onInput, options);
    }
  }

  private endPress(): void {
    this.press?.watching.abort();
    this.press = undefined;
  }

  /** The event's own data can be used only while it is dispatched. */
  private holdClipboard(event: ClipboardEvent): Replay | undefined {
    const { type, clipboardData } = event;
    const isPaste = type === 'paste';
    if (!clipboardData || (this.isInField && !isPaste)) return undefined;
    const data = new DataTransfer();
    if (isPaste) {
      for (const format of clipboardData.types) data.setData(format, clipboardData.getData(format));
      event.preventDefault();
    }
    return () => {
      // Firefox takes no data through the constructor.
      const copy = Object.assign(new Event(type, BUBBLING), { clipboardData: data });
      const isUnused = this.focused?.dispatchEvent(copy);
      const text = data.getData('text/plain');
      if (isPaste && isUnused && this.isInField) enterText(this.focused!, text);
      if (!isPaste && !isUnused) void this.writeClipboard(text);
    };
  }

  private async writeClipboard(text: string): Promise<void> {
    try {
      await this.element.ownerDocument.defaultView!.navigator.clipboard.writeText(text);
    } catch (error) {
      emitError(this.element, error);
    }
  }

  private get focused(): HTMLElement | undefined {
    return deepActiveElement(this.element.ownerDocument);
  }

  private get isInField(): boolean {
    return !!this.focused?.matches(':read-write');
  }

  private async replayAll(): Promise<void> {
    const { held, element } = this;
    while (held.length) {
      const loading = this.loading();
      if (loading) {
        this.focus &&= { first: this.focused, last: this.focused };
        await loading;
        this.holdFocusMove();
      }
      // An update that throws has been reported, and must not block input for good.
      await Promise.allSettled([element.updateComplete]);
      if (!element.isConnected) break;
      this.isReplaying = true;
      try {
        held.shift()!();
      } catch (error) {
        emitError(element, error);
      }
      this.isReplaying = false;
    }
    held.length = 0;
    this.focus = undefined;
    this.endPress();
  }
}
