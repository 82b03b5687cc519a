import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { featureImports } from './scripts/lint/feature-imports.js';
import { ADAPTERS, CONTROLS, LIST_CONTROLS } from './scripts/project.js';

const CSP_IMPORTS = {
  regex: 'directives/(style-map|unsafe-html|unsafe-svg)',
  message: 'It breaks a strict Content Security Policy.',
};
const LIT_IMPORTS = { regex: '^@?lit', message: 'This layer runs without a DOM.' };

const folders = (names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message: 'Imports run downward: adapters, controls, element, then collection-view and command.',
});

const forbid = (folder, ...patterns) => ({
  files: [`src/${folder}/**/*.ts`],
  rules: { 'no-restricted-imports': ['error', { patterns: [CSP_IMPORTS, ...patterns] }] },
});

const except = (names, name) => names.filter((other) => other !== name);
const aboveElement = [...CONTROLS, ...ADAPTERS];

export default defineConfig(
  globalIgnores(['**/dist/', '**/.cache/', '**/.angular/', 'storybook-static/']),
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node, XControls: 'readonly' } } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [ts.configs.recommended],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    rules: {
      // Chai's `expect(x).to.be.true` is an expression.
      '@typescript-eslint/no-unused-expressions': 'off',
      'no-restricted-properties': [
        'error',
        { object: 'it', property: 'only' },
        { object: 'describe', property: 'only' },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked, lit['flat/recommended'], wc['flat/recommended']],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    settings: { wc: { elementBaseClasses: ['LitElement', 'ReactiveElement', 'ListElement'] } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // Lit calls a template's listeners with the element as `this`.
      '@typescript-eslint/unbound-method': 'off',
      // Users' values of any type are shown as text.
      '@typescript-eslint/no-base-to-string': 'off',
      // An interface beside a class is how `addEventListener` gets its types.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'max-lines': ['error', 400],
      'no-eval': 'error',
      'no-restricted-syntax': [
        'error',
        { selector: 'PrivateIdentifier', message: 'Proxies break #private. Use `private`.' },
        {
          selector:
            'AssignmentExpression > MemberExpression.left[property.name=/^(inn|out)erHTML$/]',
          message: 'It breaks Trusted Types.',
        },
        {
          selector:
            'TaggedTemplateExpression[tag.name=/^(html|svg)$/] TemplateElement[value.raw=/\\sstyle=/]',
          message: 'Style attributes break a strict Content Security Policy. Set `element.style`.',
        },
      ],
    },
  },
  {
    files: LIST_CONTROLS.map((name) => `src/${name}/**/*.ts`),
    plugins: { x: { rules: { 'feature-imports': featureImports } } },
    rules: { 'x/feature-imports': 'error' },
  },
  forbid('collection-view', LIT_IMPORTS, folders([...aboveElement, 'element', 'command'])),
  forbid('rows', LIT_IMPORTS, folders([...aboveElement, 'element', 'command'])),
  forbid('values', LIT_IMPORTS, folders([...aboveElement, 'element', 'command', 'rows'])),
  forbid('command', LIT_IMPORTS, folders([...aboveElement, 'element', 'collection-view'])),
  forbid('element', folders(aboveElement)),
  CONTROLS.map((name) => forbid(name, folders(except(aboveElement, name)))),
  ADAPTERS.map((name) => forbid(name, folders(except(ADAPTERS, name)))),
);
