// The least control that can be made from the list engine, for testing the engine alone.
import { fixture } from '@open-wc/testing';
import { css, html } from 'lit';
import { textMatcher } from '../../src/collection-view/match.js';
import { ViewRows } from '../../src/rows/list/view-rows.js';
import { Items } from '../../src/element/list/items.js';
import { ListElement } from '../../src/element/list/list-element.js';
import { listStyles } from '../../src/element/list/styles.js';
import { templateRenderer } from '../../src/element/list/template.js';
import { commonStrings } from '../../src/element/strings/english/common.js';
import { Words } from '../../src/element/strings/words.js';
import { Viewport } from '../../src/element/viewport/viewport.js';
import { allByRole, textOf } from './dom.js';

class PlainList extends ListElement {
  static properties = { groupBy: {}, filter: {}, renderItem: {} };
  static styles = [
    listStyles,
    css`
      :host,
      .scroller {
        display: block;
        height: 320px;
      }
    `,
  ];

  words = new Words(this, commonStrings);
  data = new Items(this);
  rows = new ViewRows(this.data.view);
  viewport = new Viewport(this, {
    rows: () => this.rows,
    measured: () => !!this.renderItem,
    sticky: () => true,
    renderRow: (row) => html`<div role="listitem">${this.rowContent(row)}</div>`,
  });

  rowContent({ group, item }) {
    if (group) return `# ${group.value}`;
    const renderer = this.renderItem ?? templateRenderer(this);
    return renderer ? this.content(renderer, item) : this.labelOf(item);
  }

  willUpdate() {
    const { sort, groupBy, filter: query, labelOf } = this;
    const matcher = query && textMatcher(query);
    const filter = query && {
      query,
      basis: [labelOf],
      test: (item) => matcher.test(labelOf(item)),
    };
    this.data.present({ sort, groupBy, filter: filter || null });
  }

  render() {
    return html`<div class="scroller" role="list" aria-busy=${this.data.busy}>
        <div class="canvas"></div>
      </div>
      ${this.problems.render()}`;
  }
}

customElements.define('plain-list', PlainList);

export const numbered = (count, from = 0) =>
  Array.from({ length: count }, (_, at) => ({ id: from + at, name: `Row ${from + at}` }));

export async function plainList(properties, children = '') {
  const box = await fixture(`<div><plain-list>${children}</plain-list></div>`);
  const list = Object.assign(box.firstElementChild, properties);
  await list.updateComplete;
  const scroller = list.shadowRoot.querySelector('[role=list]');
  const mounted = () => allByRole(list, 'listitem');
  /** The text of the topmost row at a height within the list. */
  const textAt = (y) => {
    const { left, top } = scroller.getBoundingClientRect();
    const hits = list.shadowRoot.elementsFromPoint(left + 5, top + y);
    const box = hits.find((hit) => hit.firstElementChild?.role === 'listitem');
    return box && textOf(box);
  };
  return { list, scroller, mounted, textAt };
}
