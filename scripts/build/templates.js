// A TypeScript transformer that minifies Lit's css, html and svg templates.
import { transformSync } from 'esbuild';
import ts from 'typescript';

/** A browser folds a line break and its indent to one space, so this changes nothing shown. */
const foldLines = (text) => text.replace(/[ \t]*\n\s*/g, ' ');

const trimCss = (text) =>
  foldLines(text.replace(/\/\*[^]*?\*\//g, '')).replace(/([{};]) | (?=[{}])/g, '$1');

function minifyCss(text) {
  const { code, warnings } = transformSync(text, { loader: 'css', minify: true });
  // A fragment, such as bare declarations, is not a sheet that esbuild can read.
  return warnings.length ? trimCss(text) : code.trim();
}

function minified(template, { whole, piece }) {
  const { factory } = ts;
  if (ts.isNoSubstitutionTemplateLiteral(template)) {
    return factory.createNoSubstitutionTemplateLiteral(whole(template.text));
  }
  const spans = template.templateSpans.map(({ expression, literal }) => {
    const create = ts.isTemplateTail(literal) ? 'createTemplateTail' : 'createTemplateMiddle';
    return factory.createTemplateSpan(expression, factory[create](piece(literal.text)));
  });
  const head = factory.createTemplateHead(piece(template.head.text));
  return factory.createTemplateExpression(head, spans);
}

const MARKUP = { whole: foldLines, piece: foldLines };
const MINIFIERS = new Map([
  ['css', { whole: minifyCss, piece: trimCss }],
  ['html', MARKUP],
  ['svg', MARKUP],
]);

export const minifyTemplates = (context) => (file) => {
  function visit(original) {
    const node = ts.visitEachChild(original, visit, context);
    const minifier = ts.isTaggedTemplateExpression(node) && MINIFIERS.get(node.tag.text);
    if (!minifier) return node;
    const template = minified(node.template, minifier);
    return ts.factory.updateTaggedTemplateExpression(node, node.tag, undefined, template);
  }
  return visit(file);
};
