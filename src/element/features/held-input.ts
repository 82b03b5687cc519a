import type { ReactiveElement } from 'lit';
import { deepActiveElement, findFromPoint } from '../find.js';
import { enterKey, enterText } from '../text-entry.js';

const TYPES = [
  'keydown',
  'beforeinput',
  'paste',
  'copy',
  'cut',
  'pointerdown',
  'pointermove',
  'pointerup',
  'pointercancel',
  'click',
  'dblclick',
  'contextmenu',
];

const BUBBLING = { bubbles: true, composed: true, cancelable: true };

/** Keys that belong to the browser, or only change another key. */
const PASSING_KEY = /^(F([3-9]|1[12])|Shift|Control|Alt|AltGraph|Meta|Dead|Process)$/;

/** Holds back an element's input while a feature is being fetched, and replays it in order. */
export class HeldInput {
  private readonly held: (() => void)[] = [];
  private replayed?: Event;
  private watchingPage?: AbortController;

  constructor(
    private readonly element: ReactiveElement,
    private readonly loading: () => Promise<unknown> | undefined,
  ) {
    for (const type of TYPES) element.addEventListener(type, this.onInput, true);
  }

  private readonly onInput = (event: Event): void => {
    if (event === this.replayed || !(this.held.length || this.loading())) return;
    const replay = this.hold(event);
    if (!replay) return;
    event.stopImmediatePropagation();
    if (this.held.push(replay) === 1) void this.replayAll();
  };

  /** Returns how to repeat an event, or nothing for one that must pass. */
  private hold(event: Event): (() => void) | undefined {
    if (event.type === 'keydown') return this.holdKey(event as KeyboardEvent);
    if ('clientX' in event) return this.holdPointer(event as PointerEvent);
    if ('clipboardData' in event) return this.holdClipboard(event as ClipboardEvent);
    const { data, inputType } = event as InputEvent;
    if (!data || inputType !== 'insertText') return undefined;
    event.preventDefault();
    return () => this.sendKey(new KeyboardEvent('keydown', { ...BUBBLING, key: data }), data);
  }

  private holdKey(event: KeyboardEvent): (() => void) | undefined {
    const { key, ctrlKey, metaKey, isComposing } = event;
    if (isComposing || PASSING_KEY.test(key) || (key === 'Tab' && !this.held.length))
      return undefined;
    // A shortcut keeps its default, which for the clipboard's is an event of its own.
    if (!ctrlKey && !metaKey) event.preventDefault();
    return () => this.sendKey(new KeyboardEvent('keydown', event));
  }

  private sendKey(event: KeyboardEvent, text?: string): void {
    const isUnused = this.send(this.focused, event);
    const { focused } = this;
    if (!isUnused || !focused?.matches('input, textarea, select')) return;
    if (text) enterText(focused, text);
    else enterKey(focused, event);
  }

  private holdPointer(event: PointerEvent): (() => void) | undefined {
    const { type, clientX, clientY } = event;
    if (type === 'pointermove' && !event.buttons) return undefined;
    if (type === 'contextmenu') event.preventDefault();
    if (type === 'pointerdown') this.watchPage();
    const origin = event.composedPath()[0] as Element;
    // A link or a native field acts on the real click, and would act again on its copy.
    if (type === 'click' && origin.closest?.('a[href], input, label, summary')) return undefined;
    const Type = event.constructor as typeof PointerEvent;
    return () => {
      const { ownerDocument } = this.element;
      const target = origin.isConnected
        ? origin
        : findFromPoint(clientX, clientY, '*', ownerDocument);
      this.send(target, new Type(type, event));
    };
  }

  /** A drag may go on, and end, outside the element. */
  private watchPage(): void {
    if (this.watchingPage) return;
    const { signal } = (this.watchingPage = new AbortController());
    const follow = (event: PointerEvent): void => {
      const path = event.composedPath();
      if (event === this.replayed || path.includes(this.element)) return;
      this.held.push(() => this.send(path[0], new PointerEvent(event.type, event)));
    };
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
      this.element.ownerDocument.addEventListener(type, follow, { signal, capture: true });
    }
  }

  /** The event's own data can be used only while it is dispatched. */
  private holdClipboard(event: ClipboardEvent): (() => void) | undefined {
    const { type } = event;
    const isInField = this.focused?.matches('input, textarea');
    if (isInField && type !== 'paste') return undefined;
    const data = new DataTransfer();
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (type === 'paste') data.setData('text/plain', text);
    event.preventDefault();
    return () => {
      const { focused } = this;
      // Firefox takes no data through the constructor.
      const copy = Object.defineProperty(new Event(type, BUBBLING), 'clipboardData', {
        value: data,
      });
      const isUnused = this.send(focused, copy);
      if (type === 'paste' && isUnused && focused) enterText(focused, text);
      if (type !== 'paste' && !isUnused)
        void navigator.clipboard?.writeText(data.getData('text/plain'));
    };
  }

  private get focused(): HTMLElement | undefined {
    return deepActiveElement(this.element.ownerDocument);
  }

  private send(target: EventTarget | null | undefined, event: Event): boolean {
    this.replayed = event;
    return !!target?.dispatchEvent(event);
  }

  private async replayAll(): Promise<void> {
    const { held, element } = this;
    while (held.length) {
      await this.loading();
      await element.updateComplete;
      held[0]();
      held.shift();
    }
    this.watchingPage?.abort();
    this.watchingPage = undefined;
  }
}
