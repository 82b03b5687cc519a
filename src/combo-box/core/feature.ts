import { featureFactory } from '../../element/features/feature.js';
import type { ComboContext } from './context.js';

export const feature = featureFactory<ComboContext>();
