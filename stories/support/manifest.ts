// Turns custom-elements.json into Storybook's table of properties, events, slots and styling hooks.
import manifest from '../../custom-elements.json' with { type: 'json' };

const declarations = manifest.modules.flatMap((module) => module.declarations);

export const declarationOf = (tag: string) =>
  declarations.find((declaration) => declaration.tagName === tag) ?? { members: [] };

/** Only what an attribute can say gets a control, so that the shown source can say it too. */
function controlOf({ attribute, values, type }) {
  if (!attribute) return { control: false };
  if (values) return { control: 'select', options: values };
  const kind = type?.text.replace(/ \| (undefined|null)/g, '');
  return { control: kind === 'boolean' || kind === 'number' ? kind : 'text' };
}

export function argTypesOf(tag: string) {
  const element = declarationOf(tag);
  const row = (category, entry) => ({
    name: entry.name || '(default)',
    description: entry.description,
    control: false,
    table: {
      category,
      type: { summary: entry.type?.text },
      defaultValue: { summary: entry.default },
    },
  });
  const properties = element.members
    .filter((member) => member.kind === 'field')
    .map((field) => [field.name, { ...row('properties', field), ...controlOf(field) }]);
  const others = Object.entries({
    methods: element.members.filter((member) => member.kind === 'method'),
    events: element.events,
    slots: element.slots,
    parts: element.cssParts,
    states: element.cssStates,
    tokens: element.cssProperties,
  }).flatMap(([category, entries = []]) =>
    entries.map((entry) => [`${category}:${entry.name}`, row(category, entry)]),
  );
  return Object.fromEntries([...properties, ...others]);
}
