import { addons } from 'storybook/manager-api';

addons.setConfig({
  // Otherwise a control with nested stories becomes a heading, apart from the others.
  sidebar: { showRoots: false },
  selectedPanel: 'storybook/docs/panel',
  layout: { bottomPanelHeight: 200 },
});
