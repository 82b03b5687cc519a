import { featureFactory } from '../../element/features/feature.js';
import type { TreeContext } from './context.js';

export const feature = featureFactory<TreeContext>();
