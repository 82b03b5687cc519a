import { html, nothing, type TemplateResult } from 'lit';
import { sameKey } from '../collection-view/keys.js';
import type { NodeRow } from '../rows/rows.js';
import type { Content } from '../element/content.js';
import { CHEVRON_RIGHT, FILE, FOLDER, icon } from '../element/icons.js';
import { checkMark } from '../element/list/check-mark.js';
import { highlight } from '../element/list/highlight.js';
import { isExpandable, type TreeRow } from './rooted-rows.js';
import type { XTreeView } from './tree-view.js';

/** What a renderer may know of a node besides its item. */
export interface TreeNodeState {
  expanded: boolean;
  /** 0 at the top. */
  level: number;
  /** Text with the filter's matches marked. */
  highlight(text: string): Content;
}

export type TreeRenderer<T> = (item: T, state: TreeNodeState) => Content;

const OPEN_FOLDER = 'M1.75 12.75v-9.5h4.5l1.5 2h5v2M1.75 12.75l2-5.5h11l-2 5.5Z';

const call = (render: () => Content): Content => render();

/** A renderer that takes the item alone runs again only for another item, so its nodes last. */
function custom<T>(host: XTreeView<T>, render: TreeRenderer<T>, row: NodeRow<T>): unknown {
  const { item, expanded, level } = row;
  const { matcher } = host.search;
  const state = { expanded, level, highlight: (text: string) => html`${highlight(text, matcher)}` };
  const basis = render.length === 1 ? [render, item] : [render, item, expanded, level, matcher];
  return host.content(call, () => render(item, state), basis);
}

function iconOf<T>(host: XTreeView<T>, row: TreeRow<T>): unknown {
  const { renderIcon, showIcons, model } = host;
  if (!renderIcon && !showIcons) return nothing;
  const isFolder = row.kind !== 'node' || row.expandable || model.isFolder(row.item);
  const picture =
    renderIcon && row.kind === 'node'
      ? custom(host, renderIcon, row)
      : icon(row.expanded ? OPEN_FOLDER : isFolder ? FOLDER : FILE);
  return html`<span class="cell" part="icon" aria-hidden="true">${picture}</span>`;
}

function failureOf<T>({ words }: XTreeView<T>, { message }: Error): TemplateResult {
  const text = words.say('loadFailed', { reason: message });
  // Not a button: the tree has one tab stop, and its keys for opening a node retry too.
  return html`<span class="fault" part="node-error" title=${text}>${text}</span>
    <span class="button" part="retry">${words.say('retry')}</span>`;
}

export function renderRow<T>(host: XTreeView<T>, row: TreeRow<T>, index: number): TemplateResult {
  const { selection, renamer, search, cursor, itemRenderer } = host;
  const node = row.kind === 'node' ? row : undefined;
  const state = selection.stateOf(row);
  const hasCheck = host.selectionMode === 'checkbox' && state !== undefined;
  const expandable = isExpandable(row);
  const isStop = index === cursor.index;
  const draft = renamer.draft && sameKey(renamer.draft.key, row.key) ? renamer.draft : undefined;

  let part = 'node';
  if (state && !hasCheck) part += ' selected';
  if (node && !node.matches && host.filterMode === 'dim') part += ' dimmed';
  if (isStop && search.visiting && node?.matches) part += ' current-match';
  if (host.mover.lifted.has(row.key)) part += ' moving';

  let label: unknown = host.rootLabel;
  if (draft) label = renamer.render(draft);
  else if (node && itemRenderer) label = custom(host, itemRenderer, node);
  else if (node) label = highlight(host.labelOf(node.item), search.matcher);

  const toggle = node?.loading
    ? html`<span class="spinner" part="spinner"></span>`
    : expandable
      ? icon(CHEVRON_RIGHT)
      : nothing;

  // prettier-ignore
  return html`<div
    class="node"
    part=${part}
    role="treeitem"
    tabindex=${isStop ? 0 : -1}
    aria-level=${row.level + 1}
    aria-posinset=${node?.position ?? 1}
    aria-setsize=${node?.siblingCount ?? 1}
    aria-expanded=${expandable ? row.expanded : nothing}
    aria-selected=${hasCheck ? nothing : (state ?? nothing)}
    aria-checked=${hasCheck ? state : nothing}
    aria-disabled=${node && host.isItemDisabled(node.item) ? 'true' : nothing}
    aria-busy=${node?.loading ? 'true' : nothing}
  ><span class="guides" .style=${`--_level:${row.level}`}></span><span class="cell" part="toggle">${toggle}</span>${
    hasCheck ? html`<span class="cell check-area">${checkMark(state)}</span>` : nothing
  }${iconOf(host, row)}<div class=${draft || itemRenderer ? 'label rich' : 'label'} part="label">${label}</div>${
    node?.error ? failureOf(host, node.error) : nothing
  }</div>`;
}
