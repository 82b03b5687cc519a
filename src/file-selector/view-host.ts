import type { Activity } from './activity.js';
import type { SelectorHost } from './host.js';
import type { Selection } from './selection.js';

/** The element as its view sees it. */
export interface ViewHost extends SelectorHost {
  readonly selection: Selection;
  readonly activity: Activity;
  readonly files: readonly File[];
  readonly label: string;
  readonly placeholder: string;
  readonly maxDisplayLength?: number;
  readonly required: boolean;
  readonly isUserInvalid: boolean;
  readonly validationMessage: string;
  browse(): Promise<boolean>;
  clear(): void;
}
