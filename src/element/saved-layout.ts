import type { ReactiveController, ReactiveElement } from 'lit';
import { isObject } from '../collection-view/accessor.js';
import { emit, emitError, misuse } from './events.js';
import { windowOf } from './window.js';

/** A layout as it comes from outside: the version and the control are right, the rest is unchecked. */
export type UncheckedLayout = Readonly<Record<string, unknown>>;

export interface SavedLayoutOptions {
  /** The `persist` property. */
  storageKey(): string | null | undefined;
  /** The current layout, without `version` and `control`. It must be plain JSON. */
  read(): object;
  /** Applies the fields that make sense and skips the others. */
  apply(layout: UncheckedLayout): void | Promise<void>;
}

/** A key that survives JSON. */
export type StoredKey = string | number | boolean;

const SAVE_DELAY_MS = 200;

export function isStorable(key: unknown): key is StoredKey {
  return typeof key === 'string' || typeof key === 'boolean' || Number.isFinite(key);
}

/** The keys in a list that survive JSON; none when it is not a list. */
export function storableKeys(list: unknown): StoredKey[] {
  return Array.isArray(list) ? list.filter(isStorable) : [];
}

/**
 * A control's `getLayout`, `setLayout`, `persist` and `x-layout-change`. A stored layout that is
 * corrupt, foreign or newer is passed over, and storage that is blocked or full is done without.
 */
export class SavedLayout<L extends { version: 1 }> implements ReactiveController {
  private key?: string;
  private timer?: ReturnType<typeof setTimeout>;
  /** The window in which the host was last connected. */
  private view?: Window;
  private byUser = false;

  constructor(
    private readonly host: ReactiveElement,
    private readonly options: SavedLayoutOptions,
  ) {
    host.addController(this);
  }

  get(): L {
    return { version: 1, control: this.host.localName, ...this.options.read() } as unknown as L;
  }

  /** A layout that cannot be used changes nothing and fires `x-error`. */
  async set(layout: unknown): Promise<void> {
    if (!this.fits(layout)) {
      const hint = 'pass a version 1 layout from getLayout() of the same kind of control.';
      emitError(this.host, misuse(this.host, 'setLayout', hint));
      return;
    }
    await this.options.apply(layout);
    this.changed(false);
  }

  /** Saves soon. For a user's change it then fires `x-layout-change`, once for a run of changes. */
  changed(byUser = true): void {
    if (!this.host.isConnected || !(byUser || this.key)) return;
    this.byUser ||= byUser;
    clearTimeout(this.timer);
    this.timer = setTimeout(this.flush, SAVE_DELAY_MS);
  }

  hostConnected(): void {
    this.view = windowOf(this.host);
    this.view.addEventListener('pagehide', this.flush);
  }

  hostDisconnected(): void {
    this.view?.removeEventListener('pagehide', this.flush);
    this.flush();
  }

  hostUpdate(): void {
    const key = this.options.storageKey() || undefined;
    if (key === this.key) return;
    if (this.key) this.flush();
    this.key = key;
    const layout = this.stored();
    if (this.fits(layout)) void this.options.apply(layout);
  }

  private readonly flush = (): void => {
    if (this.timer === undefined) return;
    const { byUser, key } = this;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.byUser = false;
    const layout = this.get();
    try {
      if (key) windowOf(this.host).localStorage.setItem(key, JSON.stringify(layout));
    } catch {
      // Blocked or full: the layout lasts as long as the page.
    }
    if (byUser) emit(this.host, 'x-layout-change', { layout });
  };

  private stored(): unknown {
    try {
      return this.key && JSON.parse(windowOf(this.host).localStorage.getItem(this.key) ?? 'null');
    } catch {
      return undefined;
    }
  }

  private fits(layout: unknown): layout is UncheckedLayout {
    const { localName } = this.host;
    return isObject(layout) && layout.version === 1 && (layout.control ?? localName) === localName;
  }
}
