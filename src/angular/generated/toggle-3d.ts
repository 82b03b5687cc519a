// Written by `npm run generate`. Do not edit.
import { booleanAttribute, Directive, forwardRef, Input, Output } from '@angular/core';
import { NG_VALIDATORS, NG_VALUE_ACCESSOR } from '@angular/forms';
import { toggle3d } from '../../adapter/generated/toggle-3d.js';
import { FormControlDirective } from '../form-control.js';
import type { XToggle3d, XToggle3dEventMap } from '../../toggle-3d/index.js';

/** A toggle button whose bevel is made of translucent edges, so that it suits any background. */
@Directive({
  selector: 'x-toggle-3d',
  exportAs: 'xToggle3d',
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => XToggle3dDirective), multi: true },
    { provide: NG_VALIDATORS, useExisting: forwardRef(() => XToggle3dDirective), multi: true },
  ],
})
export class XToggle3dDirective extends FormControlDirective<XToggle3d> {
  /** Whether the toggle is on. The attribute is the default that a form's reset restores. */
  @Input({ transform: booleanAttribute }) checked?: XToggle3d['checked'];
  /** A command, or its name, to run after the user switches the toggle. */
  @Input() command?: XToggle3d['command'];
  /** What the command gets. By default the new `checked`, and in a group `value`. */
  @Input() commandParameter?: XToggle3d['commandParameter'];
  /** Blocks input and keeps the value out of the form. A disabled fieldset does the same. */
  @Input({ transform: booleanAttribute }) disabled?: XToggle3d['disabled'];
  /** Toggles with the same group are one of many, like radio buttons. */
  @Input() group?: XToggle3d['group'];
  /** Shows the mixed state, until the user switches the toggle on. Ignored in a group. */
  @Input({ transform: booleanAttribute }) indeterminate?: XToggle3d['indeterminate'];
  /** The accessible name and tooltip of a toggle that shows only an icon. */
  @Input() label?: XToggle3d['label'];
  /** The name under which the form submits the value. */
  @Input() name?: XToggle3d['name'];
  /** Makes the control invalid while it has no value. */
  @Input({ transform: booleanAttribute }) required?: XToggle3d['required'];
  /** What the form submits while the toggle is on. */
  @Input() value?: XToggle3d['value'];

  @Output() readonly checkedChange = this.changesOf<XToggle3d['checked']>('checked');
  @Output() readonly indeterminateChange =
    this.changesOf<XToggle3d['indeterminate']>('indeterminate');
  /** The command failed, and the toggle went back to its earlier state. */
  @Output() readonly xError = this.eventsOf<XToggle3dEventMap['x-error']>('x-error');

  constructor() {
    super(toggle3d);
  }
}
