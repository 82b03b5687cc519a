import { html, nothing } from 'lit';
import type { CommandRef } from '../../../command/registry.js';
import { icon } from '../../../element/icons.js';
import type { Item } from '../../core/base.js';
import { feature } from '../../core/feature.js';
import { isOn, sideways } from '../../core/input/events.js';
import { cell, input } from '../../core/points.js';
import { storedItem } from '../cells/cells.js';
import { cells } from '../cells/index.js';
import { menu } from '../menu/index.js';
import { mutations } from '../mutations/index.js';
import { runRecorded } from './recording.js';
import { rowCommandStyles } from './styles.js';

/** Enter presses a cell's only button, or steps in to choose among several. */
function buttonKey(event: KeyboardEvent, element: HTMLElement, step: number): boolean {
  const buttons = [...element.querySelectorAll<HTMLElement>('.edit-commands > button')];
  const { key } = event;
  const at = buttons.indexOf(event.composedPath()[0] as HTMLElement);
  if (!buttons.length || event.ctrlKey || event.metaKey || event.altKey) return false;
  if (key === 'Enter' || key === ' ' || key === 'F2') {
    if (key !== 'F2' && (at >= 0 || buttons.length === 1)) buttons[Math.max(at, 0)].click();
    else (at < 0 ? buttons[0] : element).focus();
    return true;
  }
  if (at < 0 || (key !== 'Escape' && !step)) return false;
  (step ? buttons.at((at + step) % buttons.length) : element)?.focus();
  return true;
}

/** Commands on rows, in cells and in the menu: their buttons, read-only rows, and undo. */
export const rowCommands = feature({
  name: 'rowCommands',
  requires: [cells, menu, mutations],
  styles: [rowCommandStyles],
  setup(grid, { cells, menu: { commands }, mutations }) {
    const { store, rules } = mutations;
    // The commands of a header's menu have other parameters.
    const isRow = (parameter: unknown): boolean =>
      parameter != null && store.current(parameter) !== undefined;
    commands.allows = (command, parameter) =>
      command.allowReadOnly || !isRow(parameter) || !rules.isLocked(parameter);
    commands.around = (execute, parameter) =>
      isRow(parameter) ? runRecorded(grid, mutations, execute, parameter) : execute();

    const run = (event: Event, ref: CommandRef<Item>, item: Item): void => {
      event.stopPropagation();
      const pressed = cells.cellOf(event.currentTarget);
      if (pressed) cells.focus(pressed);
      // The button may have been drawn before an edit that its own press committed.
      void commands.run(ref, store.current(item) ?? item).then((error) => {
        if (error) grid.problems.show(error.message);
      });
    };

    const button = (ref: CommandRef<Item>, item: Item): unknown => {
      const command = commands.resolve(ref);
      if (!command) return nothing;
      const { label, icon: path } = command;
      // Not `disabled`, which would drop focus from the button of a command that is running.
      return html`<button
        class=${path ? 'icon-button' : 'button'}
        part="command"
        tabindex="-1"
        title=${path ? label : nothing}
        aria-label=${label}
        aria-disabled=${!commands.canRun(ref, item)}
        @click=${(event: Event) => run(event, ref, item)}
      >
        ${path ? icon(path) : label}
      </button>`;
    };

    grid.provide(cell, ({ given: { commands: refs } }) => {
      if (!refs) return undefined;
      return (view, row) => {
        const item = storedItem(row);
        if (item !== undefined)
          view.content = html`<span class="edit-commands"
            >${refs.map((ref) => button(ref, item))}</span
          >`;
        else if (row.item !== undefined) view.content = '';
      };
    });
    grid.provide(
      input,
      {
        keydown(event, { element, position }) {
          if (!position?.column?.given.commands) return false;
          const isUsed = buttonKey(event, element, sideways(grid, event));
          if (isUsed) event.preventDefault();
          return isUsed;
        },
      },
      'high',
    );
    grid.dom.addEventListener(
      'dblclick',
      (event) => {
        if (isOn(event, 'edit-commands')) event.stopPropagation();
      },
      true,
    );
  },
});
