/** An item made from an `<li>`. Its `data-*` attributes are further fields. */
export interface TreeMarkupItem {
  [field: string]: unknown;
  /** `data-id`, else `id`, else the labels from the top level down, joined by slashes. */
  id: string;
  label: string;
  children?: TreeMarkupItem[];
}

const LIST = 'ul, ol';

function listIn(parent: Element): Element | undefined {
  return [...parent.children].find((child) => child.matches(LIST));
}

function labelOf(entry: Element): string {
  const own = [...entry.childNodes].filter(
    (node) => node.nodeType !== Node.COMMENT_NODE && !(node as Partial<Element>).matches?.(LIST),
  );
  return own
    .map((node) => node.textContent)
    .join('')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Makes items from the nested lists inside the host. */
export class MarkupReader {
  /** `data-expanded` is a node's first state, and must not undo a user's choice on each change. */
  private readonly opened = new Set<string>();

  constructor(
    private readonly host: Element,
    private readonly open: (keys: string[]) => void,
  ) {}

  read(): TreeMarkupItem[] | undefined {
    const top = listIn(this.host);
    if (!top) return undefined;
    const roots: TreeMarkupItem[] = [];
    const paths = new Map<string, number>();
    const opening: string[] = [];
    const lists = [{ list: top, items: roots, prefix: '' }];
    for (const { list, items, prefix } of lists) {
      for (const entry of list.querySelectorAll<HTMLElement>(':scope > li')) {
        const label = labelOf(entry);
        const twins = (paths.get(prefix + label) ?? 0) + 1;
        paths.set(prefix + label, twins);
        const path = twins > 1 ? `${prefix}${label} (${twins})` : prefix + label;
        const { expanded, disabled, ...fields } = entry.dataset;
        const item: TreeMarkupItem = { id: entry.id || path, label, ...fields };
        if (disabled !== undefined) item.disabled = true;
        if (expanded !== undefined && !this.opened.has(item.id)) opening.push(item.id);
        const nested = listIn(entry);
        if (nested) lists.push({ list: nested, items: (item.children = []), prefix: `${path}/` });
        items.push(item);
      }
    }
    for (const key of opening) this.opened.add(key);
    this.open(opening);
    return roots;
  }
}
