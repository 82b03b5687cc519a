import { Directive, Input, type OnDestroy, type SimpleChanges } from '@angular/core';
import type { ControlValueAccessor, ValidationErrors, Validator } from '@angular/forms';
import { ControlDirective } from './control.js';

type FormElement = HTMLElement & { validity: ValidityState; validationMessage: string };

/** The inputs that decide whether a value is valid. */
const CONSTRAINTS = ['required', 'accept', 'maxSize', 'maxFiles'];

/** Joins a value control to `ngModel` and reactive forms. */
@Directive({ host: { '(focusout)': 'onFocusOut($event)' } })
export abstract class FormControlDirective<E extends FormElement>
  extends ControlDirective<E>
  implements ControlValueAccessor, OnDestroy, Validator
{
  /** The id of the form that the control belongs to, if that is not the one around it. */
  @Input() form?: string | null;

  private onTouched?: () => void;
  private onConstraintChange?: () => void;
  private stopWatching?: () => void;

  override ngOnChanges(changes: SimpleChanges): void {
    super.ngOnChanges(changes);
    if ('form' in changes) this.binding.setForm(this.form);
    if (CONSTRAINTS.some((name) => name in changes)) this.onConstraintChange?.();
  }

  ngOnDestroy(): void {
    this.stopWatching?.();
  }

  writeValue(value: unknown): void {
    this.binding.set(this.binding.description.mainModel, value ?? null);
  }

  registerOnChange(listener: (value: unknown) => void): void {
    this.stopWatching?.();
    this.stopWatching = this.binding.watch(this.binding.description.mainModel, listener);
  }

  registerOnTouched(listener: () => void): void {
    this.onTouched = listener;
  }

  setDisabledState(disabled: boolean): void {
    this.binding.set('disabled', disabled);
  }

  /** A missing value is `{ required: true }`, and any other problem `{ invalid: message }`. */
  validate(): ValidationErrors | null {
    // On the server the element is a plain one.
    const { validity, validationMessage } = this.element as Partial<FormElement>;
    if (!validity || validity.valid) return null;
    return validity.valueMissing ? { required: true } : { invalid: validationMessage };
  }

  registerOnValidatorChange(listener: () => void): void {
    this.onConstraintChange = listener;
  }

  protected onFocusOut(event: FocusEvent): void {
    if (!this.element.contains(event.relatedTarget as Node | null)) this.onTouched?.();
  }
}
