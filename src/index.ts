export * from './combo-box/index.js';
export * from './tree-view/index.js';
export * from './data-grid/index.js';
export * from './file-selector/index.js';
export * from './notify-popup/index.js';
export * from './toggle-3d/index.js';
export * from './common.js';
