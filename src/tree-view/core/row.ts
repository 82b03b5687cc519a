import { html, nothing, type TemplateResult } from 'lit';
import type { Content } from '../../element/content.js';
import { CHEVRON_RIGHT, FILE, FOLDER, icon } from '../../element/icons.js';
import { highlight } from '../../element/list/highlight.js';
import type { NodeRow } from '../../rows/rows.js';
import type { TreeRenderer } from '../types.js';
import type { Item } from './base.js';
import type { TreeContext } from './context.js';
import { rowEditor, rowEnd, rowParts, rowStart, textMarker } from './points.js';
import { isExpandable, type TreeRow } from './rooted-rows.js';

const OPEN_FOLDER = 'M1.75 12.75v-9.5h4.5l1.5 2h5v2M1.75 12.75l2-5.5h11l-2 5.5Z';

const call = (render: () => Content): Content => render();

/** A renderer that takes the item alone runs again only for another item, so its nodes last. */
function renderCustom(
  context: TreeContext,
  render: TreeRenderer<Item>,
  row: NodeRow<Item>,
): unknown {
  const { item, expanded, level } = row;
  const marker = context.read(textMarker).at(0)?.();
  const state = { expanded, level, highlight: (text: string) => html`${highlight(text, marker)}` };
  const basis = render.length === 1 ? [render, item] : [render, item, expanded, level, marker];
  return context.content(call, () => render(item, state), basis);
}

function renderToggle(row: TreeRow<Item>): unknown {
  if (row.kind === 'node' && row.loading) return html`<span class="spinner" part="spinner"></span>`;
  return isExpandable(row) ? icon(CHEVRON_RIGHT) : nothing;
}

function renderIcon(context: TreeContext, row: TreeRow<Item>): unknown {
  const { renderIcon: custom, showIcons } = context.props;
  if (!custom && !showIcons) return nothing;
  const isFolder = row.kind !== 'node' || row.expandable || context.model.isFolder(row.item);
  const picture =
    custom && row.kind === 'node'
      ? renderCustom(context, custom, row)
      : icon(row.expanded ? OPEN_FOLDER : isFolder ? FOLDER : FILE);
  return html`<span class="cell" part="icon" aria-hidden="true">${picture}</span>`;
}

function renderLabel(
  context: TreeContext,
  row: TreeRow<Item>,
  custom?: TreeRenderer<Item>,
): unknown {
  if (row.kind !== 'node') return context.props.rootLabel;
  if (custom) return renderCustom(context, custom, row);
  return highlight(context.labelOf(row.item), context.read(textMarker).at(0)?.());
}

export function renderRow(
  context: TreeContext,
  row: TreeRow<Item>,
  index: number,
  renderer?: TreeRenderer<Item>,
): TemplateResult {
  const { selection, cursor } = context;
  const node = row.kind === 'node' ? row : undefined;
  const state = selection.stateOf(row);
  const hasCheckbox = selection.hasCheckboxes && state !== undefined;
  const editor = context.read(rowEditor).at(0)?.render(row);
  const parts = [
    'node',
    state && !hasCheckbox && 'selected',
    ...context.read(rowParts).map((partsOf) => partsOf(row, index)),
  ];

  // prettier-ignore
  return html`<div
    class="node"
    part=${parts.filter(Boolean).join(' ')}
    role="treeitem"
    tabindex=${index === cursor.index ? 0 : -1}
    aria-level=${row.level + 1}
    aria-posinset=${node?.position ?? 1}
    aria-setsize=${node?.siblingCount ?? 1}
    aria-expanded=${isExpandable(row) ? row.expanded : nothing}
    aria-selected=${hasCheckbox ? nothing : (state ?? nothing)}
    aria-checked=${hasCheckbox ? state : nothing}
    aria-disabled=${node && context.isItemDisabled(node.item) ? 'true' : nothing}
    aria-busy=${node?.loading ? 'true' : nothing}
  ><span class="guides" .style=${`--_level:${row.level}`}></span><span class="cell" part="toggle">${renderToggle(row)}</span>${
    context.read(rowStart).map((render) => render(state))
  }${renderIcon(context, row)}<div class=${editor || renderer ? 'label rich' : 'label'} part="label">${
    editor ?? renderLabel(context, row, renderer)
  }</div>${context.read(rowEnd).map((render) => render(row))}</div>`;
}
