// Writes what the framework adapters know about each element.
import { isBoolean } from './manifest.js';

const HEADER = '// Written by `npm run generate`. Do not edit.';

/** Properties that a user's action changes, with the events that may follow the change. */
const MODELS = {
  value: ['change'],
  checked: ['change'],
  indeterminate: ['change'],
  files: ['change'],
  fileName: ['change'],
  items: ['x-items-change'],
  selectedKeys: ['x-selection-change'],
  selectedItem: ['x-selection-change', 'change'],
  selectedItems: ['x-selection-change', 'change'],
  expandedKeys: ['x-expand', 'x-collapse', 'x-layout-change'],
  detailsKeys: ['x-layout-change'],
  sort: ['x-layout-change'],
  columnFilters: ['x-layout-change'],
  open: ['x-show', 'x-close'],
};

/** The property that a form, or a plain `v-model`, binds: the first of these that an element has. */
const MAIN_MODELS = ['checked', 'files', 'value', 'selectedKeys', 'open'];

/** Angular checks that an output fits the field bound to it, so these follow the input's type. */
const ANGULAR_TYPES = {
  value: { input: 'V', output: 'V' },
  selectedKeys: { input: 'readonly S[]', output: 'S[]' },
  expandedKeys: { input: 'readonly X[]', output: 'X[]' },
  items: { output: 'T[]' },
  selectedItems: { output: 'T[]' },
  files: { output: 'File[]' },
};

const camel = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const names = (entries) => entries.map(({ name }) => name);
const doc = ({ description }) => `/** ${description.split('\n')[0].replaceAll('*/', '*\\/')} */`;

function factsOf({ folder, declaration }) {
  const fields = declaration.members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
  const properties = names(fields);
  const events = names(declaration.events);
  const isModel = (name) =>
    properties.includes(name) &&
    MODELS[name].some((event) => events.includes(event)) &&
    // A toggle's value is what it submits, which no user changes.
    !(name === 'value' && properties.includes('checked'));
  const models = Object.keys(MODELS).filter(isModel);
  return {
    id: camel(folder),
    fields,
    description: {
      tag: declaration.tagName,
      properties,
      booleans: names(fields.filter(isBoolean)),
      events,
      models: Object.fromEntries(
        models.map((name) => [name, MODELS[name].filter((event) => events.includes(event))]),
      ),
      mainModel: MAIN_MODELS.find((name) => models.includes(name)),
    },
  };
}

function descriptionFile(element) {
  const { id, description } = factsOf(element);
  const { name } = element.declaration;
  return `${HEADER}
    import { ${name} } from '../../${element.folder}/index.js';

    export const ${id} = { element: ${name}, ${JSON.stringify(description).slice(1)} as const;`;
}

function directive(element) {
  const { declaration, generic, genericEvents } = element;
  const { id, fields, description } = factsOf(element);
  const type = `${declaration.name}${generic ? '<T>' : ''}`;
  const eventMap = `${declaration.name}EventMap${genericEvents ? '<T>' : ''}`;
  const models = Object.keys(description.models);
  const typeOf = (name, side) =>
    (models.includes(name) && ANGULAR_TYPES[name]?.[side]) || `${type}['${name}']`;
  const parameters = [
    generic && 'T',
    models.includes('value') && 'V',
    models.includes('selectedKeys') && 'S',
    models.includes('expandedKeys') && 'X',
  ].filter(Boolean);
  const inputs = fields.map((field) => {
    const isNumber = /^number( \| undefined)?$/.test(field.type.text);
    const transform = isBoolean(field) ? 'booleanAttribute' : isNumber && 'optionalNumber';
    const options = transform ? `{ transform: ${transform} }` : '';
    return `${doc(field)}\n@Input(${options}) ${field.name}?: ${typeOf(field.name, 'input')};`;
  });
  const modelOutputs = models.map(
    (name) =>
      `@Output() readonly ${name}Change = this.changesOf<${typeOf(name, 'output')}>('${name}');`,
  );
  const outputs = declaration.events
    .filter(({ name }) => name.startsWith('x-'))
    .map(
      (event) =>
        `${doc(event)}\n@Output() readonly ${camel(event.name)} = this.eventsOf<${eventMap}['${event.name}']>('${event.name}');`,
    );
  const name = `${declaration.name}Directive`;
  const isFormControl = description.properties.includes('required');
  const providers = ['NG_VALUE_ACCESSOR', 'NG_VALIDATORS'].map(
    (token) => `{ provide: ${token}, useExisting: forwardRef(() => ${name}), multi: true }`,
  );
  return `${doc(declaration)}
    @Directive({
      selector: '${declaration.tagName}',
      exportAs: '${camel(declaration.tagName)}',
      ${isFormControl ? `providers: [${providers}],` : ''}
    })
    export class ${name}${parameters.length ? `<${parameters.map((one) => `${one} = unknown`)}>` : ''}
      extends ${isFormControl ? 'FormControlDirective' : 'ControlDirective'}<${type}> {
      ${inputs.join('\n')}

      ${[...modelOutputs, ...outputs].join('\n')}

      constructor() { super(${id}); }
    }`;
}

function directiveFile(element) {
  const code = directive(element);
  const { name } = element.declaration;
  const imports = {
    '@angular/core': ['booleanAttribute', 'Directive', 'forwardRef', 'Input', 'Output'],
    '@angular/forms': ['NG_VALIDATORS', 'NG_VALUE_ACCESSOR'],
    [`../../adapter/generated/${element.folder}.js`]: [camel(element.folder)],
    '../control.js': ['ControlDirective', 'optionalNumber'],
    '../form-control.js': ['FormControlDirective'],
  };
  const lines = Object.entries(imports).flatMap(([from, candidates]) => {
    const used = candidates.filter((one) => new RegExp(`\\b${one}\\b`).test(code));
    return used.length ? `import { ${used} } from '${from}';` : [];
  });
  const types = `import type { ${name}, ${name}EventMap } from '../../${element.folder}/index.js';`;
  return [HEADER, ...lines, types, '', code].join('\n');
}

/** The text of each file, by path. Helper tags such as `<x-column>` get no adapter. */
export const adapterFiles = (elements) =>
  Object.fromEntries(
    elements
      .filter(({ folder, declaration }) => declaration.tagName === `x-${folder}`)
      .flatMap((element) => [
        [`src/adapter/generated/${element.folder}.ts`, descriptionFile(element)],
        [`src/angular/generated/${element.folder}.ts`, directiveFile(element)],
      ]),
  );
