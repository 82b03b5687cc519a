export { memo } from '../collection-view/memo.js';
