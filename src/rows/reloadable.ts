export type { Params } from '../collection-view/data-source.js';

/** Rows that an application's function loads, which may be replaced by another at any time. */
export interface Reloadable {
  /** Whether the newest function is the one that was last asked, or none has been asked yet. */
  readonly isCurrent: boolean;
  readonly loading: boolean;
  /** What is loaded, as plain data, to tell whether a reload has made a difference. */
  readonly answer: unknown;
  /** Asks the newest function for what is in view. The rows stay until all of that has arrived. */
  reload(): void;
}
