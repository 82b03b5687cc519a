import { ServerApplication } from './grid-application.js';
import { gridScene } from './grid-scene.js';

describe('a grid of server rows in a busy world', () => {
  gridScene('one page of server rows', ServerApplication, { tasks: ['persist'] });
  gridScene('many pages of server rows', ServerApplication, {
    attributes: 'selection-mode="multiple"',
    count: 2000,
    tasks: ['select'],
  });
});
