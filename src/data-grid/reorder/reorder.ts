import type { ReactiveController } from 'lit';
import type { Key } from '../../collection-view/keys.js';
import { hasItem, rowAt } from '../../rows/rows.js';
import type { TreePlace } from '../../rows/tree/edits.js';
import { Command } from '../../command/command.js';
import { DragController, type Dragged, type Drop } from '../../element/drag/drag.js';
import type { Point } from '../../element/drag/gesture.js';
import { outermostRows, type Step } from '../../element/drag/spots.js';
import { emit } from '../../element/events.js';
import type { XDataGrid } from '../data-grid.js';
import type { RowMove } from '../events.js';
import { selectsRanges } from '../input/actions.js';
import { sideways } from '../input/keyboard.js';
import { isOn, placeOf } from '../input/pointer.js';
import { isFromWidget } from '../input/widgets.js';
import { areAt, moveBetween, moveWithin } from './moves.js';
import { AT_END, dropArea, placeAfterStep, placeAt, takesRows } from './places.js';

type Obstacle = `gridNoMove${'Sorted' | 'Grouped' | 'Remote' | 'Locked' | 'Duplicate'}`;

const connected = new Set<unknown>();

/** Moves rows by drag, by keys and from the context menu, within a grid or to another. */
export class Reorder<T> implements ReactiveController {
  constructor(private readonly host: XDataGrid<T>) {
    host.addController(this);
    // The payload lists its keys only when asked, since every press makes one.
    new DragController<() => Key[]>(host, {
      kind: 'grid-rows',
      enabled: () => host.reorderable && !this.obstacle,
      scroller: () => host.viewport.scroller,
      area: () => dropArea(host),
      pick: (event) => this.pick(event),
      locate: (point, keys, from) => this.locate(point, keys(), from as XDataGrid<T>),
    });
  }

  /** Why no row can be moved now. */
  get obstacle(): Obstacle | undefined {
    const { data, isRemote, sources, sort } = this.host;
    if (isRemote) return 'gridNoMoveRemote';
    for (let view: typeof data.view | undefined = data.view; view; view = view.parentView) {
      if (view.groupBy.length) return 'gridNoMoveGrouped';
      if (view.sort.length) return 'gridNoMoveSorted';
    }
    return sources.tree && sort?.length ? 'gridNoMoveSorted' : undefined;
  }

  hostConnected(): void {
    connected.add(this.host);
  }

  hostDisconnected(): void {
    connected.delete(this.host);
  }

  /** Alt with an arrow. */
  keydown(event: KeyboardEvent): boolean {
    const { host } = this;
    const { row } = host.cursor;
    const level = host.sources.tree
      ? (['out', undefined, 'in'] as const)[sideways(host, event) + 1]
      : undefined;
    const step = event.key === 'ArrowUp' ? 'up' : event.key === 'ArrowDown' ? 'down' : level;
    if (!host.reorderable || !step || !hasItem(row)) return false;
    this.step(row.key, step);
    return true;
  }

  /** The context menu's way to move a row, for those who cannot drag. */
  entries(item: T): Command<T>[] {
    const { host } = this;
    const key = host.data.all.keyOf(item);
    const step = (name: 'gridMoveUp' | 'gridMoveDown', to: Step): Command<T> =>
      new Command<T>({
        label: host.words.say(name),
        allowReadOnly: true,
        canExecute: () => !this.obstacle && placeAfterStep(host, this.indicesWith(key), to),
        execute: () => this.step(key, to),
      });
    const others = ([...connected] as XDataGrid<T>[]).filter((grid) => this.isPartner(grid));
    const sends = others.map(
      (grid) =>
        new Command<T>({
          label: host.words.say('gridMoveTo', { grid: grid.label }),
          canExecute: () => !grid.reorder.refusal(this.keysWith(key), host),
          execute: () => grid.reorder.receive(this.keysWith(key), AT_END, host),
        }),
    );
    return [step('gridMoveUp', 'up'), step('gridMoveDown', 'down'), ...sends];
  }

  private isPartner(other: XDataGrid<T>): boolean {
    const { host } = this;
    const isOpen = (grid: XDataGrid<T>): boolean => grid.reorderable && !grid.sources.tree;
    const shareName = !!host.reorderGroup && other.reorderGroup === host.reorderGroup;
    return other !== host && shareName && isOpen(host) && isOpen(other);
  }

  /** The rows that move with this one: the shown selection if it is part of that, outermost only. */
  private indicesWith(key: Key): number[] {
    const { rows, selection } = this.host;
    return outermostRows(rows, selection.model.has(key) ? selection.model.keys : [key]);
  }

