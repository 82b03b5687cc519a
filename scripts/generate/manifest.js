// The Custom Elements Manifest, and the same facts in the formats of VS Code and JetBrains.
import { packageJson } from '../project.js';

export const manifest = (elements) => ({
  schemaVersion: '2.1.0',
  modules: elements.flatMap(({ folder, path, declaration }) => {
    const { name, tagName } = declaration;
    const reference = { name, module: path };
    const exported = { kind: 'js', name, declaration: reference };
    const defined = { kind: 'custom-element-definition', name: tagName, declaration: reference };
    const kind = 'javascript-module';
    return [
      { kind, path, declarations: [declaration], exports: [exported] },
      { kind, path: `dist/${folder}/index.js`, declarations: [], exports: [exported, defined] },
    ];
  }),
});

export const isBoolean = ({ type }) => /^boolean( \| undefined)?$/.test(type.text);

export const vsCodeData = (elements) => ({
  version: 1.1,
  tags: elements.map(({ declaration: { tagName, description, attributes } }) => ({
    name: tagName,
    description: { kind: 'markdown', value: description },
    attributes: attributes.map((attribute) => ({
      name: attribute.name,
      description: { kind: 'markdown', value: attribute.description },
      // VS Code's name for an attribute that takes no value.
      valueSet: isBoolean(attribute) ? 'v' : undefined,
      values: attribute.values?.map((name) => ({ name })),
    })),
  })),
});

const named = ({ name, description }) => ({ name, description });

function attributeValue(attribute) {
  if (isBoolean(attribute)) return { kind: 'no-value', type: 'boolean' };
  return { type: attribute.values?.map((value) => `'${value}'`).join(' | ') ?? 'string' };
}

export const webTypes = (elements) => ({
  $schema: 'https://json.schemastore.org/web-types',
  name: packageJson.name,
  version: packageJson.version,
  'js-types-syntax': 'typescript',
  'description-markup': 'markdown',
  contributions: {
    html: {
      elements: elements.map(({ declaration: element }) => ({
        name: element.tagName,
        description: element.description,
        attributes: element.attributes.map((one) => ({
          ...named(one),
          value: attributeValue(one),
        })),
        slots: element.slots.map(named),
        js: {
          properties: element.members
            .filter(({ kind }) => kind === 'field')
            .map((field) => ({ ...named(field), type: field.type.text })),
          events: element.events.map(named),
        },
        css: { parts: element.cssParts.map(named), properties: element.cssProperties.map(named) },
      })),
    },
  },
});
