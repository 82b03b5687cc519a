import type { ReactiveElement } from 'lit';
import type { RowModel } from '../../rows/rows.js';
import type { Content } from '../content.js';
import { emit, emitError, isUserActing } from '../events.js';
import { PointValues } from '../features/point.js';
import type { LiveRegion } from '../live-region.js';
import type { commonStrings } from '../strings/english/common.js';
import type { Phrase } from '../strings/registry.js';
import type { Words } from '../strings/words.js';
import type { Viewport } from '../viewport/viewport.js';
import type { Items } from './items.js';
import type { Problems } from './problems.js';

type CommonWord = keyof typeof commonStrings;

/** What a list control's element lends to its context. */
export interface ListServices<T> extends ReactiveElement {
  readonly words: Words<CommonWord>;
  readonly problems: Problems;
  readonly live: LiveRegion;
  readonly data: Items<T>;
  readonly viewport: Viewport<T>;
  readonly rows: RowModel<T>;
  readonly labelOf: (item: T) => string;
  isItemDisabled(item: T): boolean;
  content<S>(render: (subject: S) => Content, subject: S, basis?: unknown[]): unknown;
  updateNow(): void;
}

/** What every feature of a list control can use. Each control's core adds its own parts. */
export class ListContext<T, Props> extends PointValues {
  constructor(private readonly services: ListServices<T> & Props) {
    super();
  }

  /** The control's public properties. */
  get props(): Props {
    return this.services;
  }

  /** For listeners, events, focus and controllers. It offers nothing of the control itself. */
  get dom(): ReactiveElement {
    return this.services;
  }

  get words(): Words<CommonWord> {
    return this.services.words;
  }

  get problems(): Problems {
    return this.services.problems;
  }

  get live(): LiveRegion {
    return this.services.live;
  }

  get data(): Items<T> {
    return this.services.data;
  }

  get viewport(): Viewport<T> {
    return this.services.viewport;
  }

  get rows(): RowModel<T> {
    return this.services.rows;
  }

  /** Reads labels and never throws. */
  get labelOf(): (item: T) => string {
    return this.services.labelOf;
  }

  get isConnected(): boolean {
    return this.services.isConnected;
  }

  /** Whether a user's action is being handled, which includes the render that it causes. */
  get isUserActing(): boolean {
    return isUserActing(this.services);
  }

  /** Fires an `x-*` event. Returns false when a listener cancelled it. */
  emit(type: `x-${string}`, detail?: object): boolean {
    return emit(this.services, type, detail);
  }

  /** Fires `x-error` without showing a message, and returns what was thrown as an Error. */
  emitError(thrown: unknown): Error {
    return emitError(this.services, thrown);
  }

  /** Adds a feature's English words. The result says them, and the common ones. */
  wordsWith<Word extends string>(english: Record<Word, Phrase>): Words<CommonWord | Word> {
    return this.words.with(english);
  }

  isItemDisabled(item: T): boolean {
    return this.services.isItemDisabled(item);
  }

  /** What a renderer makes of a subject. It runs again only when it or something in `basis` changes. */
  content<S>(render: (subject: S) => Content, subject: S, basis?: unknown[]): unknown {
    return this.services.content(render, subject, basis);
  }

  requestUpdate(): void {
    this.services.requestUpdate();
  }

  /** Draws at once, so that the next key finds focus in place. */
  updateNow(): void {
    this.services.updateNow();
  }
}
