// A story is a fragment of plain HTML. What Storybook shows as its source is the very text it runs.
import * as XControls from '../../src/index.js';
import { argTypesOf, declarationOf } from './manifest.js';

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;
const SCRIPT_TAG = '<script src="x-controls.min.js"></script>';
const DATA_NOTE = '<!-- Storybook serves the places (GeoNames, CC BY 4.0); point to your data. -->';

/** Several stories share a docs page, so each one's `document` searches its own markup only. */
function scopedDocument(root: HTMLElement) {
  const searches = {
    querySelector: (selector) => root.querySelector(selector),
    querySelectorAll: (selector) => root.querySelectorAll(selector),
    getElementById: (id) => root.querySelector(`#${CSS.escape(id)}`),
  };
  return new Proxy(document, {
    get(target, name) {
      const member = searches[name] ?? target[name];
      return typeof member === 'function' ? member.bind(target) : member;
    },
  });
}

function parse(source: string) {
  const template = document.createElement('template');
  template.innerHTML = source;
  return template;
}

/** The source, with the attributes chosen in the Controls panel set on the first `tag`. */
function withArgs(source: string, { args, parameters }) {
  const chosen = Object.entries(args).filter(([, value]) => value !== undefined);
  const template = parse(source);
  const element = parameters.tag && template.content.querySelector(parameters.tag);
  if (!element || chosen.length === 0) return source;
  for (const [name, value] of chosen) {
    const { attribute } = declarationOf(parameters.tag).members.find((m) => m.name === name);
    if (typeof value === 'boolean') element.toggleAttribute(attribute, value);
    else element.setAttribute(attribute, String(value));
  }
  return template.innerHTML;
}

function run(source: string) {
  const root = document.createElement('div');
  const { content } = parse(source);
  const scripts = [...content.querySelectorAll('script[type="module"]')];
  for (const script of scripts) script.remove();
  root.append(document.importNode(content, true));
  // As on a page, the scripts run once the markup is in the document.
  const observer = new ResizeObserver(() => {
    if (!root.isConnected) return;
    observer.disconnect();
    for (const { textContent } of scripts) {
      const script = new AsyncFunction('document', 'XControls', `'use strict';${textContent}`);
      script(scopedDocument(root), XControls).catch(console.error);
    }
  });
  observer.observe(root);
  return root;
}

/** The docs, the API table and the Controls panel of a tag. Spread it into the default export. */
export const control = (tag: string) => ({
  argTypes: argTypesOf(tag),
  parameters: { tag, docs: { description: { component: declarationOf(tag).description } } },
});

/** A story from the text of an HTML file. The file's first comment is the story's description. */
export function story(file: string) {
  const [comment = '', description] = /^\s*<!--([^]*?)-->\s*/.exec(file) ?? [];
  const source = file.slice(comment.length).trim();
  const header = /place(s|-tree)\.json/.test(source) ? `${SCRIPT_TAG}\n${DATA_NOTE}` : SCRIPT_TAG;
  return {
    render: (_args, context) => run(withArgs(source, context)),
    parameters: {
      docs: {
        description: { story: description?.replace(/\s+/g, ' ').trim() },
        source: {
          type: 'dynamic',
          language: 'html',
          transform: (_code, context) => `${header}\n\n${withArgs(source, context)}`,
        },
      },
    },
  };
}
