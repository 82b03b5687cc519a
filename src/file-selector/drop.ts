import type { ReactiveController } from '@lit/reactive-element';
import { setStates } from '../element/internals.js';
import type { Activity } from './activity.js';
import type { SelectorHost } from './host.js';
import { readEntry } from './folders.js';
import type { Selection } from './selection.js';

/** Takes files and folders that are dropped on the selector, or pasted while it has focus. */
export class DropAndPaste implements ReactiveController {
  private listeners?: AbortController;
  /** Crossing to a child enters it before it leaves the last one, so this stays above 0. */
  private depth = 0;

  constructor(
    private readonly host: SelectorHost,
    private readonly selection: Selection,
    private readonly activity: Activity,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    const { host } = this;
    const { signal } = (this.listeners = new AbortController());
    // The root hears of moves between its own elements, which never reach the host.
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop']) {
      host.renderRoot.addEventListener(type, (event) => this.onDrag(event as DragEvent), {
        signal,
      });
    }
    // Browsers differ in where a paste goes when no text field has focus.
    host.ownerDocument.addEventListener('paste', (event) => this.onPaste(event), { signal });
  }

  hostDisconnected(): void {
    this.listeners?.abort();
    this.depth = 0;
    setStates(this.host, { dragover: false });
  }

  private get isOpen(): boolean {
    return !this.host.isDisabled && this.host.mode !== 'save';
  }

  private onDrag(event: DragEvent): void {
    const { type, dataTransfer } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    // Even when closed: the browser would leave the page to show the file.
    event.preventDefault();
    dataTransfer.dropEffect = this.isOpen ? 'copy' : 'none';
    if (type === 'dragenter') this.depth++;
    if (type === 'dragleave') this.depth = Math.max(0, this.depth - 1);
    if (type === 'drop') this.depth = 0;
    setStates(this.host, { dragover: this.isOpen && this.depth > 0 });
    if (type === 'drop' && this.isOpen) this.receive(dataTransfer);
  }

  private onPaste(event: ClipboardEvent): void {
    if (!event.clipboardData?.files.length || !this.isOpen) return;
    if (!this.host.matches(':focus-within')) return;
    event.preventDefault();
    this.receive(event.clipboardData);
  }

  private receive(transfer: DataTransfer): void {
    const { host } = this;
    // The items are gone once the event is over.
    const items = [...transfer.items].map((item) => ({
      entry: item.webkitGetAsEntry(),
      file: item.getAsFile(),
    }));
    void this.activity.run('fileOpenFailed', async () => {
      const files: File[] = [];
      const loose: File[] = [];
      for (const { entry, file } of items) {
        if (entry?.isDirectory) await readEntry(entry, files);
        else if (file) (host.mode === 'directory' ? loose : files).push(file);
      }
      const folder = items.find(({ entry }) => entry?.isDirectory)?.entry;
      return this.selection.take(
        { files, fileName: host.mode === 'directory' ? folder?.name : undefined },
        loose.map((file) => ({ file, reason: 'not-folder' })),
      );
    });
  }
}
