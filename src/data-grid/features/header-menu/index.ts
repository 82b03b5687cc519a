import { feature } from '../../core/feature.js';
import { isOn, sideways } from '../../core/input/events.js';
import { headerMark, input, type InputHandler } from '../../core/points.js';
import { headerButton } from '../../core/view/header.js';
import { menu } from '../menu/index.js';
import { HeaderMenu } from './header-menu.js';
import { headerMenuStyles } from './styles.js';

/** Path data on a 16 by 16 grid. */
const MORE = 'M8 3.5v.01M8 8v.01M8 12.5v.01';

/** Each column's menu, and the keys on its header that open the menu and move the column. */
export const headerMenu = feature({
  name: 'headerMenu',
  requires: [menu],
  styles: [headerMenuStyles],
  setup(grid, { menu }) {
    const header = new HeaderMenu(grid, menu);
    grid.provide(headerMark, (column) => ({
      content: headerButton('column-menu', MORE, header.labelOf(column)),
      hasMenu: true,
    }));
    const handler: InputHandler = {
      cellKey(event, target) {
        const column = grid.bands.columnOfHeader(target);
        const step = event.shiftKey && !event.altKey && sideways(grid, event);
        if (!column) return false;
        if (event.altKey && event.key === 'ArrowDown') header.toggle(column, target.element);
        else if (step) header.move(column, step);
        else return false;
        return true;
      },
      click(event, target) {
        const column = isOn(event, 'column-menu') && grid.bands.columnOfHeader(target);
        if (column) header.toggle(column, target.element);
        return !!column;
      },
    };
    grid.provide(input, handler, 'high');
    return header;
  },
});
