import { LitElement, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { emitError, misuse } from '../element/events.js';
import { FormControl, type FormValue, type Problem } from '../element/form-control.js';
import { setStates } from '../element/internals.js';
import type { ListenerMethod } from '../element/listeners.js';
import { LiveRegion } from '../element/live-region.js';
import { partStyles } from '../element/parts.styles.js';
import { commonStrings } from '../element/strings/english/common.js';
import { fileSelectorStrings } from '../element/strings/english/file-selector.js';
import { Words } from '../element/strings/words.js';
import { theme } from '../element/theme.js';
import { Activity } from './activity.js';
import { ask } from './dialogs.js';
import { DropAndPaste } from './drop.js';
import type { XFileSelectorEventMap } from './events.js';
import type { FilePicker, FileSelectorMode } from './picker.js';
import { explain, pathOf, screen } from './rules.js';
import { save, toBlob } from './saving.js';
import { Selection } from './selection.js';
import { baseName } from './shorten.js';
import { styles } from './styles.js';
import { View } from './view.js';

/**
 * Chooses files to open, a folder, or a file to save to, by dialog, drop or paste.
 *
 * @fires input - The user changed the choice.
 * @fires change - The user changed the choice; follows `input`.
 * @fires x-reject - A file was refused; `detail` has `file`, `reason` and `message`.
 * @fires x-error - Opening or saving failed, or a property is misused; see `detail.error`.
 * @csspart label - The label above the field.
 * @csspart field - The box with the name and the buttons.
 * @csspart name - The shortened name, the placeholder, or the text box for a download's name.
 * @csspart browse-button - The button that opens the dialog.
 * @csspart clear-button - The button that clears the choice.
 * @csspart message - A refusal, a failure or a validation message.
 * @csspart list - The list of files.
 * @csspart file - A row of the list.
 * @csspart thumbnail - The picture of an image file.
 * @csspart size - A file's size.
 * @csspart remove-button - The button that removes a file from the list.
 * @cssstate empty - Nothing is chosen.
 * @cssstate dragover - Files are being dragged over the selector.
 * @cssstate busy - A dialog is open, or files are being read or written.
 * @cssstate user-invalid - Invalid after a user's change or an attempt to submit.
 */
export class XFileSelector extends FormControl(LitElement) {
  static override styles = [theme, partStyles, styles];
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** @internal */
  readonly selection: Selection = new Selection(this);
  /** @internal */
  readonly activity: Activity = new Activity(this);
  /** @internal */
  readonly words = new Words(this, { ...commonStrings, ...fileSelectorStrings });
  /** @internal */
  readonly live = new LiveRegion();
  private readonly view = new View(this);

  /** What is chosen: files to open, a file to save to, or a folder. */
  @property() mode: FileSelectorMode = 'open';
  /** The visible label and accessible name. */
  @property() label = '';
  /** The text shown while nothing is chosen. */
  @property() placeholder = '';
  /** Extensions and media types, as for a file input: `.csv, image/*`. */
  @property() accept = '';
  /** Takes several files in `open` mode. Each pick adds to the list. */
  @property({ type: Boolean }) multiple = false;
  /** The largest size of each file, in bytes. */
  @property({ type: Number, attribute: 'max-size' }) maxSize?: number;
  /** The most files, with `multiple` or in a folder. */
  @property({ type: Number, attribute: 'max-files' }) maxFiles?: number;
  /** The most characters of a name to show. Names also shorten to fit the width. */
  @property({ type: Number, attribute: 'max-display-length' }) maxDisplayLength?: number;
  /** The name that the save dialog and a download start with. */
  @property({ attribute: 'suggested-name' }) suggestedName = '';
  /** A host's own dialog, used in place of the browser's. */
  @property({ attribute: false }) picker?: FilePicker;

  /**
   * The name of the chosen file or folder. Browsers hide paths, but it may be set to one.
   * The attribute is the default that a form's reset restores.
   */
  @property({ attribute: 'file-name' })
  get fileName(): string {
    return this.selection.name;
  }
  set fileName(fileName: string | null | undefined) {
    const { selection } = this;
    const name = String(fileName ?? '');
    if (name === selection.name) return;
    // `save()` must never write to a file other than the one shown.
    const isSameFile = baseName(name) === baseName(selection.name) && !selection.choice.write;
    if (!isSameFile) selection.choice = { files: selection.choice.files };
    selection.givenName = name;
  }

  /** The chosen files. Those from a folder have a `webkitRelativePath`. */
  @property({ attribute: false })
  get files(): readonly File[] {
    return this.selection.files;
  }
  set files(given: Iterable<File> | null | undefined) {
    const files = given == null ? [] : Symbol.iterator in Object(given) ? [...given] : [null];
    const { selection } = this;
    if (
      !files.every(
        (file): file is File => typeof file?.arrayBuffer === 'function' && 'name' in file,
      )
    ) {
      emitError(this, misuse(this, 'files', 'pass a list of File objects.'));
    } else if (
      files.length !== selection.files.length ||
      files.some((file, index) => file !== selection.files[index])
    ) {
      selection.choice = { files };
    }
  }

  /** The chosen file's or folder's handle, where the File System Access API gave one. */
  get handle(): FileSystemFileHandle | FileSystemDirectoryHandle | undefined {
    return this.selection.choice.handle;
  }

  constructor() {
    super();
    new DropAndPaste(this, this.selection, this.activity);
  }

  /** Opens the dialog. Call it from a user's action. Resolves to whether something was chosen. */
  browse(): Promise<boolean> {
    if (this.view.isTyped) this.focus();
    if (this.view.isTyped || this.isDisabled) return Promise.resolve(false);
    return this.activity.run('fileOpenFailed', async () => {
      const choice = await ask(this, this.mode ?? 'open');
      return !!choice && this.selection.take(choice);
    });
  }

  /** Forgets the choice and any messages. Fires nothing. */
  clear(): void {
    this.activity.failure = undefined;
    this.selection.clear();
  }

  /**
   * Writes to the chosen file, asking for one first if need be; where the browser cannot, it
   * downloads. Resolves to false when the user cancels or the write fails, which fires `x-error`.
   */
  async save(data: BlobPart): Promise<boolean> {
    const blob = toBlob(this, data);
    const write = async (): Promise<boolean> => {
      const name = await save(this, this.selection, blob);
      if (name !== undefined) this.live.announce(this.words.say('fileSaved', { name }));
      return name !== undefined;
    };
    return this.activity.run('fileSaveFailed', write, () => this.save(blob));
  }

  override focus(options?: FocusOptions): void {
    this.focusTarget()?.focus(options);
  }

  protected override render(): unknown {
    return this.view.render();
  }

  protected override update(changed: PropertyValues): void {
    setStates(this, { empty: !this.fileName, busy: this.activity.isBusy });
    const hadFocus = this.shadowRoot?.activeElement;
    super.update(changed);
    // The focused button may have gone with its file or its message.
    if (hadFocus && !this.shadowRoot?.activeElement) this.focus();
    // Text that is being typed stays until the name itself changes.
    const input = this.view.isTyped && (this.focusTarget() as HTMLInputElement);
    const isNew = changed.has('fileName') || changed.has('files');
    if (input && (isNew || !input.matches(':focus'))) input.value = this.fileName;
  }

  protected formValue(): FormValue {
    if (!this.files.length) return this.fileName || null;
    if (!this.name) return null;
    const data = new FormData();
    for (const file of this.files) data.append(this.name, file, pathOf(file));
    return data;
  }

  protected findProblem(): Problem | undefined {
    if (this.required && !this.fileName) {
      const key = this.mode === 'directory' ? 'fileFolderRequired' : 'fileRequired';
      return { flags: { valueMissing: true }, message: this.words.say(key) };
    }
    // Files that a script set, or that a changed limit no longer allows.
    const refusal = screen(this, this.files).refused.at(0);
    const flag = refusal?.reason === 'type' ? 'typeMismatch' : 'rangeOverflow';
    return refusal && { flags: { [flag]: true }, message: explain(this, refusal) };
  }

  protected resetValue(): void {
    this.clear();
    this.fileName = this.getAttribute('file-name');
  }

  protected restoreValue(state: FormValue): void {
    if (typeof state === 'string') this.fileName = state;
    else if (state && 'values' in state) this.files = [...state.values()] as File[];
  }

  protected focusTarget(): HTMLElement | null | undefined {
    return this.shadowRoot?.getElementById('main');
  }
}

export interface XFileSelector {
  addEventListener: ListenerMethod<XFileSelector, XFileSelectorEventMap>;
  removeEventListener: ListenerMethod<XFileSelector, XFileSelectorEventMap>;
}
