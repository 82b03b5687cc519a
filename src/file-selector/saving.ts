import { misuse } from '../element/events.js';
import { windowOf } from '../element/window.js';
import { ask, hasSaveDialog } from './dialogs.js';
import type { SelectorHost } from './host.js';
import type { Choice } from './picker.js';
import type { Selection } from './selection.js';
import { baseName } from './shorten.js';

/** The browser writes to a swap file, which replaces the old file only on `close()`. */
async function writeWhole(handle: FileSystemFileHandle, blob: Blob): Promise<void> {
  const stream = await handle.createWritable();
  try {
    await stream.write(blob);
    await stream.close();
  } catch (thrown) {
    await stream.abort().catch(() => undefined);
    throw thrown;
  }
}

/** How long a download may take to start before its address is withdrawn. */
const DOWNLOAD_MS = 60_000;

/** Gives the name of the download. */
function download(host: SelectorHost, blob: Blob): string {
  const name = baseName(host.fileName) || host.suggestedName || 'download';
  const { URL } = windowOf(host);
  const link = host.ownerDocument.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(URL.revokeObjectURL.bind(URL, link.href), DOWNLOAD_MS);
  return name;
}

/** The data as it is now, whatever happens to the caller's buffer while a dialog is open. */
export function toBlob(host: SelectorHost, data: BlobPart): Blob {
  const isBinary = /Blob|File|ArrayBuffer/.test(Object.prototype.toString.call(data));
  if (typeof data !== 'string' && !isBinary && !ArrayBuffer.isView(data)) {
    throw misuse(host, 'save(data)', 'pass text, a Blob or a buffer.');
  }
  return new Blob([data], { type: (data as Partial<Blob>).type });
}

const isWritable = ({ write, handle }: Choice): boolean => !!write || handle?.kind === 'file';

/**
 * Writes to the chosen file, else asks for one, else downloads.
 * Gives the name of what was written, or `undefined` when the user cancels.
 */
export async function save(
  host: SelectorHost,
  selection: Selection,
  blob: Blob,
): Promise<string | undefined> {
  let target: Choice | undefined = selection.choice;
  if (!isWritable(target)) {
    target = hasSaveDialog(host) ? await ask(host, 'save') : undefined;
    // Asking may have shown that the browser forbids its dialog.
    if (!target && !hasSaveDialog(host)) return download(host, blob);
    if (!target || (host.mode === 'save' && !selection.take(target))) return undefined;
    if (!isWritable(target)) throw misuse(host, 'picker', 'give { fileName, write } for saving.');
  }
  if (target.write) await target.write(blob);
  else {
    const handle = target.handle as FileSystemFileHandle;
    await writeWhole(handle, blob);
    // A File cannot be read any more once the file on disk has changed.
    const fresh = host.mode !== 'save' && (await handle.getFile());
    if (fresh && selection.choice.handle === handle) selection.set({ ...target, files: [fresh] });
  }
  return baseName(target.fileName ?? host.fileName);
}
