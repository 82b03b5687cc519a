// A story is a fragment of plain HTML. What Storybook shows as its source is the very text it runs.
import * as XControls from '../../src/index.js';
import { argTypesOf, declarationOf } from './manifest.js';

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;
const HEAD = `<!doctype html>
<meta charset="utf-8" />
<script src="x-controls.min.js"></script>`;

/** Makes a whole page of a fragment, and says where its data is to be had. */
function asPage(source: string) {
  const [data] = /place(s|-tree)\.json/.exec(source) ?? [];
  const note =
    data &&
    `\n<!-- Serve the page with a copy of ${new URL(data, location.href)} (GeoNames, CC BY 4.0). -->`;
  return `${HEAD}${note ?? ''}\n\n${source}`;
}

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
  root.className = 'story';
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

/** A docs page shows a story's description by itself. On the canvas it goes above the story. */
function hint(description: string) {
  const paragraph = Object.assign(document.createElement('p'), {
    className: 'story-hint',
    lang: 'en',
    dir: 'ltr',
  });
  for (const [index, text] of description.split('`').entries()) {
    paragraph.appendChild(document.createElement(index % 2 ? 'code' : 'span')).append(text);
  }
  return paragraph;
}

/** The docs, the API table and the Controls panel of a tag. Spread it into the default export. */
export const control = (tag: string) => ({
  argTypes: argTypesOf(tag),
  parameters: { tag, docs: { description: { component: declarationOf(tag).description } } },
});

/** A story from the text of an HTML file. The file's first comment is the story's description. */
export function story(file: string) {
  const [comment, text] = /^\s*<!--([^]*?)-->\s*/.exec(file);
  const description = text.replace(/\s+/g, ' ').trim();
  const source = file.slice(comment.length).trim();
  return {
    render(_args, context) {
      const page = document.createElement('div');
      if (context.viewMode === 'story') page.append(hint(description));
      page.append(run(withArgs(source, context)));
      return page;
    },
    parameters: {
      docs: {
        description: { story: description },
        source: {
          type: 'dynamic',
          language: 'html',
          transform: (_code, context) => asPage(withArgs(source, context)),
        },
      },
    },
  };
}
