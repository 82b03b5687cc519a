export type { Criterion } from '../../rows/query.js';
