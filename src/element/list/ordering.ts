export { orderingOf } from '../../rows/query.js';
