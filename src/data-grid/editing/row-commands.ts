import { html, nothing, type TemplateResult } from 'lit';
import type { Key } from '../../collection-view/keys.js';
import type { CommandRef } from '../../command/registry.js';
import { icon } from '../../element/icons.js';
import type { Editing } from './editing.js';
import type { Edit } from './store.js';

/** Commands on rows: their buttons, their respect for read-only rows, and undoing what they did. */
export class RowCommands<T> {
  constructor(private readonly editing: Editing<T>) {}

  /** Takes charge of every command that the grid runs, those of its menu too. */
  attach(): void {
    const { commands } = this.editing.grid;
    commands.allows = (command, parameter) =>
      command.allowReadOnly || !this.isRow(parameter) || !this.editing.rules.isLocked(parameter);
    commands.around = (execute, parameter) =>
      this.isRow(parameter) ? this.recorded(execute, parameter) : execute();
  }

  render(refs: readonly CommandRef<T>[], item: T): TemplateResult {
    const { commands } = this.editing.grid;
    const buttons = refs.map((ref) => {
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
        @click=${(event: Event) => this.run(event, ref, item)}
      >
        ${path ? icon(path) : label}
      </button>`;
    });
    return html`<span class="edit-commands">${buttons}</span>`;
  }

  /** Enter presses a cell's only button, or steps in to choose among several. */
  keydown(event: KeyboardEvent, cell: HTMLElement): boolean {
    const buttons = [...cell.querySelectorAll<HTMLElement>('.edit-commands > button')];
    const { key } = event;
    const at = buttons.indexOf(event.composedPath()[0] as HTMLElement);
    if (!buttons.length || event.ctrlKey || event.metaKey || event.altKey) return false;
    if (key === 'Enter' || key === ' ' || key === 'F2') {
      if (key !== 'F2' && (at >= 0 || buttons.length === 1)) buttons[Math.max(at, 0)].click();
      else (at < 0 ? buttons[0] : cell).focus();
      return true;
    }
    if (at < 0 || !/^(Escape|Arrow(Left|Right))$/.test(key)) return false;
    const forward = (key === 'ArrowRight') === (getComputedStyle(cell).direction === 'ltr');
    (key === 'Escape' ? cell : buttons.at((at + (forward ? 1 : -1)) % buttons.length))?.focus();
    return true;
  }

  private run(event: Event, ref: CommandRef<T>, item: T): void {
    const { editing } = this;
    const { grid, host, store } = editing;
    event.stopPropagation();
    const cell = grid.cellOf(event.currentTarget as Node);
    if (cell) editing.focus(cell);
    // The button may have been drawn before an edit that its own press committed.
    void grid.commands.run(ref, store.get(store.keyOf(item)) ?? item).then((error) => {
      if (error) host.problems.show(error.message);
    });
  }

  /** The commands of a header's menu have other parameters. */
  private isRow(parameter: unknown): parameter is T {
    const { store } = this.editing;
    return parameter != null && store.get(store.keyOf(parameter as T)) !== undefined;
  }

  /** What a command does to the data at once is an undo step, and so is a later removal of its row. */
  private async recorded(execute: () => Promise<unknown>, item: T): Promise<unknown> {
    const { store, writer, grid, host } = this.editing;
    if (grid.remote) return execute();
    const record = (
      before: readonly T[],
      version: number,
      keep: (edit: Edit<T>) => boolean,
    ): void => {
      const edits =
        writer.version === version
          ? this.difference(before, store.root.source as T[]).filter(keep)
          : [];
      if (edits.length) writer.record(edits);
    };
    const key = store.keyOf(item);
    const [before, version] = [store.root.source as T[], writer.version];
    const result = execute();
    record(before, version, () => true);
    const [started, versionThen] = [
      host.data.all.find(key) && (store.root.source as T[]),
      writer.version,
    ];
    const value = await result;
    if (started && store.get(key) === undefined) {
      record(
        started,
        versionThen,
        (edit) => edit.after === undefined && store.keyOf(edit.before as T) === key,
      );
    }
    return value;
  }

  private difference(before: readonly T[], after: readonly T[]): Edit<T>[] {
    if (before === after) return [];
    const { keyOf } = this.editing.host.data.all;
    let [start, tail] = [0, 0];
    const shorter = Math.min(before.length, after.length);
    while (start < shorter && before[start] === after[start]) start++;
    while (start + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
    const middle = (items: readonly T[]): T[] => items.slice(start, items.length - tail);
    const kept = new Map<Key, T>(middle(after).map((row) => [keyOf(row), row]));
    const edits = middle(before).flatMap((row, offset): Edit<T> | [] => {
      const now = kept.get(keyOf(row));
      kept.delete(keyOf(row));
      const next = before.at(start + offset + 1);
      const place = { parentKey: null, beforeKey: next === undefined ? null : keyOf(next) };
      return now === row ? [] : { before: row, after: now, place };
    });
    return edits.concat([...kept.values()].map((row) => ({ after: row })));
  }
}
