import type { PropertyDeclarations, ReactiveElement } from '@lit/reactive-element';
import { internalsOf, setStates } from './internals.js';
import { checkQuietly, isCheckingQuietly, watchChecks } from './quiet-check.js';

/** What a control submits. Several values go in a FormData, under the control's `name`. */
export type FormValue = string | File | FormData | null;

/** Why a value is invalid. */
export interface Problem {
  flags: ValidityStateFlags;
  message: string;
}

/** What every value control has in common with native form controls. */
export declare abstract class FormControlElement {
  /** The name under which the form submits the value. */
  name: string;
  /** Blocks input and keeps the value out of the form. A disabled fieldset does the same. */
  disabled: boolean;
  /** Makes the control invalid while it has no value. */
  required: boolean;
  /** The form that the control belongs to. */
  get form(): HTMLFormElement | null;
  /** The control's `<label>` elements. */
  get labels(): NodeList;
  /** Which constraints the value fails. */
  get validity(): ValidityState;
  /** Why the value is invalid, or empty. */
  get validationMessage(): string;
  /** Whether the form validates the control. */
  get willValidate(): boolean;
  /** Whether the value is valid. Fires `invalid` when it is not, and shows nothing. */
  checkValidity(): boolean;
  /** Like `checkValidity`, and shows the problem to the user. */
  reportValidity(): boolean;
  /** Makes the control invalid with this message; empty text clears it. */
  setCustomValidity(message: string): void;

  /** Lets an adapter put back a default that no attribute holds. @internal */
  afterReset?: () => void;
  /** Disabled by its own attribute or by a fieldset. @internal */
  get isDisabled(): boolean;
  /** Invalid after a user's change or an attempt to submit, like `:user-invalid`. @internal */
  get isUserInvalid(): boolean;
  /** Hands value and validity to the form. Runs by itself on each property change. @internal */
  syncForm(): void;

