import { mergeConfig } from 'vite';
import { ensurePlaces } from '../scripts/places.js';

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/*.stories.ts'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  staticDirs: async (folders = []) => [...folders, await ensurePlaces()],
  // Storybook imports this. Served apart from the rest of Lit, it would load a second lit-html.
  viteFinal: (config) =>
    mergeConfig(config, { optimizeDeps: { include: ['lit/directive-helpers.js'] } }),
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, actions: false, interactions: false },
};
