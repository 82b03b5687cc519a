import { isObject, type Accessor } from '../../../collection-view/accessor.js';
import { MAX_COLUMNS, tooManyColumns } from '../../../collection-view/limits.js';
import { sameData } from '../../../rows/same-data.js';
import { misuse } from '../../../element/events.js';
import type { GridBase, Item } from '../base.js';
import { layoutChanged } from '../points.js';
import type { Pin } from '../position.js';
import type { Column } from '../../values/column.js';
import { GridColumn, type ColumnEnvironment } from './grid-column.js';
import { inferColumns } from './infer.js';
import { Renewals } from './renewals.js';

/** What the user has changed about a column. */
export interface ColumnLayout {
  id: string;
  width?: number;
  /** `null` for a column that the user has unpinned. */
  pinned?: 'left' | 'right' | null;
  hidden?: boolean;
}

const RANKS = { left: 0, none: 1, right: 2 };

/** The grid's columns: their definitions, and over those what the user has rearranged. */
export class ColumnSet {
  /** In the user's order, hidden ones included. */
  all: GridColumn[] = [];
  /** In visual order. A new array after every change. */
  shown: GridColumn[] = [];
  /** The first rows, from which types and widths are judged. */
  sample: readonly Item[] = [];
  private defined = new Map<string, GridColumn>();
  private given?: unknown;
  /** Whether the last definitions were too many, and so the earlier ones stay. */
  private refused = false;
  /** By id. Entries of columns that are not defined stay, since those may come later. */
  private changes = new Map<string, ColumnLayout>();
  private order: string[] = [];
  private readonly renewals = new Renewals(() => this.settle());

  constructor(
    private readonly grid: GridBase,
    private readonly environment: ColumnEnvironment,
  ) {}

  /** What the user has changed, in the user's order. */
  get layout(): ColumnLayout[] {
    const ids = new Set([...this.order, ...this.defined.keys(), ...this.changes.keys()]);
    return this.order.length || this.changes.size
      ? [...ids].map((id) => ({ ...this.changes.get(id), id }))
      : [];
  }

  set layout(layout: readonly ColumnLayout[]) {
    this.order = layout.map(({ id }) => id);
    this.changes = new Map(layout.map((entry) => [entry.id, entry]));
    this.arrange();
  }

  /** The column with this id or field. */
  find(name: Accessor<Item>): GridColumn | undefined {
    return this.defined.get(name as string) ?? this.all.find(({ given }) => given.field === name);
  }

  /** A column for a field that has none among those defined. */
  forField(field: string): GridColumn {
    const column = new GridColumn(this.environment, field);
    column.define({ field }, this.sample);
    return column;
  }

  /** The width that was asked for. Without one a column fits its content and stretches. */
  widthOf({ id, given }: GridColumn): number | undefined {
    return this.changes.get(id)?.width ?? (parseFloat(String(given.width)) || undefined);
  }

  pinOf({ id, given }: GridColumn): Pin {
    const changed = this.changes.get(id)?.pinned;
    const pin = changed === undefined ? given.pinned : changed;
    return pin === 'right' ? pin : pin ? 'left' : undefined;
  }

  isHidden({ id, given }: GridColumn): boolean {
    return this.changes.get(id)?.hidden ?? !!given.hidden;
  }

  /** A user's change. */
  change({ id }: GridColumn, change: Omit<ColumnLayout, 'id'>): void {
    this.changes.set(id, { ...this.changes.get(id), ...change, id });
    this.arrange();
    layoutChanged(this.grid);
  }

  /** Puts a column on one side of another, pinned as that one is. */
  move(column: GridColumn, target: GridColumn, after: boolean): void {
    if (column === target) return;
    const order = this.all.filter((other) => other !== column);
    order.splice(order.indexOf(target) + Number(after), 0, column);
    this.order = order.map(({ id }) => id);
    const pinned = this.pinOf(target);
    this.change(column, pinned === this.pinOf(column) ? {} : { pinned: pinned ?? null });
    const { live } = this.grid;
    const { words } = this.environment;
    const place = this.shown.indexOf(column) + 1;
    const count = this.shown.length;
    live.announce(words.say('gridColumnMoved', { column: column.header, place, count }));
  }

