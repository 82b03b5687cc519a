// Each value that a user enters in a grid ends whole in the record that they were looking at, or is
// visibly refused, and nothing else changes, however busy the application is.
import { fixture } from '@open-wc/testing';
import { GridHarness } from '../support/grid.js';
import { BLANK_NOTES } from './grid-application.js';
import { GridTasks } from './grid-tasks.js';
import { scene } from './world.js';

const SEEDS = 3;
const EVERYWHERE = ['tab', 'enter', 'click', 'leave', 'paste', 'fill', 'undo', 'regret'];

/** Each run does every common task, and the scene's own `tasks`, in an order of its own. */
export function gridScene(
  name,
  Application,
  { attributes = '', tasks, height = '500px', ...data },
) {
  scene(name, SEEDS, async (world) => {
    const root = await fixture(`<div lang="de">
      <x-data-grid label="Stock" editable ${attributes} style="--x-row-height: 24px; height: ${height}">
      </x-data-grid>
      <button>Save</button>
      <textarea aria-label="Notes" rows="1"></textarea>
    </div>`);
    const [grid, button, textarea] = root.children;
    world.control = grid;
    const application = new Application(world, grid, { count: 8, ...data });
    application.render();
    if (world.has('blank notes', 0.4)) world.log(application.setFilter(BLANK_NOTES));
    await world.rest();
    const user = new GridTasks(world, application, new GridHarness(grid), { button, textarea });
    for (const task of world.shuffle([...EVERYWHERE, ...tasks])) await user.perform(task);
    await world.rest({ background: true });
    user.model.verify();
    return user.model.tally;
  });
}
