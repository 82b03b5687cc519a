import './preview.css';

import.meta.glob('../src/locales/*.ts', { eager: true });

const choice = (title, icon, items) => ({
  toolbar: {
    title,
    icon,
    dynamicTitle: true,
    items: Object.entries(items).map(([value, name]) => ({ value, title: name })),
  },
});

function applyToolbar(story, { globals: { theme, direction, language, density } }) {
  Object.assign(document.documentElement, { lang: language });
  Object.assign(document.documentElement.dataset, { theme, density });
  const example = story();
  example.dir = direction;
  return example;
}

export default {
  tags: ['autodocs'],
  decorators: [applyToolbar],
  initialGlobals: { theme: 'light', direction: 'ltr', language: 'en', density: 'normal' },
  globalTypes: {
    theme: choice('Theme', 'mirror', { light: 'Light', dark: 'Dark' }),
    direction: choice('Direction', 'transfer', { ltr: 'Left to right', rtl: 'Right to left' }),
    language: choice('Language', 'globe', {
      en: 'English',
      de: 'Deutsch',
      fr: 'Français',
      es: 'Español',
      zh: '中文',
      ar: 'العربية',
    }),
    density: choice('Density', 'collapse', {
      compact: 'Compact',
      normal: 'Normal',
      comfortable: 'Comfortable',
    }),
  },
  parameters: {
    backgrounds: { disable: true },
    docs: { codePanel: true },
    options: {
      storySort: {
        order: ['Showcase', 'Combo box', 'Tree view', 'Data grid', 'File selector', 'Notify popup'],
      },
    },
  },
};
