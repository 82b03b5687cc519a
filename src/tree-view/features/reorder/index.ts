import { dragStyles } from '../../../element/drag/drag.styles.js';
import { feature } from '../../core/feature.js';
import { dragging, keyHandler, rowParts } from '../../core/points.js';
import { mutations } from '../mutations/index.js';
import { treeDrag } from './drag.js';
import { MoveKeys } from './keys.js';
import { Mover } from './mover.js';
import { reorderStyles } from './styles.js';

/** Moves nodes by dragging, by Alt with an arrow, and by cut and paste. */
export const reorder = feature({
  name: 'reorder',
  requires: [mutations],
  styles: [dragStyles, reorderStyles],
  setup(context, { mutations }) {
    const mover = new Mover(context, mutations);
    const keys = new MoveKeys(context, mover);
    const drag = treeDrag(context, mover);
    context.provide(keyHandler, (press) => context.props.reorderable && keys.handle(press));
    context.provide(dragging, () => drag.dragging);
    context.provide(rowParts, ({ key }) => (mover.moving.has(key) ? 'moving' : ''));
  },
});
