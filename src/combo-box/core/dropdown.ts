import type { ActiveOption } from './active.js';
import type { Field } from './field.js';
import type { BaseContext } from './props.js';

type Context = BaseContext & { field: Field; active: ActiveOption; flush(): void };

/** Opens and closes the list, and keeps focus and the typed text in step with it. */
export class Dropdown {
  constructor(private readonly box: Context) {}

  /** Opens at once, so that the caller can go on to use the rows. */
  open(): void {
    this.box.props.open = true;
    this.box.flush();
  }

  /** Text that waits for its item stays, unless `dropsPendingText` is set. */
  close(dropsPendingText = false): void {
    const { field, props } = this.box;
    if (dropsPendingText || !field.isTextPending) this.dropText();
    if (field.searchBox && field.focused === field.searchBox) field.control?.focus();
    props.open = false;
  }

  /** Lets the field show the value again. */
  dropText(): void {
    const { field, active } = this.box;
    field.isTextPending = false;
    if (field.text === undefined) return;
    field.text = undefined;
    active.reset();
  }
}
