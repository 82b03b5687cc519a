import { html } from 'lit';
import { Command } from '../../../command/command.js';
import { feature } from '../../core/feature.js';
import { isOn, sideways } from '../../core/input/events.js';
import { columnMenu, headerMark, input, type InputHandler } from '../../core/points.js';
import { Resizing } from './resizing.js';
import { resizeStyles } from './styles.js';
import { resizeWords } from './words.js';

const KEY_STEP = 16;
const MENU_STEP = 48;

/** Lets users change the widths of columns: by their edge, by keys and from the menu. */
export const columnResize = feature({
  name: 'columnResize',
  styles: [resizeStyles],
  setup(grid) {
    const words = grid.wordsWith(resizeWords);
    const resizing = new Resizing(grid);
    const edge = { content: html`<span class="resizer" part="resizer"></span>` };
    grid.provide(headerMark, () => edge, 'low');

    const handler: InputHandler = {
      cellKey(event, target) {
        const column = grid.bands.columnOfHeader(target);
        const step = event.altKey && sideways(grid, event);
        if (column && step) resizing.step(column, step * KEY_STEP);
        return !!(column && step);
      },
      click: (event) => isOn(event, 'resizer'),
      dblclick(event, target) {
        const column = isOn(event, 'resizer') && grid.bands.columnOfHeader(target);
        if (column) resizing.fit(column);
        return !!column;
      },
    };
    grid.provide(input, handler, 'high');

    const entry = (name: keyof typeof resizeWords, execute: () => void): Command<unknown> =>
      new Command({ label: words.say(name), execute });
    grid.provide(columnMenu, {
      section: 'size',
      entries: (column) => [
        entry('gridWiden', () => resizing.step(column, MENU_STEP)),
        entry('gridNarrow', () => resizing.step(column, -MENU_STEP)),
        entry('gridFit', () => resizing.fit(column)),
      ],
    });
  },
});