  private keysWith(key: Key): Key[] {
    return this.indicesWith(key).map((index) => this.host.rows.at(index).key);
  }

  private step(key: Key, step: Step): void {
    const { host, obstacle } = this;
    const place = placeAfterStep(host, this.indicesWith(key), step);
    if (obstacle) host.live.announce(host.words.say(obstacle));
    else if (place && takesRows(host, place)) this.receive(this.keysWith(key), place, host, key);
  }

  private pick(event: PointerEvent): Dragged<() => Key[]> | undefined {
    const { host } = this;
    const place = placeOf(host, event);
    const row = place && rowAt(host.rows, place.row);
    if (!place || !hasItem(row) || host.editing.isEditing) return undefined;
    const onHandle = isOn(event, 'handle');
    // Elsewhere a mouse may be selecting cells, and a held finger opening the menu.
    const isFree = event.pointerType === 'touch' ? !host.menu : !selectsRanges(host);
    if (!onHandle && (!isFree || isFromWidget(event, place.element))) return undefined;
    let keys: Key[] | undefined;
    const payload = (): Key[] => (keys ??= this.keysWith(row.key));
    return {
      payload,
      onHandle,
      element: place.element.parentElement!,
      get count() {
        return payload().length;
      },
      onStart: () => host.contextMenu.cancelLongPress(),
    };
  }

  private locate(point: Point, keys: Key[], from: XDataGrid<T>): Drop | undefined {
    const { host } = this;
    if (from !== host && (!this.isPartner(from) || this.refusal(keys, from))) return undefined;
    const { place, mark, into } = placeAt(host, point);
    for (let node = host.sources.tree?.rows.find(place.parentKey); node; node = node.branch.owner) {
      if (keys.includes(node.key)) return undefined;
    }
    const open = (): void => void host.sources.tree?.rows.expand(place.parentKey);
    const dwell = into === undefined ? undefined : { id: place.parentKey, run: open };
    const run = takesRows(host, place) ? (): void => this.receive(keys, place, from) : undefined;
    return { mark, dwell, run };
  }

  /** Why rows of another grid cannot come here. */
  private refusal(keys: Key[], from: XDataGrid<T>): Obstacle | undefined {
    const { host } = this;
    const items = keys.map((key) => from.itemOf(key)).filter((item) => item !== undefined);
    const isHere = (item: T): boolean => host.itemOf(host.data.all.keyOf(item)) !== undefined;
    if (items.some((item) => from.editing.isLocked(item))) return 'gridNoMoveLocked';
    return items.some(isHere) ? 'gridNoMoveDuplicate' : (this.obstacle ?? from.reorder.obstacle);
  }

  /** Makes a move into this grid, unless a listener refuses it. */
  private receive(wanted: Key[], place: TreePlace, from: XDataGrid<T>, focused = wanted[0]): void {
    const { host } = this;
    const keys = wanted.filter((key) => from.itemOf(key) !== undefined);
    const items = keys.map((key) => from.itemOf(key) as T);
    const detail: RowMove<T> = { keys, items, ...place, from, to: host };
    const isAllowed = (grid: XDataGrid<T>): boolean => emit(grid, 'x-before-move', detail);
    if (!keys.length || (from === host && areAt(host, keys, place))) return;
    if (![...new Set([from, host])].every(isAllowed)) return;
    let landed = keys;
    try {
      if (from === host) moveWithin(host, keys, place);
      else landed = moveBetween(from, host, keys, place);
    } catch (error) {
      host.problems.report(error);
      return;
    }
    this.showMoved(landed, landed[keys.indexOf(focused)] ?? landed[0]);
  }

  /** Selects the rows, focuses one and tells where they are. */
  private showMoved(keys: Key[], focused: Key): void {
    const { rows, selection, cursor, live, words, sources } = this.host;
    sources.current.reveal?.(focused);
    const selectable = keys.filter((key) => {
      const row = rowAt(rows, rows.indexOf(key));
      return row && selection.canSelect(row);
    });
    selection.change((model) =>
      model.replace(selectable.slice(0, selection.isMultiple ? Infinity : 1)),
    );
    if (rows.indexOf(focused) < 0) return;
    cursor.moveTo(rows.indexOf(focused));
    const position = { place: rows.indexOf(keys[0]) + 1, total: rows.count };
    live.announce(words.say('gridRowsMoved', { count: keys.length, ...position }));
  }
}
