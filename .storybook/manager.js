import { addons } from 'storybook/manager-api';

// Otherwise a control with nested stories becomes a heading, apart from the others.
addons.setConfig({ sidebar: { showRoots: false } });
