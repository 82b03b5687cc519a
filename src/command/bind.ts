import { getCommand, isSameCommand, watchCommands, type CommandRef } from './registry.js';
import type { Changed } from './shared.js';
import { ariaShortcut, isTextEditing, matchesShortcut } from './shortcut.js';

/** A failure is an `x-error` event on the element, as it is for the library's own controls. */
function run<P>(target: EventTarget, ref: CommandRef<P>, parameter: P): void {
  getCommand(ref)
    ?.execute(parameter)
    .catch((thrown: unknown) => {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown });
      target.dispatchEvent(
        new CustomEvent('x-error', { detail: { error }, bubbles: true, composed: true }),
      );
    });
}

function setAttribute(element: Element, name: string, value: string | false | undefined): void {
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

/** Apart from `bindCommand`, so that the watcher shares no closure with the element. */
function watchWeakly(binding: WeakRef<(changed: Changed) => void>): () => void {
  const stop = watchCommands((changed) => (binding.deref() ?? stop)(changed));
  return stop;
}

/**
 * Makes any button run a command, and disable itself while the command cannot execute.
 * Returns the function that undoes it; a button that is thrown away needs no such call.
 */
export function bindCommand<P = void>(
  element: HTMLElement,
  command: CommandRef<P>,
  parameter?: P,
): () => void {
  let hadFocus = false;

  const show = (enabled: boolean, running = false, shortcut?: string): void => {
    if ('disabled' in element) {
      const { ownerDocument } = element;
      if (running && element.matches(':focus')) hadFocus = true;
      element.disabled = !enabled;
      // Disabling a button drops its focus, which a keyboard user wants back after the wait.
      if (hadFocus && enabled && ownerDocument.activeElement === ownerDocument.body) {
        element.focus({ preventScroll: true });
      }
      hadFocus &&= running;
    } else setAttribute(element, 'aria-disabled', !enabled && 'true');
    setAttribute(element, 'aria-busy', running && 'true');
    setAttribute(element, 'aria-keyshortcuts', shortcut && ariaShortcut(shortcut));
  };

  // One function for clicks and changes: the element's listener is what keeps the watcher alive.
  const binding = (cause: Event | Changed): void => {
    const current = getCommand(command);
    if (typeof cause === 'object' && 'type' in cause) run(element, command, parameter as P);
    else if (cause === command || isSameCommand(cause, current)) {
      show(!!current?.canExecute(parameter as P), current?.running, current?.shortcut);
    }
  };

  binding(command);
  element.addEventListener('click', binding);
  const stop = watchWeakly(new WeakRef(binding));
  return () => {
    stop();
    element.removeEventListener('click', binding);
    show(true);
  };
}

/**
 * Runs the commands by their shortcuts while focus is inside `scope`, an element or the document.
 * The innermost scope wins, and keys that edit text stay with text fields.
 * Returns the function that undoes it.
 */
export function bindShortcuts<P = void>(
  scope: EventTarget,
  commands: readonly CommandRef<P>[],
  getParameter?: () => P,
): () => void {
  const listener = (event: Event): void => {
    const press = event as KeyboardEvent;
    // Autofill sends keydown events with no key.
    if (!press.key || press.defaultPrevented || isTextEditing(press)) return;
    for (const ref of commands) {
      const command = getCommand(ref);
      if (!command?.shortcut || !matchesShortcut(press, command.shortcut)) continue;
      const parameter = getParameter?.() as P;
      // A second Mod+S during a slow save must not reach the browser.
      if (!command.running && !command.canExecute(parameter)) continue;
      press.preventDefault();
      run(scope, command, parameter);
      return;
    }
  };
  scope.addEventListener('keydown', listener);
  return () => scope.removeEventListener('keydown', listener);
}
