// Written by `npm run generate`. Do not edit.
import { booleanAttribute, Directive, forwardRef, Input, Output } from '@angular/core';
import { NG_VALIDATORS, NG_VALUE_ACCESSOR } from '@angular/forms';
import { fileSelector } from '../../adapter/generated/file-selector.js';
import { optionalNumber } from '../control.js';
import { FormControlDirective } from '../form-control.js';
import type { XFileSelector, XFileSelectorEventMap } from '../../file-selector/index.js';

/** Chooses files to open, a folder, or a file to save to, by dialog, drop or paste. */
@Directive({
  selector: 'x-file-selector',
  exportAs: 'xFileSelector',
  providers: [
    {
      provide: NG_VALUE_ACCESSOR,
      useExisting: forwardRef(() => XFileSelectorDirective),
      multi: true,
    },
    { provide: NG_VALIDATORS, useExisting: forwardRef(() => XFileSelectorDirective), multi: true },
  ],
})
export class XFileSelectorDirective extends FormControlDirective<XFileSelector> {
  /** Extensions and media types, as for a file input: `.csv, image/*`. */
  @Input() accept?: XFileSelector['accept'];
  /** Blocks input and keeps the value out of the form. A disabled fieldset does the same. */
  @Input({ transform: booleanAttribute }) disabled?: XFileSelector['disabled'];
  /** The name of the chosen file or folder. Browsers hide paths, but it may be set to one. The attribute is the default that a form's reset restores. */
  @Input() fileName?: XFileSelector['fileName'];
  /** The chosen files. Those from a folder have a `webkitRelativePath`. */
  @Input() files?: XFileSelector['files'];
  /** The visible label and accessible name. */
  @Input() label?: XFileSelector['label'];
  /** The most characters of a name to show. Names also shorten to fit the width. */
  @Input({ transform: optionalNumber }) maxDisplayLength?: XFileSelector['maxDisplayLength'];
  /** The most files, with `multiple` or in a folder. */
  @Input({ transform: optionalNumber }) maxFiles?: XFileSelector['maxFiles'];
  /** The largest size of each file, in bytes. */
  @Input({ transform: optionalNumber }) maxSize?: XFileSelector['maxSize'];
  /** What is chosen: files to open, a file to save to, or a folder. */
  @Input() mode?: XFileSelector['mode'];
  /** Takes several files in `open` mode. Each pick adds to the list. */
  @Input({ transform: booleanAttribute }) multiple?: XFileSelector['multiple'];
  /** The name under which the form submits the value. */
  @Input() name?: XFileSelector['name'];
  /** A host's own dialog, used in place of the browser's. */
  @Input() picker?: XFileSelector['picker'];
  /** The text shown while nothing is chosen. */
  @Input() placeholder?: XFileSelector['placeholder'];
  /** Makes the control invalid while it has no value. */
  @Input({ transform: booleanAttribute }) required?: XFileSelector['required'];
  /** The name that the save dialog and a download start with. */
  @Input() suggestedName?: XFileSelector['suggestedName'];

  @Output() readonly filesChange = this.changesOf<File[]>('files');
  @Output() readonly fileNameChange = this.changesOf<XFileSelector['fileName']>('fileName');
  /** A file was refused; `detail` has `file`, `reason` and `message`. */
  @Output() readonly xReject = this.eventsOf<XFileSelectorEventMap['x-reject']>('x-reject');
  /** Opening or saving failed, or a property is misused; see `detail.error`. */
  @Output() readonly xError = this.eventsOf<XFileSelectorEventMap['x-error']>('x-error');

  constructor() {
    super(fileSelector);
  }
}
