import { isSubmitButton } from '../../../element/implicit-submit.js';
import type { BaseContext } from '../../core/props.js';

/** Keeps the box's form from being submitted ahead of a value that is due. */
export class Submission {
  private listening?: AbortController;
  private held?: () => void;

  constructor(private readonly box: BaseContext) {}

  /** Holds attempts to submit until `release`. */
  hold(): void {
    if (this.listening) return;
    const { signal } = (this.listening = new AbortController());
    // The click is held too, since validation comes before `submit` and would miss the value.
    for (const type of ['click', 'submit']) {
      this.box.dom.getRootNode().addEventListener(type, this.intercept, { capture: true, signal });
    }
  }

  /** Forgets an attempt to submit, because the form would lack what the user entered. */
  drop(): void {
    this.held = undefined;
  }

  /** Repeats the last attempt that was held. */
  release(): void {
    const { held } = this;
    this.listening?.abort();
    this.listening = this.held = undefined;
    // In a later task, so that a framework has rendered the new value.
    if (held) setTimeout(held);
  }

  private readonly intercept = (event: Event): void => {
    const { form } = this.box.props;
    if (!form) return;
    const isClick = event.type === 'click';
    const button = isClick
      ? event.composedPath().find((target) => isSubmitButton(target, form))
      : ((event as SubmitEvent).submitter as HTMLButtonElement | null);
    if ((isClick ? !button : event.target !== form) || button?.formNoValidate) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    this.held = () => {
      if (button?.form !== form) form.requestSubmit();
      else if (isClick) button.click();
      else form.requestSubmit(button);
    };
  };
}
