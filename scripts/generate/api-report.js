// Lists every public name with its type, so that a change to one shows in a diff.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { entryPoints, root } from '../project.js';
import { checker, exportsOf, isReadonly, membersOf, typeText } from './program.js';

const { Class, Interface, Optional, TypeAlias } = ts.SymbolFlags;
const section = (title, lines) => [`## ${title}`, '', '```', ...lines, '```', ''];
const byName = (a, b) => a.name.localeCompare(b.name, 'en');

function memberLine(member) {
  const name = member.name.replace(/^__@(\w+)@\d+$/, '[Symbol.$1]');
  const head = `${isReadonly(member) ? 'readonly ' : ''}${name}${member.flags & Optional ? '?' : ''}`;
  return `  ${head}: ${typeText(checker.getTypeOfSymbol(member))}`;
}

function declarationLines(name, symbol) {
  if (symbol.flags & TypeAlias) {
    const printer = ts.createPrinter({ removeComments: true });
    const [node] = symbol.declarations;
    const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
    return [text.replace(/^export /, '').replace(/\s+/g, ' ')];
  }
  if (!(symbol.flags & (Class | Interface))) {
    return [`const ${name}: ${typeText(checker.getTypeOfSymbol(symbol))}`];
  }
  const members = membersOf(symbol).filter(({ name }) => !/Callback$|EventListener$/.test(name));
  const head = `${symbol.flags & Class ? 'class' : 'interface'} ${name}`;
  const constructors =
    symbol.flags & Class ? checker.getTypeOfSymbol(symbol).getConstructSignatures() : [];
  return [
    head,
    ...constructors.map((signature) => `  new ${checker.signatureToString(signature)}`),
    ...members.sort(byName).map(memberLine),
  ];
}

function markupLines(element) {
  const kinds = {
    attribute: element.attributes,
    event: element.events,
    slot: element.slots,
    part: element.cssParts,
    state: element.cssStates,
  };
  return Object.entries(kinds).flatMap(([kind, entries]) =>
    entries.map(({ name }) => `${kind} ${name || '(default)'}`).sort(),
  );
}

function tokens() {
  const files = readdirSync(`${root}src`, { recursive: true }).filter((file) =>
    file.endsWith('.ts'),
  );
  const source = files.map((file) => readFileSync(`${root}src/${file}`, 'utf8')).join('');
  return [...new Set(source.match(/(?<=var\(\s*)--x-[\w-]+/g))].sort();
}

export function apiReport(elements) {
  const main = [...exportsOf(entryPoints['x-controls'])].sort(([a], [b]) => (a < b ? -1 : 1));
  return [
    '# Public API',
    '',
    'Written by `npm run generate`. A line that is removed or changed may break users.',
    '',
    ...Object.entries(entryPoints).flatMap(([specifier, file]) =>
      section(`Exports of ${specifier}`, [...exportsOf(file).keys()].sort()),
    ),
    ...section(
      'Declarations',
      main.flatMap(([name, symbol]) => declarationLines(name, symbol)),
    ),
    ...elements.flatMap(({ declaration }) =>
      section(declaration.tagName, markupLines(declaration)),
    ),
    ...section('Tokens', tokens()),
  ].join('\n');
}
