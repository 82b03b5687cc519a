import { html, nothing, type TemplateResult } from 'lit';
import { phase, runAll } from '../../element/features/phases.js';
import { setStates } from '../../element/internals.js';
import { ariaDescription, ariaName } from '../../element/outer-aria.js';
import { Viewport } from '../../element/viewport/viewport.js';
import type { TreeRenderer } from '../types.js';
import type { Item } from './base.js';
import type { TreeContext } from './context.js';
import { Keyboard } from './keyboard.js';
import { onClick, onDoubleClick } from './pointer.js';
import { defaultRenderer, footer, popup, rowEditor } from './points.js';
import type { TreeRow } from './rooted-rows.js';
import { renderRow } from './row.js';

/** Draws the tree's frame, and through the viewport its rows. */
export class TreeDrawing {
  readonly viewport: Viewport<Item>;
  private readonly keyboard: Keyboard;
  /** `renderItem`, else the default, as of the last update. */
  private renderer?: TreeRenderer<Item>;

  constructor(private readonly context: TreeContext) {
    const { cursor, props } = context;
    this.keyboard = new Keyboard(context);
    this.viewport = new Viewport(context.dom, {
      rows: () => context.rows,
      renderRow: (row, index) => renderRow(context, row as TreeRow<Item>, index, this.renderer),
      pinned: () => [cursor.index, context.read(rowEditor).at(0)?.index ?? -1],
      measured: () => !!(this.renderer ?? context.read(rowEditor).at(0)?.isTall),
      sticky: () => !props.noSticky,
      afterDraw: () => runAll(context, phase.afterDraw),
      onFocusLost: () => cursor.focus(),
    });
    context.provide(phase.data, () => {
      this.renderer = props.renderItem ?? context.read(defaultRenderer).at(0)?.();
    });
  }

  render(): TemplateResult {
    const { context } = this;
    const { rows, cursor, data, tree, dom } = context;
    const { busy } = tree;
    const { loading } = data;
    setStates(dom, { busy, loading, empty: !rows.count });
    return html`${context.problems.render()}
      <div
        class="scroller"
        part="tree"
        role="tree"
        tabindex=${rows.count ? -1 : 0}
        aria-label=${ariaName(dom, context.props.label) || nothing}
        aria-description=${ariaDescription(dom) || nothing}
        aria-multiselectable=${context.selection.isMultiple ? 'true' : nothing}
        aria-busy=${busy || loading ? 'true' : nothing}
        @keydown=${this.keyboard.onKeyDown}
        @keyup=${cursor.onKeyUp}
        @focusin=${cursor.onFocusIn}
        @click=${(event: MouseEvent) => onClick(context, event)}
        @dblclick=${(event: MouseEvent) => onDoubleClick(context, event)}
      >
        <div class="canvas" role="none"></div>
      </div>
      ${rows.count ? nothing : html`<div class="empty" part="empty">${this.emptyMessage()}</div>`}
      ${context.read(footer).map((render) => render())}
      ${context.read(popup).map((render) => render())} ${context.live.render()}`;
  }

  private emptyMessage(): unknown {
    const { data, tree, words } = this.context;
    if (data.loading || tree.busy)
      return html`<span class="spinner"></span>${words.say('loading')}`;
    if (tree.filtered && data.all.count) return words.say('noMatches');
    return html`<slot name="empty">${words.say('noItems')}</slot>`;
  }
}
