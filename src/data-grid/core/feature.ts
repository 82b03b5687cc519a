import { featureFactory } from '../../element/features/feature.js';
import type { GridContext } from './context.js';

export const feature = featureFactory<GridContext>();
