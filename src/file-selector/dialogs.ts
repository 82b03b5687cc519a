import { misuse } from '../element/events.js';
import { hasPicker, showPicker } from './file-access.js';
import type { SelectorHost } from './host.js';
import { readFolder } from './folders.js';
import { extensionsOf } from './media-types.js';
import type { Choice, FileSelectorMode, PickerRequest } from './picker.js';
import { acceptedTypes, takesMany } from './rules.js';
import { baseName } from './shorten.js';

export function hasSaveDialog(host: SelectorHost): boolean {
  return !!host.picker || hasPicker(host, 'showSaveFilePicker');
}

/** `accept` as the API wants it. It refuses unusual extensions; the rules still check those. */
function typesOf(accept: string): object[] {
  const types = acceptedTypes(accept);
  if (!types.length || types.some((type) => /^\*|^\.(?![a-z\d+.]{0,14}[a-z\d+]$)/.test(type))) {
    return [];
  }
  const extensions = types.filter((type) => type[0] === '.');
  const byType: Record<string, string[]> = extensions.length
    ? { 'application/x-any': extensions }
    : {};
  for (const type of types) if (type[0] !== '.') byType[type] = extensionsOf(type);
  return [{ description: types.join(', '), accept: byType }];
}

async function askHost(host: SelectorHost, request: PickerRequest): Promise<Choice | undefined> {
  const answer = typeof host.picker === 'function' ? await host.picker(request) : 0;
  if (answer == null || answer === '') return undefined;
  if (typeof answer === 'string') return { fileName: answer };
  const choice = (Array.isArray(answer) ? { files: answer } : answer) as Choice;
  if (Array.isArray(answer) && !answer.length) return undefined;
  if (!(choice.fileName || choice.files) || choice.files?.some((file) => !(file.size >= 0))) {
    throw misuse(host, 'picker', 'pass a function that gives a path, a list of Files or null.');
  }
  return choice;
}

function askInput(input: HTMLInputElement, request: PickerRequest): Promise<Choice | undefined> {
  const { accept, multiple, mode } = request;
  Object.assign(input, { accept, multiple, webkitdirectory: mode === 'directory' });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => {
      const files = [...(input.files ?? [])];
      // Emptied, or choosing the same file again would fire nothing.
      input.value = '';
      resolve(files.length ? { files } : undefined);
    };
    input.showPicker();
  });
}

/**
 * Opens the best dialog there is.
 * Gives `undefined` when the user cancels, and when the browser turns out to forbid the save dialog.
 */
export async function ask(host: SelectorHost, mode: FileSelectorMode): Promise<Choice | undefined> {
  const request: PickerRequest = {
    mode,
    accept: host.accept ?? '',
    multiple: mode !== 'save' && takesMany(host),
    suggestedName: baseName(host.fileName) || (host.suggestedName ?? ''),
  };
  const { multiple, suggestedName } = request;
  const types = typesOf(request.accept);
  try {
    if (host.picker) return await askHost(host, request);
    if (mode === 'save') {
      const handle = await showPicker(host, 'showSaveFilePicker', { types, suggestedName });
      return handle && { handle, fileName: handle.name };
    }
    if (mode === 'directory' && hasPicker(host, 'showDirectoryPicker')) {
      const handle = await showPicker(host, 'showDirectoryPicker');
      if (handle) return { handle, fileName: handle.name, files: await readFolder(handle) };
    }
    if (mode !== 'directory' && hasPicker(host, 'showOpenFilePicker')) {
      const handles = await showPicker(host, 'showOpenFilePicker', { types, multiple });
      if (handles) {
        const files = await Promise.all(handles.map((handle) => handle.getFile()));
        return { files, handle: multiple ? undefined : handles[0] };
      }
    }
    if (!host.hasUpdated) await host.updateComplete;
    return await askInput(host.renderRoot.querySelector('[type=file]')!, request);
  } catch (thrown) {
    if ((thrown as Error | null)?.name === 'AbortError') return undefined;
    throw thrown;
  }
}
