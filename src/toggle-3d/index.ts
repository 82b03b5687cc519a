import { define } from '../element/define.js';
import { XToggle3d } from './toggle-3d.js';

define('x-toggle-3d', XToggle3d);

declare global {
  interface HTMLElementTagNameMap {
    'x-toggle-3d': XToggle3d;
  }
}

export { XToggle3d };
export { bevelStyles } from './bevel.js';
export type { XToggle3dEventMap } from './events.js';
