// Describes each element as a declaration of the Custom Elements Manifest.
import { build } from 'esbuild';
import { relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { entryPoints, root } from '../project.js';
import {
  checker,
  descriptionOf,
  exportsOf,
  isReadonly,
  membersOf,
  tagsOf,
  typeText,
} from './program.js';

/** What every element has, though ours declare it again. */
const INHERITED = /Callback$|EventListener$|^(requestUpdate|render|updateComplete)$/;

/** Lit knows best which attribute a property has, so the classes are loaded and asked. */
async function load(file) {
  const outfile = `${root}.cache/generate/${file.replace(/\.ts$/, '.js')}`;
  const entryPoints = [root + file];
  await build({ entryPoints, outfile, bundle: true, format: 'esm', packages: 'external' });
  return import(pathToFileURL(outfile));
}

/** The entries of tags such as `@cssprop [--x-radius=6px] - Corners.` */
function documented(tags, wanted) {
  const entries = new Map();
  for (const { text } of tags.filter(({ tag }) => tag === wanted)) {
    const [, head = '', description] = /^(?:(\[.*?\]|\S+) )??- (.*)$/s.exec(text) ?? [];
    if (!description) throw new Error(`Write "@${wanted} name - text", not "@${wanted} ${text}".`);
    const [name, fallback] = head.replace(/^\[|\]$/g, '').split('=');
    if (!entries.has(name)) entries.set(name, { name, description, default: fallback });
  }
  return [...entries.values()];
}

/** The words that a type allows, when it is a union of them. */
function valuesOf(type) {
  const { types } = checker.getNonNullableType(type);
  return types?.every((part) => part.isStringLiteral())
    ? types.map(({ value }) => value).sort()
    : undefined;
}

function describeField(member, options) {
  const type = checker.getTypeOfSymbol(member);
  const attribute = options && !options.state && (options.attribute ?? true);
  const initializer = member.valueDeclaration?.initializer;
  return {
    kind: 'field',
    name: member.name,
    description: descriptionOf(member),
    type: { text: typeText(type) },
    values: valuesOf(type),
    default: initializer?.getText(),
    readonly: isReadonly(member) || undefined,
    attribute: attribute === true ? member.name.toLowerCase() : attribute || undefined,
    reflects: options?.reflect,
  };
}

function describeMethod(member) {
  const [signature] = checker.getTypeOfSymbol(member).getCallSignatures();
  return {
    kind: 'method',
    name: member.name,
    description: descriptionOf(member),
    parameters: signature.parameters.map((parameter) => ({
      name: parameter.name,
      type: { text: typeText(checker.getTypeOfSymbol(parameter)) },
      optional: checker.isOptionalParameter(parameter.valueDeclaration) || undefined,
    })),
    return: { type: { text: typeText(signature.getReturnType()) } },
  };
}

/** Types come from the event map and descriptions from `@fires`, so the two must agree. */
function describeEvents(name, tags, eventMap, problems) {
  const fired = documented(tags, 'fires');
  const types = new Map((eventMap ? membersOf(eventMap) : []).map((event) => [event.name, event]));
  for (const type of types.keys()) {
    if (!fired.some((event) => event.name === type)) problems.push(`${name} lacks @fires ${type}.`);
  }
  return fired.flatMap((event) => {
    if (types.has(event.name)) {
      return { ...event, type: { text: typeText(checker.getTypeOfSymbol(types.get(event.name))) } };
    }
    problems.push(`${name}EventMap lacks ${event.name}.`);
    return [];
  });
}

function describeElement(name, element, exported, problems) {
  const symbol = exported.get(name);
  const tags = tagsOf(symbol);
  const members = membersOf(symbol)
    .filter((member) => !INHERITED.test(member.name))
    .map((member) =>
      member.flags & ts.SymbolFlags.Method
        ? describeMethod(member)
        : describeField(member, element.elementProperties?.get(member.name)),
    )
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  for (const member of members) {
    if (!member.description) problems.push(`${name}.${member.name} lacks JSDoc or @internal.`);
  }
  const attributes = members
    .filter((member) => member.attribute)
    .map(({ attribute, name: fieldName, description, type, values, default: fallback }) => ({
      name: attribute,
      fieldName,
      description,
      type,
      values,
      default: fallback,
    }));
  return {
    kind: 'class',
    name,
    customElement: true,
    tagName: customElements.getName(element),
    description: descriptionOf(symbol),
    members,
    attributes,
    events: describeEvents(name, tags, exported.get(`${name}EventMap`), problems),
    slots: documented(tags, 'slot'),
    cssParts: documented(tags, 'csspart'),
    cssProperties: documented(tags, 'cssprop'),
    cssStates: documented(tags, 'cssstate'),
  };
}

const isGeneric = (symbol) => !!symbol && !!checker.getDeclaredTypeOfSymbol(symbol).typeParameters;

/** Every element, with its folder in src/. Gaps in its documentation are added to `problems`. */
export async function readElements(problems) {
  const elements = [];
  const files = Object.values(entryPoints).filter((file) =>
    /^src\/(?!react|vue|angular)[^/]+\//.test(file),
  );
  for (const file of files) {
    const exported = exportsOf(file);
    for (const [name, value] of Object.entries(await load(file))) {
      if (!globalThis.customElements?.getName(value)) continue;
      const source = exported.get(name).valueDeclaration.getSourceFile().fileName;
      elements.push({
        folder: file.split('/')[1],
        path: relative(root, source)
          .replaceAll('\\', '/')
          .replace(/^src(.*)\.ts$/, 'dist$1.js'),
        generic: isGeneric(exported.get(name)),
        genericEvents: isGeneric(exported.get(`${name}EventMap`)),
        declaration: describeElement(name, value, exported, problems),
      });
    }
  }
  return elements;
}
