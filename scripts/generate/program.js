// Reads the public API as the TypeScript checker sees it, mixins and base classes included.
import ts from 'typescript';
import { compilerConfig, entryPoints, root } from '../project.js';

const FORMAT =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
  ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;
const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

const program = ts.createProgram(
  Object.values(entryPoints).map((file) => root + file),
  compilerConfig().options,
);
export const checker = program.getTypeChecker();

export const typeText = (type) => checker.typeToString(type, undefined, FORMAT);

export const isOurs = (node) =>
  node.getSourceFile().fileName.startsWith(`${root}src/`.replaceAll('\\', '/'));

/** A comment as Markdown, without the line breaks that only wrap it. */
export const unwrap = (text = '') => text.replace(/(?<!\n)\n(?![\n-])\s*/g, ' ').trim();

export const descriptionOf = (symbol) =>
  unwrap(ts.displayPartsToString(symbol.getDocumentationComment(checker)));

/** What an entry point exports, by name. */
export function exportsOf(file) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(root + file));
  const target = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return new Map(checker.getExportsOfModule(module).map((symbol) => [symbol.name, target(symbol)]));
}

function isPublic(member) {
  const declarations = member.declarations ?? [];
  const isHidden = (node) =>
    ts.getCombinedModifierFlags(node) & HIDDEN ||
    ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal');
  return declarations.some(isOurs) && !declarations.some(isHidden);
}

/** The public members of a class or interface that this library declares. */
export const membersOf = (symbol) =>
  checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol)).filter(isPublic);

export function isReadonly({ flags, declarations }) {
  if (flags & ts.SymbolFlags.Accessor) return !(flags & ts.SymbolFlags.SetAccessor);
  return declarations.some((node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly);
}

/** The JSDoc tags of a class and of the classes that it extends, its own first. */
export function tagsOf(symbol) {
  const declarations = (symbol?.declarations ?? []).filter(isOurs);
  if (declarations.length === 0) return [];
  const bases = checker.getBaseTypes(checker.getDeclaredTypeOfSymbol(symbol));
  const own = declarations
    .flatMap((node) => ts.getJSDocTags(node))
    .map((tag) => ({ tag: tag.tagName.text, text: unwrap(ts.getTextOfJSDocComment(tag.comment)) }));
  const inherited = bases.flatMap((base) => (base.isIntersection() ? base.types : [base]));
  return [...own, ...inherited.flatMap((base) => tagsOf(base.symbol))];
}