  /** Catches up with the definitions. `sample` is given when the data is new. */
  sync(given: unknown, sample?: readonly Item[]): void {
    if (given === this.given && !sample) return;
    this.given = given;
    this.sample = sample ?? this.sample;
    const definitions = this.definitions(given);
    this.refused = definitions.length > MAX_COLUMNS;
    if (this.refused) {
      return this.grid.problems.check('columns', tooManyColumns(), () => this.refused);
    }
    const defined = new Map<string, GridColumn>();
    definitions.forEach((definition, index) => {
      const { field, header } = definition;
      let id = definition.id ?? (typeof field === 'string' ? field : header || `#${index + 1}`);
      while (defined.has(id)) id += '+';
      const column = this.defined.get(id) ?? new GridColumn(this.environment, id);
      if (sample || !sameData(column.given, definition)) column.define(definition, this.sample);
      defined.set(id, column);
    });
    this.defined = defined;
    this.arrange();
    const unsettled = this.all.filter((column) => column.isUnsettled);
    // New data is sorted anew in any case.
    if (sample) for (const column of unsettled) column.settle();
    if (sample || !unsettled.length) return;
    const isCertain = unsettled.some((column) => column.readsOtherwise);
    this.renewals.request(isCertain, this.grid.data.all.count);
  }

  /** Has the columns in which no value has been seen yet judged by these items. */
  learnFrom(lists: () => Iterable<readonly Item[]>, columns = this.all): void {
    if (columns.filter((column) => column.lacksExamples && column.learnFrom(lists())).length) {
      this.arrange();
    }
  }

  /** Has the rows computed by the newest functions. The scroll position stays. */
  private settle(): void {
    const { grid } = this;
    const unsettled = this.all.filter((column) => column.isUnsettled);
    const isReordered = unsettled.some((column) => column.readsOtherwise);
    for (const column of unsettled) column.settle();
    this.learnFrom(() => this.environment.lists(), unsettled);
    this.arrange();
    // Left alone, the view would follow its top row to its new place. A pending scroll goes first.
    const { position } = grid.viewport;
    if (isReordered && grid.dom.hasUpdated && !('align' in position)) {
      grid.viewport.scrollTo(position.index, 'start', position.within);
    }
  }

  private definitions(given: unknown): readonly Column<Item>[] {
    const { grid } = this;
    if (Array.isArray(given)) {
      if (given.length > MAX_COLUMNS) return given as Column<Item>[];
      const columns = given.map((entry: unknown) =>
        typeof entry === 'string' ? { field: entry } : entry,
      );
      const isColumn = (entry: unknown): boolean =>
        isObject(entry) && /^(string|function|undefined)$/.test(typeof entry.field);
      if (columns.filter(Boolean).every(isColumn)) return columns.filter(Boolean) as Column<Item>[];
    }
    if (given != null) {
      const hint = 'give a list such as [{ field: "name" }].';
      grid.problems.reportOnce(misuse(grid.dom, 'columns', hint));
    }
    const { itemChildren, itemParent, hasChildren, rowReadOnly } = grid.props;
    const skipped = [itemChildren, itemParent, hasChildren, rowReadOnly];
    return inferColumns(
      this.sample,
      skipped,
      this.environment.words.say('gridValue'),
      grid.problems,
    );
  }

  private arrange(): void {
    // A column that the user's order does not know comes after the one it is defined after.
    const places = new Map(this.order.map((id, place) => [id, place]));
    let last = -1;
    for (const id of this.defined.keys()) places.set(id, (last = places.get(id) ?? last));
    this.all = [...this.defined.values()].sort((a, b) => places.get(a.id)! - places.get(b.id)!);
    const rank = (column: GridColumn): number => RANKS[this.pinOf(column) ?? 'none'];
    this.shown = this.all
      .filter((column) => !this.isHidden(column))
      .sort((a, b) => rank(a) - rank(b));
    // The menu that shows columns again is reached through a header.
    if (!this.shown.length) this.shown = this.all.filter(({ given }) => !given.hidden).slice(0, 1);
    this.grid.requestUpdate();
  }
}
