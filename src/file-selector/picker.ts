export type FileSelectorMode = 'open' | 'save' | 'directory';

/** What a host's dialog is asked for. */
export interface PickerRequest {
  mode: FileSelectorMode;
  accept: string;
  multiple: boolean;
  suggestedName: string;
}

/** What the user chose in a host's dialog. */
export interface PickerResult {
  /** The name or full path to show. */
  fileName?: string;
  files?: readonly File[];
  /** Writes to the chosen file, for `save()`. It must leave the old file whole when it fails. */
  write?: (data: Blob) => unknown;
}

/** A host's own dialog. It gives a result, a path, files, or `null` when the user cancels. */
export type FilePicker = (request: PickerRequest) => PickerAnswer | PromiseLike<PickerAnswer>;

type PickerAnswer = PickerResult | string | readonly File[] | null | undefined;

/** What came in, by whatever way, before the rules are applied. */
export interface Choice extends PickerResult {
  handle?: FileSystemFileHandle | FileSystemDirectoryHandle;
}
