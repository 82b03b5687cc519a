/** The types of input of which a form without a submit button may have one, for Enter to submit. */
const FIELD = /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/;

/** A control of this library says with `takesText` that it counts as such an input. */
type Control = Element & { form?: HTMLFormElement | null; type?: string; takesText?: boolean };

export function isSubmitButton(
  target: EventTarget,
  form: HTMLFormElement,
): target is HTMLButtonElement {
  const { localName, type, form: owner } = target as Control;
  const isButton = localName === 'button' || localName === 'input';
  return isButton && owner === form && (type === 'submit' || type === 'image');
}

/** Does what Enter does in a native text field: the implicit submission of the HTML standard. */
export function submitImplicitly(host: Control): void {
  const { form } = host;
  if (!form) return;
  // `form.elements` lacks image buttons.
  const buttons = (form.getRootNode() as ParentNode).querySelectorAll('button, input');
  const button = [...buttons].find((control) => isSubmitButton(control, form));
  if (button) return button.click();
  const isField = (control: Control): boolean =>
    control === host ||
    (control.localName === 'input' ? FIELD.test(control.type!) : !!control.takesText);
  if ([...form.elements].filter(isField).length <= 1) form.requestSubmit();
}

/** Call on `keypress`. Enter submits, unless one of the page's listeners goes on to cancel it. */
export function submitOnEnter(host: Control, event: KeyboardEvent): void {
  if (event.key !== 'Enter') return;
  const ended = new AbortController();
  const submit = (): void => {
    if (!ended.signal.aborted && !event.defaultPrevented) submitImplicitly(host);
    ended.abort();
  };
  host.ownerDocument.defaultView?.addEventListener('keypress', submit, { signal: ended.signal });
  // A listener may keep the event from reaching the window.
  setTimeout(submit);
}
