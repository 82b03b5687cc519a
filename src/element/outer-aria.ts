// A control's role is on an element in its shadow root, which ARIA attributes on the tag and the
// ids of the page do not reach. These functions give their text to the control's template.
import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { textAlternative } from './text-alternative.js';

const REFERENCES = {
  'aria-labelledby': 'ariaLabelledByElements',
  'aria-describedby': 'ariaDescribedByElements',
} as const;

const ATTRIBUTES = ['aria-label', 'aria-description', ...Object.keys(REFERENCES)];

function referenced(host: Element, attribute: keyof typeof REFERENCES): readonly Element[] {
  const ids = host.getAttribute(attribute);
  // A script that sets the elements themselves leaves the attribute empty.
  if (!ids) return host[REFERENCES[attribute]] ?? [];
  const root = host.getRootNode() as Partial<Document>;
  return ids.split(/\s+/).flatMap((id) => root.getElementById?.(id) ?? []);
}

/** The elements that name the host, those that describe it, and its `<label>` elements. */
function sourcesOf(host: Element): (readonly Element[])[] {
  const labels = (host as Partial<HTMLInputElement>).labels ?? [];
  return [referenced(host, 'aria-labelledby'), referenced(host, 'aria-describedby'), [...labels]];
}

/** Keeps the texts that the page gives a control, and updates the control when they change. */
class OuterAria implements ReactiveController {
  name = '';
  description = '';
  labelText = '';
  private sources: Element[] = [];
  /** Watches the host's attributes and the content of the sources. */
  private readonly content = new MutationObserver(() => this.refresh());
  /** Watches for the elements that the ids name to come and go, while there are such ids. */
  private readonly tree = new MutationObserver(() => this.findSources());

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  hostConnected(): void {
    this.host.addEventListener('focusin', this.refresh);
    this.refresh();
  }

  hostDisconnected(): void {
    this.content.disconnect();
    this.tree.disconnect();
    this.sources = [];
  }

  /** Nothing reports a new `<label>`, so each update looks for one. */
  hostUpdate(): void {
    if (this.content.takeRecords().length) this.refresh();
    else this.findSources();
  }

  private findSources(): void {
    const now = sourcesOf(this.host).flat();
    const { sources } = this;
    if (now.length !== sources.length || now.some((one, at) => one !== sources[at])) this.refresh();
  }

  private readonly refresh = (): void => {
    const { host } = this;
    if (!host.isConnected) return;
    const sources = sourcesOf(host);
    this.watch(sources.flat());
    const [labelledBy, describedBy, labelText] = sources.map((elements) =>
      elements
        .map((element) => textAlternative(element, host))
        .join(' ')
        .replace(/\s+/g, ' ')
        .trim(),
    );
    const name = labelledBy || (host.getAttribute('aria-label') ?? '').trim();
    const description = describedBy || (host.getAttribute('aria-description') ?? '');
    if (name === this.name && description === this.description && labelText === this.labelText) {
      return;
    }
    Object.assign(this, { name, description, labelText });
    host.requestUpdate();
  };

  private watch(sources: Element[]): void {
    const { host, content, tree } = this;
    this.hostDisconnected();
    this.sources = sources;
    for (const source of sources) {
      content.observe(source, {
        subtree: true,
        childList: true,
        characterData: true,
        attributes: true,
      });
    }
    content.observe(host, { attributeFilter: ATTRIBUTES });
    if (Object.keys(REFERENCES).some((attribute) => host.getAttribute(attribute))) {
      tree.observe(host.getRootNode(), { subtree: true, childList: true, attributeFilter: ['id'] });
    }
  }
}

const controllers = new WeakMap<ReactiveElement, OuterAria>();

function outerAriaOf(host: ReactiveElement): OuterAria {
  let controller = controllers.get(host);
  if (!controller) controllers.set(host, (controller = new OuterAria(host)));
  return controller;
}

/**
 * The name for a control's inner role, in the order of native fields: from the tag's
 * `aria-labelledby`, its `aria-label`, the control's own `label`, or its `<label>` elements.
 * Once this was called, the control updates whenever the name changes.
 */
export function ariaName(host: ReactiveElement, label?: string | null): string {
  const { name, labelText } = outerAriaOf(host);
  return name || label || labelText;
}

/** Like `ariaName`, from the tag's `aria-describedby` or `aria-description`. */
export function ariaDescription(host: ReactiveElement): string {
  return outerAriaOf(host).description;
}
