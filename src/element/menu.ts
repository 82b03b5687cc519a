import { html, nothing, type ReactiveController, type ReactiveElement } from 'lit';
import type { Command } from '../command/command.js';
import type { CommandRef } from '../command/registry.js';
import { ariaShortcut, formatShortcut } from '../command/shortcut.js';
import { Commands } from './commands.js';
import { keepInside } from './events.js';
import { deepActiveElement } from './find.js';
import { CHECK, icon } from './icons.js';
import { placePopup, type Anchor } from './popup.js';

/** A command, a command's name, or `'-'` for a separator. */
export type MenuEntry<P = never> = CommandRef<P>;

export interface MenuRequest<P> {
  entries: readonly MenuEntry<P>[];
  /** What each command gets. */
  parameter: P;
  anchor: Anchor;
  /** The accessible name. */
  label?: string;
}

/**
 * A menu of commands. The host renders `menu.render()` once, outside any element with a
 * composite role, and includes `menuStyles`. Its parts are `menu` and `menu-item`.
 */
export class Menu implements ReactiveController {
  readonly commands: Commands;
  private request?: MenuRequest<never>;
  private opener?: HTMLElement;
  private button?: Element;
  private listeners?: AbortController;

  /** `onError` shows the failure of a command, after `x-error` has been fired. */
  constructor(
    private readonly host: ReactiveElement,
    readonly onError?: (error: Error) => void,
  ) {
    this.commands = new Commands(host);
    host.addController(this);
  }

  get isOpen(): boolean {
    return !!this.request;
  }

  private get element(): HTMLElement | null {
    return this.host.renderRoot.querySelector('.menu');
  }

  /** Opens the menu and focuses its first entry. Returns false when it has none. */
  open<P>(request: MenuRequest<P>): boolean {
    this.close();
    if (!request.entries.some((entry) => this.commands.resolve(entry))) return false;
    this.request = request as unknown as MenuRequest<never>;
    this.opener = deepActiveElement(this.host.ownerDocument);
    this.host.requestUpdate();
    return true;
  }

  /** For a click on a menu button, the request's anchor: opens its menu, or closes it again. */
  toggle<P>(request: MenuRequest<P> & { anchor: Element }): void {
    if (this.button === request.anchor) this.close();
    else if (this.open(request)) this.button = request.anchor;
  }

  /** Closes the menu. Focus that was in it goes back to where it came from. */
  close(): void {
    if (!this.request) return;
    this.listeners?.abort();
    const { opener } = this;
    this.request = this.listeners = this.opener = this.button = undefined;
    if (this.element?.matches(':focus-within')) opener?.focus({ preventScroll: true });
    this.host.requestUpdate();
  }

  /** Runs a command as its entry would. */
  async run<P>(command: CommandRef<P>, parameter: P): Promise<void> {
    const error = await this.commands.run(command, parameter);
    if (error) this.onError?.(error);
  }

  hostDisconnected(): void {
    this.close();
  }

  hostUpdated(): void {
    const menu = this.request && !this.listeners && this.element;
    if (!menu || !this.request || !menu.isConnected) return;
    const { signal } = (this.listeners = new AbortController());
    const closeFromOutside = (event: Event): void => {
      const path = event.composedPath();
      if (!path.includes(menu) && !(this.button && path.includes(this.button))) this.close();
    };
    for (const type of ['pointerdown', 'focusin', 'wheel', 'resize']) {
      menu.ownerDocument.defaultView?.addEventListener(type, closeFromOutside, {
        capture: true,
        signal,
      });
    }
    // No event of the menu is meant for the host's own handlers.
    for (const type of ['keydown', 'pointerdown', 'click', 'dblclick', 'contextmenu']) {
      menu.addEventListener(type, keepInside);
    }
    menu.togglePopover(true);
    placePopup(menu, this.request.anchor, { gap: 2, stayInView: true });
    menu.querySelector<HTMLElement>('.menu-item')?.focus({ preventScroll: true });
  }

  render(): unknown {
    if (!this.request) return nothing;
    const { entries, parameter, label } = this.request;
    const shown = entries.filter((entry) => entry === '-' || this.commands.resolve(entry));
    const hasIcons = shown.some((entry) => {
      const command = this.commands.resolve(entry);
      return command?.icon ?? this.commands.isChecked(command, parameter) !== undefined;
    });
    return html`<div
      class="popup menu"
      part="menu"
      popover="manual"
      role="menu"
      tabindex="-1"
      aria-label=${label || nothing}
      @keydown=${this.onKeyDown}
      @contextmenu=${(event: Event) => event.preventDefault()}
    >
      ${shown.map((entry, index) => {
        const command = this.commands.resolve(entry);
        if (command) return this.renderItem(command, entry, parameter, hasIcons);
        return (shown[index + 1] ?? '-') !== '-' && shown.slice(0, index).some(isCommand)
          ? html`<hr role="separator" />`
          : nothing;
      })}
    </div>`;
  }

  private renderItem(
    command: Command<never>,
    entry: MenuEntry,
    parameter: never,
    hasIcons: boolean,
  ): unknown {
    const { label, shortcut } = command;
    const checked = this.commands.isChecked(command, parameter);
    const enabled = this.commands.canRun(command, parameter);
    const choose = (event: Event): void => {
      const { key } = event as Partial<KeyboardEvent>;
      if (!enabled || (key && key !== 'Enter' && key !== ' ')) return;
      // Space leaves the menu open on an on/off entry, to switch several.
      if (key !== ' ' || checked === undefined) this.close();
      void this.run(command, parameter);
    };
    return html`<div
      class="menu-item"
      part="menu-item"
      tabindex="-1"
      role=${checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
      aria-checked=${checked ?? nothing}
      aria-disabled=${!enabled}
      aria-keyshortcuts=${shortcut ? ariaShortcut(shortcut) : nothing}
      @click=${choose}
      @keydown=${choose}
      @pointermove=${focusItem}
    >
      ${hasIcons ? icon(checked ? CHECK : (command.icon ?? '')) : nothing}
      <span>${label || (typeof entry === 'string' ? entry : '')}</span>
      ${shortcut ? html`<kbd aria-hidden="true" data-keys=${formatShortcut(shortcut)}></kbd>` : nothing}
    </div>`;
  }

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    if (key === 'Escape' || key === 'Tab') this.close();
    // Tab goes on from the opener, and the browser keeps its own chords.
    if (key === 'Tab' || event.ctrlKey || event.metaKey || /^F\d/.test(key)) return;
    event.preventDefault();
    if (!this.request) return;
    const items = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>('.menu-item')];
    const at = items.findIndex((item) => item.matches(':focus'));
    const moves: Record<string, number | undefined> = {
      ArrowDown: (at + 1) % items.length,
      ArrowUp: Math.max(at, 0) - 1,
      Home: 0,
      End: -1,
    };
    const move = moves[key];
    const next =
      move === undefined
        ? [...items.slice(at + 1), ...items].find(
            (item) => item.textContent.trim().charAt(0).toLowerCase() === key.toLowerCase(),
          )
        : items.at(move);
    next?.focus();
  };
}

function isCommand(entry: MenuEntry): boolean {
  return entry !== '-';
}

function focusItem(event: Event): void {
  (event.currentTarget as HTMLElement).focus({ preventScroll: true });
}
