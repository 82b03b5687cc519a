import type { ReactiveController, ReactiveElement } from 'lit';
import { isTextEditing, matchesShortcut } from '../command/shortcut.js';
import { emitError, misuse } from './events.js';
import type { Menu, MenuEntry } from './menu.js';
import { pointAnchor, type Anchor } from './popup.js';

/** A control's `menu`: entries, their names in one text (`"open - remove"`), or a function of the item. */
export type MenuSource<P> =
  string | readonly MenuEntry<P>[] | ((parameter: P) => readonly MenuEntry<P>[] | null | undefined);

/** What a menu is about. */
export interface MenuTarget<P> {
  parameter: P;
  /** Where a menu opened by key appears. */
  anchor: Anchor;
  /** The menu's accessible name. */
  label?: string;
  /** Entries to use in place of the source's. */
  entries?: readonly MenuEntry<P>[];
  /** Called just before the menu opens, to focus or select the row. */
  onOpen?: () => void;
}

export interface ContextMenuOptions<P> {
  source: () => MenuSource<P> | null | undefined;
  /**
   * The target of a pointer event, or the focused one for a key event. `undefined` leaves the
   * event alone. It is asked on every key press, so it must be cheap and change nothing.
   */
  target: (event: Event) => MenuTarget<P> | undefined;
}

const LONG_PRESS_MS = 550;
const LONG_PRESS_SLOP = 8;

/** Opens a menu by right click, long press, Shift+F10 and the menu key, and runs its shortcuts. */
export class ContextMenu<P> implements ReactiveController {
  private press?: AbortController;

  constructor(
    private readonly host: ReactiveElement,
    private readonly menu: Menu,
    private readonly options: ContextMenuOptions<P>,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    // Capturing, so that an entry's shortcut wins over the control's own use of the key.
    this.host.addEventListener('keydown', this.onKeyDown, true);
    this.host.addEventListener('contextmenu', this.onContextMenu);
    this.host.addEventListener('pointerdown', this.onPointerDown);
  }

  hostDisconnected(): void {
    this.cancelLongPress();
  }

  /** Stops a touch that is being held from opening the menu, as when it has begun a drag. */
  readonly cancelLongPress = (): void => this.press?.abort();

  private entriesFor({ entries, parameter }: MenuTarget<P>): readonly MenuEntry<P>[] {
    try {
      const source = entries ?? this.options.source();
      const found = (typeof source === 'function' ? source(parameter) : source) ?? [];
      if (typeof found === 'string') return found.split(/[\s,]+/);
      if (Array.isArray(found)) return found as MenuEntry<P>[];
      throw misuse(this.host, 'menu', 'pass a list of commands, or a function that returns one.');
    } catch (thrown) {
      emitError(this.host, thrown);
      return [];
    }
  }

  private open(target: MenuTarget<P> | undefined, point?: MouseEvent): boolean {
    const entries = target ? this.entriesFor(target) : [];
    if (!target || !entries.some((entry) => this.menu.commands.resolve(entry))) return false;
    target.onOpen?.();
    const anchor = point ? pointAnchor(point.clientX, point.clientY) : target.anchor;
    return this.menu.open({ ...target, entries, anchor });
  }

  private readonly onContextMenu = (event: MouseEvent): void => {
    const origin = event.composedPath()[0] as Element;
    if (
      event.defaultPrevented ||
      origin.matches(':read-write:not([role=gridcell], [role=gridcell] :not(input, textarea))')
    )
      return;
    if (this.menu.isOpen || this.open(this.options.target(event), event)) event.preventDefault();
  };

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    if (!event.key || this.menu.isOpen || isTextEditing(event)) return;
    const target = this.options.target(event);
    const asksForMenu = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
    if (target && (asksForMenu ? this.open(target) : this.runShortcut(event, target))) {
      event.preventDefault();
      event.stopPropagation();
    }
  };

  private runShortcut(event: KeyboardEvent, target: MenuTarget<P>): boolean {
    const { commands } = this.menu;
    const entry = this.entriesFor(target).find((candidate) => {
      const shortcut = commands.resolve(candidate)?.shortcut;
      return (
        shortcut && matchesShortcut(event, shortcut) && commands.canRun(candidate, target.parameter)
      );
    });
    if (entry) void this.menu.run(entry, target.parameter);
    return !!entry;
  }

  /** Safari on iOS fires no `contextmenu` for a long press. */
  private readonly onPointerDown = (down: PointerEvent): void => {
    this.cancelLongPress();
    // Asked now, because an event forgets its path once it has been dispatched.
    const target = down.pointerType !== 'mouse' && this.options.target(down);
    if (!target) return;
    const { signal } = (this.press = new AbortController());
    const timer = setTimeout(() => {
      if (!this.menu.isOpen) this.open(target, down);
    }, LONG_PRESS_MS);
    signal.onabort = () => clearTimeout(timer);
    const listen = <K extends keyof DocumentEventMap>(
      type: K,
      listener: (event: DocumentEventMap[K]) => void,
    ): void => this.host.ownerDocument.addEventListener(type, listener, { signal, capture: true });
    listen('pointermove', ({ clientX, clientY }) => {
      if (Math.hypot(clientX - down.clientX, clientY - down.clientY) > LONG_PRESS_SLOP) {
        clearTimeout(timer);
      }
    });
    listen('pointerup', () => clearTimeout(timer));
    listen('pointercancel', this.cancelLongPress);
    listen('touchend', (event) => {
      // Lifting the finger would click, and so take focus from the menu.
      if (this.menu.isOpen && event.cancelable) event.preventDefault();
      this.cancelLongPress();
    });
  };
}
