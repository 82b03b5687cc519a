// The File System Access API, which only Chromium has, and which a policy may forbid.
import { windowOf } from '../element/window.js';

interface Pickers {
  showOpenFilePicker: FileSystemFileHandle[];
  showSaveFilePicker: FileSystemFileHandle;
  showDirectoryPicker: FileSystemDirectoryHandle;
}

type PickerWindow = { [K in keyof Pickers]?: (options?: object) => Promise<Pickers[K]> };

const forbidden = new WeakMap<Element, (keyof Pickers)[]>();

export function hasPicker(host: Element, name: keyof Pickers): boolean {
  const view = windowOf(host);
  if (!(view as PickerWindow)[name] || forbidden.get(host)?.includes(name)) return false;
  try {
    // Frames from another origin have the API, and may not use it.
    return view.top?.origin === view.origin;
  } catch {
    return false;
  }
}

/**
 * Opens one of the API's dialogs, or gives `undefined` when the browser forbids it. That is
 * remembered, since the refused attempt may use up the click that the other way needs.
 */
export async function showPicker<K extends keyof Pickers>(
  host: Element,
  name: K,
  options?: object,
): Promise<Pickers[K] | undefined> {
  const view = windowOf(host);
  const isUserAction = view.navigator.userActivation?.isActive;
  try {
    return await (view as PickerWindow)[name]?.(options);
  } catch (thrown) {
    const { name: kind, message = '' } = (thrown ?? {}) as Partial<Error>;
    if (kind !== 'NotAllowedError' && kind !== 'SecurityError') throw thrown;
    // A call without a user's action, or while another dialog is open, may work the next time.
    const isUntimely =
      /already active/i.test(message) || (!isUserAction && /gesture/i.test(message));
    if (isUntimely) throw thrown;
    forbidden.set(host, [...(forbidden.get(host) ?? []), name]);
    return undefined;
  }
}