  /** Must be cheap, and right straight after a property is set, before the next update. */
  protected abstract formValue(): FormValue;
  /** What `restoreValue` gets back after navigation. By default the form value. */
  protected formState(value: FormValue): FormValue;
  protected abstract findProblem(): Problem | undefined;
  /** Goes back to the default that the attributes give. */
  protected abstract resetValue(): void;
  protected abstract restoreValue(state: FormValue): void;
  /** The inner element that takes focus when the form reports the control. */
  protected abstract focusTarget(): HTMLElement | null | undefined;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript demands this of a mixin
type Constructor<T> = abstract new (...args: any[]) => T;

const ATTRIBUTES = ['name', 'disabled', 'required'];

/** Makes an element form-associated. It sets the custom state `user-invalid`. */
export function FormControl<B extends Constructor<ReactiveElement>>(
  Base: B,
): B & Constructor<FormControlElement> {
  abstract class Control extends Base {
    static formAssociated = true;
    // The form reads these attributes, so they are the storage: reflection would come too late.
    static properties: PropertyDeclarations = {
      name: { noAccessor: true },
      disabled: { type: Boolean, noAccessor: true },
      required: { type: Boolean, noAccessor: true },
    };

    declare afterReset?: () => void;
    private customMessage = '';
    private touched = false;
    private sentValue?: FormValue;
    private sentState?: FormValue;
    /** False while constructors run, when a subclass's fields are not there yet. */
    private constructed = false;
    private owner?: HTMLFormElement | null;

    /** From now on, a problem shows. */
    private readonly touch = (): void => {
      this.touched = true;
      this.requestUpdate();
    };

    private readonly onSubmit = (): void => {
      if (!this.validity.valid) this.touch();
    };

    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as above
    constructor(...args: any[]) {
      super(...(args as unknown[]));
      // The server-side shim has no controllers to run, and may have no events.
      if (!globalThis.document) return;
      const redraw = (): void => this.requestUpdate();
      this.addEventListener('invalid', () => {
        if (!isCheckingQuietly()) this.touch();
      });
      this.addEventListener('change', this.touch);
      this.addEventListener('focusin', redraw);
      this.addController({
        hostConnected: () => {
          this.constructed = true;
          this.syncForm();
          redraw();
          this.ownerDocument.addEventListener('DOMContentLoaded', redraw);
        },
        hostDisconnected: () => this.ownerDocument.removeEventListener('DOMContentLoaded', redraw),
        hostUpdated: () => this.syncForm(),
      });
    }

    protected abstract formValue(): FormValue;
    protected abstract findProblem(): Problem | undefined;
    protected abstract resetValue(): void;
    protected abstract restoreValue(state: FormValue): void;
    protected abstract focusTarget(): HTMLElement | null | undefined;

    protected formState(value: FormValue): FormValue {
      return value;
    }

    get name(): string {
      return this.getAttribute('name') ?? '';
    }
    set name(name: string | null | undefined) {
      if (name == null) this.removeAttribute('name');
      else this.setAttribute('name', name);
    }

    get disabled(): boolean {
      return this.hasAttribute('disabled');
    }
    set disabled(disabled: unknown) {
      this.toggleAttribute('disabled', !!disabled);
    }

    get required(): boolean {
      return this.hasAttribute('required');
    }
    set required(required: unknown) {
      this.toggleAttribute('required', !!required);
    }

    get form(): HTMLFormElement | null {
      return internalsOf(this).form;
    }
    // React assigns `form="id"` as a property, since the element has one of that name.
    set form(id: unknown) {
      if (typeof id === 'string') this.setAttribute('form', id);
      else if (id == null) this.removeAttribute('form');
    }

    get labels(): NodeList {
      return internalsOf(this).labels;
    }

    get validity(): ValidityState {
      return this.syncForm().validity;
    }

    get validationMessage(): string {
      return this.syncForm().validationMessage;
    }

    get willValidate(): boolean {
      return internalsOf(this).willValidate;
    }

    checkValidity(): boolean {
      return checkQuietly(() => this.syncForm().checkValidity());
    }

    reportValidity(): boolean {
      return this.syncForm().reportValidity();
    }

    setCustomValidity(message: string): void {
      this.customMessage = message;
      this.syncForm();
      this.requestUpdate();
    }

    get isDisabled(): boolean {
      return this.matches(':disabled');
    }

    get isUserInvalid(): boolean {
      return this.touched && this.willValidate && !internalsOf(this).validity.valid;
    }

    syncForm(): ElementInternals {
      const internals = internalsOf(this);
      const problem = this.findProblem();
      const value = this.formValue();
      const state = this.formState(value);
      // The browser copies a FormData, which is slow when it is large.
      if (value !== this.sentValue || state !== this.sentState) {
        internals.setFormValue((this.sentValue = value), (this.sentState = state));
      }
      internals.setValidity(
        { ...problem?.flags, customError: !!this.customMessage },
        this.customMessage || problem?.message,
        this.focusTarget() ?? undefined,
      );
      setStates(this, { 'user-invalid': this.isUserInvalid });
      return internals;
    }

    override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
      super.requestUpdate(...change);
      if (this.constructed && change[0] !== undefined) this.syncForm();
    }

    override attributeChangedCallback(name: string, old: string | null, now: string | null): void {
      if (!ATTRIBUTES.includes(name)) super.attributeChangedCallback(name, old, now);
      else this.requestUpdate(name, name === 'name' ? (old ?? '') : old !== null);
    }

    formAssociatedCallback(form: HTMLFormElement | null): void {
      // A form with `novalidate` fires no `invalid` when the user submits it.
      this.owner?.removeEventListener('submit', this.onSubmit);
      this.owner = form;
      form?.addEventListener('submit', this.onSubmit);
      if (form) watchChecks(form);
    }

    formDisabledCallback(): void {
      this.requestUpdate();
    }

    formResetCallback(): void {
      this.touched = false;
      this.resetValue();
      this.afterReset?.();
      this.syncForm();
      this.requestUpdate();
    }

    formStateRestoreCallback(state: FormValue): void {
      this.restoreValue(state);
    }
  }
  return Control as unknown as B & Constructor<FormControlElement>;
}
