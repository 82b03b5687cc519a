// Shortens the names of private class members, which an application's minifier must leave alone.
import ts from 'typescript';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

const shortName = (count) =>
  (count < LETTERS.length ? '' : shortName(Math.floor(count / LETTERS.length) - 1)) +
  LETTERS[count % LETTERS.length];

/** Counts the names given in subclasses, which must differ from all those of their bases. */
let inheritingNames = 0;

function descendants(node, found = []) {
  node.forEachChild((child) => void descendants(child, found).push(child));
  return found;
}

const classesIn = (text, kind) =>
  descendants(ts.createSourceFile('file', text, ts.ScriptTarget.Latest, true, kind)).filter(
    ts.isClassDeclaration,
  );

/** Lit makes the accessor of a decorated member from its name, so that one stays. */
function privateNames({ members }) {
  const parameters = members.find(ts.isConstructorDeclaration)?.parameters ?? [];
  const isPrivate = (member) => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private;
  return [...parameters, ...members]
    .filter((member) => isPrivate(member) && !ts.getDecorators(member))
    .map(({ name }) => name.text);
}

/** Whether an expression is the `this` of the class, and not of a function inside it. */
function isInstance(node, declaration) {
  if (node?.kind !== ts.SyntaxKind.ThisKeyword) return false;
  const binds = (outer) => ts.isFunctionLike(outer) && !ts.isArrowFunction(outer);
  return ts.findAncestor(node, binds)?.parent === declaration;
}

/** Each place in a compiled class that names a member, and whether that is surely its own. */
function mentionsIn(declaration) {
  return descendants(declaration).flatMap((node) => {
    if (node.parent === declaration && ts.isClassElement(node) && node.name) {
      return { name: node.name, isOwn: true };
    }
    if (ts.isPropertyAccessExpression(node)) {
      return { name: node.name, isOwn: isInstance(node.expression, declaration) };
    }
    if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(node.parent)) return [];
    const isOwn = isInstance(node.parent.parent.initializer, declaration);
    return { name: node.propertyName ?? node.name, isOwn, isShorthand: !node.propertyName };
  });
}

/** Whether the class may reach its members by names that are data. */
function isReflective(declaration) {
  return /\bthis\[|\b(Object\.(assign|defineProperty)|Reflect\.\w+)\(this\b(?!\.)/.test(
    declaration.getText(),
  );
}

/**
 * The JavaScript that was compiled from `source`, with short private names. It knows no types, so a
 * name that a class also reads from anything but `this` stays as it is.
 */
export function shortenPrivateNames(source, compiled) {
  const namesByClass = new Map(
    classesIn(source, ts.ScriptKind.TS).map((each) => [each.name.text, privateNames(each)]),
  );
  const edits = [];
  for (const declaration of classesIn(compiled, ts.ScriptKind.JS)) {
    if (isReflective(declaration)) continue;
    const mentions = mentionsIn(declaration);
    let count = 0;
    for (const long of new Set(namesByClass.get(declaration.name.text))) {
      const places = mentions.filter(({ name }) => name.text === long);
      if (!places.every(({ isOwn }) => isOwn)) continue;
      const short = declaration.heritageClauses
        ? `$${shortName(inheritingNames++)}`
        : `_${shortName(count++)}`;
      for (const { name, isShorthand } of places) {
        edits.push([name.getStart(), name.end, isShorthand ? `${short}: ${long}` : short]);
      }
    }
  }
  return edits
    .sort(([a], [b]) => b - a)
    .reduce((text, [start, end, name]) => text.slice(0, start) + name + text.slice(end), compiled);
}
