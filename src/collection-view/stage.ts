import { firstWhere } from './search.js';
import { finish, type Work } from './work.js';

/** One step of a view's pipeline: store → order → filter → the next view's order → … */
export interface Stage<T> {
  readonly count: number;
  at(index: number): T | undefined;
  /** All items. The array may change with the next edit, so it is not to be kept. */
  list(): readonly T[];
  /** Where the store's item at this index stands in the stage, or -1. */
  positionOf(storeIndex: number): number;
  /** For a stage that arranges another: the indices that it picks, and that other stage. */
  parts?(): [Uint32Array, Stage<T>];
}

/**
 * One item's change. It left index `from` (-1: it is new here) and is now at `to` (-1: it is gone).
 * An edit into a stage makes at most one edit out of it.
 */
export interface StageEdit<T> {
  from: number;
  to: number;
  item: T;
  previous: T;
}

/** What a stage passes on: an edit, `reset` when anything may have changed, or nothing. */
export type Delta<T> = StageEdit<T> | 'reset' | undefined;

/** Where an index of another item ends up after an edit. */
export function shifted(index: number, from: number, to: number): number {
  if (from >= 0 && index > from) index--;
  return to >= 0 && index >= to ? index + 1 : index;
}

/** What a view shows, whichever shape it takes later. */
export function outletOf<T>(output: () => Stage<T>): Stage<T> {
  return {
    get count() {
      return output().count;
    },
    at: (index) => output().at(index),
    list: () => output().list(),
    positionOf: (storeIndex) => output().positionOf(storeIndex),
  };
}

/** A stage that picks and orders the items of another. It is computed when first read. */
export abstract class Projection<T> implements Stage<T> {
  /** Upstream indices. Its buffer may have room to grow. */
  protected indices?: Uint32Array;
  private items?: T[];

  constructor(protected readonly upstream: Stage<T>) {}

  protected abstract compute(): Work<Uint32Array>;
  /** Where an item with this upstream index belongs among the others, or -1 to leave it out. */
  protected abstract placeFor(item: T, upstreamIndex: number): number;

  get count(): number {
    return this.ready().length;
  }

  at(index: number): T | undefined {
    const upstreamIndex = this.ready()[index] as number | undefined;
    return upstreamIndex === undefined ? undefined : this.upstream.at(upstreamIndex);
  }

  list(): readonly T[] {
    if (!this.items) {
      const indices = this.ready();
      const source = this.upstream.list();
      const items = new Array<T>(indices.length);
      for (let index = 0; index < indices.length; index++) items[index] = source[indices[index]];
      this.items = items;
    }
    return this.items;
  }

  positionOf(storeIndex: number): number {
    return this.locate(this.upstream.positionOf(storeIndex));
  }

  parts(): [Uint32Array, Stage<T>] {
    return [this.ready(), this.upstream];
  }

  *build(): Work<Uint32Array> {
    return (this.indices ??= yield* this.compute());
  }

  invalidate(): 'reset' {
    this.indices = this.items = undefined;
    return 'reset';
  }

  /** Follows a change that upstream has already made. */
  follow(delta: Delta<T>): Delta<T> {
    if (!delta) return undefined;
    if (delta === 'reset' || !this.indices) return this.invalidate();
    try {
      return this.followEdit(delta);
    } catch {
      // A filter or accessor threw. The edit must still reach the other views; a read rethrows.
      return this.invalidate();
    }
  }

  protected followEdit(edit: StageEdit<T>): Delta<T> {
    const from = this.locate(edit.from);
    if (from >= 0) this.removeAt(from);
    const appended = edit.from < 0 && edit.to === this.upstream.count - 1;
    if (edit.from !== edit.to && !appended) this.shift(edit, 0, this.count);
    const to = edit.to < 0 ? -1 : this.placeFor(edit.item, edit.to);
    if (to >= 0) this.insertAt(to, edit.to);
    if (from < 0 && to < 0) return undefined;
    this.items = undefined;
    return { ...edit, from, to };
  }

  protected ready(): Uint32Array {
    return this.indices ?? finish(this.build());
  }

  protected locate(upstreamIndex: number): number {
    return upstreamIndex < 0 ? -1 : this.ready().indexOf(upstreamIndex);
  }

  /** Renumbers the upstream indices held in `[start, end)`. */
  protected shift({ from, to }: StageEdit<T>, start: number, end: number): void {
    const indices = this.ready();
    for (let at = start; at < end; at++) indices[at] = shifted(indices[at], from, to);
  }

  /** The first position whose upstream index is past the sought place. */
  protected search(isPast: (upstreamIndex: number) => boolean): number {
    const indices = this.ready();
    return firstWhere(0, indices.length, (position) => isPast(indices[position]));
  }

  private removeAt(position: number): void {
    const indices = this.ready();
    this.indices = indices.copyWithin(position, position + 1).subarray(0, -1);
  }

  private insertAt(position: number, upstreamIndex: number): void {
    const old = this.ready();
    const fits = old.byteOffset + old.byteLength < old.buffer.byteLength;
    const indices = fits
      ? new Uint32Array(old.buffer, old.byteOffset, old.length + 1)
      : new Uint32Array(old.length + (old.length >> 3) + 16).subarray(0, old.length + 1);
    if (!fits) indices.set(old);
    indices.copyWithin(position + 1, position)[position] = upstreamIndex;
    this.indices = indices;
  }
}
