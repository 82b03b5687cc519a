import { Menu } from '../../../element/menu.js';
import { menuStyles } from '../../../element/menu.styles.js';
import { feature } from '../../core/feature.js';
import { panel } from '../../core/points.js';

/** The popup that every menu of the grid opens in. Its `commands` runs all the grid's commands. */
export const menu = feature({
  name: 'menu',
  styles: [menuStyles],
  setup(grid) {
    const popup = new Menu(grid.dom, (error) => grid.problems.show(error.message));
    grid.provide(
      panel,
      { place: 'popup', render: () => popup.render(), holdsFocus: () => popup.isOpen },
      'low',
    );
    return popup;
  },
});
