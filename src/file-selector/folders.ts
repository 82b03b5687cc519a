/** Reading stops here, so that choosing a whole disk by mistake fails quickly. */
export const MAX_FOLDER_FILES = 100_000;

export class FolderTooLarge extends RangeError {}

/** Adds a file under the path that a folder input would have given it. */
function collect(files: File[], file: File, path: string): void {
  if (files.length >= MAX_FOLDER_FILES) throw new FolderTooLarge();
  if (path !== file.name) Object.defineProperty(file, 'webkitRelativePath', { value: path });
  files.push(file);
}

/** Every file in a folder that was picked through the File System Access API. */
export async function readFolder(
  folder: FileSystemDirectoryHandle,
  path = folder.name,
  files: File[] = [],
): Promise<File[]> {
  for await (const child of folder.values()) {
    const childPath = `${path}/${child.name}`;
    if (child.kind === 'directory') {
      await readFolder(child as FileSystemDirectoryHandle, childPath, files);
    } else collect(files, await (child as FileSystemFileHandle).getFile(), childPath);
  }
  return files;
}

/** Adds every file of a dropped entry to `files`. */
export async function readEntry(entry: FileSystemEntry, files: File[]): Promise<void> {
  if (entry.isFile) {
    const file = await new Promise<File>((done, fail) =>
      (entry as FileSystemFileEntry).file(done, fail),
    );
    return collect(files, file, entry.fullPath.slice(1));
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  for (;;) {
    // A reader hands out its entries in batches, and ends with an empty one.
    const batch = await new Promise<FileSystemEntry[]>((done, fail) =>
      reader.readEntries(done, fail),
    );
    if (!batch.length) return;
    for (const child of batch) await readEntry(child, files);
  }
}
