export * from '../combo-box/lean.js';
export * from '../tree-view/lean.js';
export * from '../data-grid/lean.js';
export * from '../file-selector/index.js';
export * from '../notify-popup/index.js';
export * from '../toggle-3d/index.js';
export * from '../common.js';
