import type { ApiOf } from '../../element/features/feature.js';
import type { allFeatures } from './all.js';

/** What each feature offers to the element, by name. */
export type GridFeatures = { [F in (typeof allFeatures)[number] as F['name']]: ApiOf<F> };
