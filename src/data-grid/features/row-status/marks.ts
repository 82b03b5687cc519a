import { isObject } from '../../../collection-view/accessor.js';
import type { Item } from '../../core/base.js';
import type { GridContext } from '../../core/context.js';
import type { CellDecorator, RowView } from '../../core/points.js';
import { isNamed, storedItem } from '../cells/cells.js';
import type { Values } from '../cells/points.js';
import type { Mutations } from '../mutations/index.js';
import type { Fault } from '../mutations/rules.js';
import { isPromise, run } from '../mutations/task.js';

const NO_FAULTS: readonly Fault[] = [];

/** What is wrong with the stored rows. It runs for every row that is drawn. */
export class RowMarks {
  private faults = new WeakMap<object, readonly Fault[]>();
  private validator?: unknown;

  constructor(
    private readonly grid: GridContext,
    private readonly mutations: Mutations,
  ) {}

  forgetFaults(): void {
    this.faults = new WeakMap();
  }

  /** Why a row was not saved, or is invalid. */
  errorOf(item: Item): string | undefined {
    const { changes, store } = this.mutations;
    const rejection = changes.rejected.size ? changes.rejected.get(store.keyOf(item)) : undefined;
    const messages = (): string[] => this.faultsOf(item).map(({ message }) => message);
    return rejection ?? (messages().join(' ') || undefined);
  }

  markRow(view: RowView): void {
    const { changes, store } = this.mutations;
    const item = storedItem(view);
    if (item === undefined) return;
    const error = this.errorOf(item);
    if (error) {
      view.classes += ' edit-invalid';
      view.title = view.description = error;
    }
    if (changes.saving.size && changes.saving.has(store.keyOf(item)))
      view.classes += ' edit-saving';
  }

  cellDecorator(values: Values): CellDecorator | undefined {
    if (!this.grid.props.validateRow) return undefined;
    return (cell, view) => {
      if (!this.faultsOf(storedItem(view)).some(({ field }) => isNamed(values, field))) return;
      cell.invalid = true;
      cell.classes += ' edit-frame edit-wrong';
    };
  }

  /** `validateRow` runs once for each version of a row. */
  private faultsOf(item: Item): readonly Fault[] {
    const { grid } = this;
    const { validateRow } = grid.props;
    if (!validateRow || !isObject(item)) return NO_FAULTS;
    if (this.validator !== validateRow) this.forgetFaults();
    this.validator = validateRow;
    const { faults } = this;
    if (!faults.has(item)) {
      const report = (thrown: unknown): unknown => grid.problems.reportOnce(thrown);
      const found = run(this.mutations.rules.checkRow(item, report));
      faults.set(item, isPromise(found) ? NO_FAULTS : found);
      if (isPromise(found)) {
        void found.then((late) => {
          faults.set(item, late ?? NO_FAULTS);
          if (late?.length) grid.requestUpdate();
        });
      }
    }
    return faults.get(item)!;
  }
}
