import { LocalApplication } from './grid-application.js';
import { gridScene } from './grid-scene.js';

describe('a grid in a busy world', () => {
  const tasks = ['add', 'outstay', 'decide'];
  gridScene('local rows', LocalApplication, { attributes: 'allow-add', tasks });
  gridScene('row drafts over a view', LocalApplication, {
    attributes: 'allow-add edit-mode="row"',
    view: true,
    height: 'auto',
    tasks: tasks,
  });
  gridScene('grouped rows', LocalApplication, { attributes: 'allow-add group-by="shelf"', tasks });
  gridScene('tree rows', LocalApplication, {
    attributes: 'item-children="children"',
    tasks: ['outstay', 'decide'],
  });
});
