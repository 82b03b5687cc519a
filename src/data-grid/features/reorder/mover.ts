import type { ReactiveController } from 'lit';
import type { Key } from '../../../collection-view/keys.js';
import { Command } from '../../../command/command.js';
import type { Drop } from '../../../element/drag/drag.js';
import type { Point } from '../../../element/drag/gesture.js';
import { outermostRows, type Step } from '../../../element/drag/spots.js';
import { rowAt } from '../../../rows/rows.js';
import type { TreePlace } from '../../../rows/tree/edits.js';
import type { Item } from '../../core/base.js';
import type { GridContext } from '../../core/context.js';
import { attempt } from '../cells/attempt.js';
import { areAt, moveBetween, moveWithin, type MovableRows } from './moves.js';
import { AT_END, placeAfterStep, placeAt, takesRows } from './places.js';
import { reorderWords } from './words.js';

/** Rows that are about to move. */
export interface RowMove<T> {
  keys: Key[];
  items: T[];
  /** The row that they will come before, or `null` for the end. */
  beforeKey: Key;
  /** In a tree, their new parent; otherwise `null`. */
  parentKey: Key;
  /** The grid that they leave. */
  from: HTMLElement;
  /** The grid that they land in. */
  to: HTMLElement;
}

type Obstacle = `gridNoMove${'Sorted' | 'Grouped' | 'Remote' | 'Locked' | 'Duplicate'}`;

/** The movers of the grids that are in a document. Those of one group find each other here. */
const connected = new Set<RowMover>();

/** Moves one grid's rows, and takes in those of other grids. */
export class RowMover implements ReactiveController {
  private readonly words;

  constructor(
    private readonly grid: GridContext,
    private readonly rows: MovableRows,
  ) {
    this.words = grid.wordsWith(reorderWords);
    grid.dom.addController(this);
  }

  /** Why no row can be moved now. */
  get obstacle(): Obstacle | undefined {
    const { data, source, sorting } = this.grid;
    if (!this.rows.store.ownsRows) return 'gridNoMoveRemote';
    for (let view: typeof data.view | undefined = data.view; view; view = view.parentView) {
      if (view.groupBy.length) return 'gridNoMoveGrouped';
      if (view.sort.length) return 'gridNoMoveSorted';
    }
    // A tree sorts its own nodes, and not the view.
    return source.nodes && sorting.sort.length ? 'gridNoMoveSorted' : undefined;
  }

  hostConnected(): void {
    connected.add(this);
  }

  hostDisconnected(): void {
    connected.delete(this);
  }

  /** The keys of the rows that move with this one. */
  keysWith(key: Key): Key[] {
    return this.indicesWith(key).map((index) => this.grid.rows.at(index).key);
  }

  step(key: Key, step: Step): void {
    const { grid, obstacle } = this;
    const place = placeAfterStep(grid, this.indicesWith(key), step);
    if (obstacle) grid.live.announce(this.words.say(obstacle));
    else if (place && takesRows(grid, place)) this.receive(this.keysWith(key), place, this, key);
  }

  /** The context menu's way to move a row, for those who cannot drag. */
  menuEntries(item: Item): Command<Item>[] {
    const { grid, words } = this;
    const key = this.rows.store.keyOf(item);
    const step = (name: 'gridMoveUp' | 'gridMoveDown', to: Step): Command<Item> =>
      new Command<Item>({
        label: words.say(name),
        allowReadOnly: true,
        canExecute: () => !this.obstacle && placeAfterStep(grid, this.indicesWith(key), to),
        execute: () => this.step(key, to),
      });
    const sendTo = (other: RowMover): Command<Item> =>
      new Command<Item>({
        label: words.say('gridMoveTo', { grid: other.grid.props.label }),
        canExecute: () => !other.refusal(this.keysWith(key), this),
        execute: () => other.receive(this.keysWith(key), AT_END, this),
      });
    const partners = [...connected].filter((other) => this.isPartner(other));
    return [step('gridMoveUp', 'up'), step('gridMoveDown', 'down'), ...partners.map(sendTo)];
  }

  /** What dropping rows at a point would do. */
  dropAt(point: Point, keys: Key[], from: RowMover): Drop | undefined {
    const { grid } = this;
    const { nodes } = grid.source;
    if (from !== this && (!this.isPartner(from) || this.refusal(keys, from))) return undefined;
    const { place, mark, into } = placeAt(grid, point);
    for (let node = nodes?.find(place.parentKey); node; node = node.branch.owner) {
      if (keys.includes(node.key)) return undefined;
    }
    const open = (): void => void nodes?.expand(place.parentKey);
    const dwell = into === undefined ? undefined : { id: place.parentKey, run: open };
    const run = takesRows(grid, place) ? (): void => this.receive(keys, place, from) : undefined;
    return { mark, dwell, run };
  }

  /** The name under which it exchanges rows with other grids. A tree exchanges none. */
  private get group(): string | undefined {
    const { props, source } = this.grid;
    return props.reorderable && !source.nodes ? props.reorderGroup : undefined;
  }

  private isPartner(other: RowMover): boolean {
    return other !== this && !!this.group && other.group === this.group;
  }

  /** The shown selection if this row is part of it, outermost only; else the row alone. */
  private indicesWith(key: Key): number[] {
    const { rows, selection } = this.grid;
    return outermostRows(rows, selection.model.has(key) ? selection.model.keys : [key]);
  }

  /** Why rows of another grid cannot come here. */
  private refusal(keys: Key[], from: RowMover): Obstacle | undefined {
    const { store, rules } = from.rows;
    const items = keys.map((key) => store.get(key)).filter((item) => item !== undefined);
    if (items.some((item) => rules.isLocked(item))) return 'gridNoMoveLocked';
    const isDuplicate = items.some((item) => this.rows.store.current(item) !== undefined);
    return isDuplicate ? 'gridNoMoveDuplicate' : (this.obstacle ?? from.obstacle);
  }

  /** Makes a move into this grid, unless a listener refuses it. */
  private receive(wanted: Key[], place: TreePlace, from: RowMover, focused = wanted[0]): void {
    const { grid, rows } = this;
    const keys = wanted.filter((key) => from.rows.store.get(key) !== undefined);
    if (!keys.length || (from === this && areAt(rows, keys, place))) return;
    const items = keys.map((key) => from.rows.store.get(key));
    const detail: RowMove<Item> = { keys, items, ...place, from: from.grid.dom, to: grid.dom };
    if (![...new Set([from.grid, grid])].every((each) => each.emit('x-before-move', detail)))
      return;
    const landed = attempt(grid, () => {
      if (from !== this) return moveBetween(from.rows, rows, keys, place);
      moveWithin(rows, keys, place);
      return keys;
    });
    if (landed) this.showMoved(landed, landed[keys.indexOf(focused)] ?? landed[0]);
  }

  /** Selects the rows, focuses one and tells where they are. */
  private showMoved(keys: Key[], focused: Key): void {
    const { rows, selection, cursor, bands, live, source } = this.grid;
    source.expansion?.reveal(focused);
    const selectable = keys.filter((key) => {
      const row = rowAt(rows, rows.indexOf(key));
      return row && selection.canSelect(row);
    });
    selection.change((model) =>
      model.replace(selectable.slice(0, selection.isMultiple ? Infinity : 1)),
    );
    if (rows.indexOf(focused) < 0) return;
    cursor.moveTo(bands.inBody(rows.indexOf(focused)));
    const position = { place: rows.indexOf(keys[0]) + 1, total: rows.count };
    live.announce(this.words.say('gridRowsMoved', { count: keys.length, ...position }));
  }
}
