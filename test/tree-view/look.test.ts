import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { allByPart, eventually, focused, record, textOf } from '../support/dom.js';
import { click, press, type } from '../support/input.js';
import { folders, node, OPEN, TOP, treeView } from '../support/tree-view.js';

const box = (element) => element.getBoundingClientRect();

describe('tree view look', () => {
  it('indents by a token, with a guide for each level', async () => {
    const tree = await treeView(OPEN);
    tree.element.style.setProperty('--x-tree-indent', '30px');
    const left = (label) => box(tree.part('label', label)).left;
    expect([left('Pear') - left('Fruit'), left('Lime') - left('Fruit')]).to.eql([30, 60]);
    expect(getComputedStyle(tree.row('Lime').firstElementChild).backgroundSize).to.match(/^30px/);
  });

  it('shows different icons for files, closed and open folders, or those of a renderer', async () => {
    const tree = await treeView({ expandedKeys: ['fruit'] });
    expect(!!tree.part('icon')).to.be.false;
    await tree.set({ showIcons: true });
    const picture = (label) => tree.part('icon', label).querySelector('path').getAttribute('d');
    expect(new Set(['Fruit', 'Pear', 'Citrus', 'Vegetables'].map(picture)).size).to.equal(3);
    await tree.set({ renderIcon: (item, { expanded }) => (expanded ? '-' : item.name[0]) });
    await tree.toggle('Vegetables');
    expect(allByPart(tree.element, 'icon').map(textOf).join('')).to.equal('-PCA-LCB');
  });

  it('sticks the ancestors of what is scrolled to, unless told not to', async () => {
    const items = [node('Top', ...folders(5, 50))];
    const tree = await treeView({ items, expandedKeys: ['top', 'f0', 'f1'] });
    tree.scroller.scrollTop = 32 * 70;
    await eventually(() =>
      expect([16, 48, 80].map((y) => tree.labelAt(y))).to.eql(['Top', 'F1', 'F1-19']),
    );
    await tree.set({ noSticky: true });
    expect(tree.labelAt(16)).to.equal('F1-17');
    await tree.set({ noSticky: false });
    await tree.toggle('F1');
    await tree.hasInView('F1');
    expect(tree.element.expandedKeys).to.eql(['top', 'f0']);
  });

  it('keeps labels as text', async () => {
    const tree = await treeView({ items: [node('<img src=x> & co')], filter: '<img' });
    await tree.shows('<img src=x> & co');
  });

  it("renders items that the page's CSS styles, with the filter's highlight", async () => {
    const renderItem = (item, { level, highlight }) =>
      html`<b class="name">${highlight(item.name)}</b>/${level}`;
    const tree = await treeView(
      { renderItem, filter: 'eek' },
      '<style>.name { color: rgb(1, 2, 3) }</style>',
    );
    await tree.shows('Vegetables/0 .Leek/1');
    expect(getComputedStyle(tree.element.querySelector('.name')).color).to.equal('rgb(1, 2, 3)');
    expect(textOf(tree.element.querySelector('mark'))).to.equal('eek');
  });

  it('fills a template', async () => {
    const tree = await treeView({}, '<template slot="item"><i>{{id}}</i></template>');
    await tree.shows(TOP.toLowerCase());
  });

  it('lays out rows of differing height without gaps, down to the last', async () => {
    const renderItem = ({ name }) => {
      const content = Object.assign(document.createElement('div'), { textContent: name });
      content.style.height = `${32 + (Number(name.slice(1)) % 3) * 30}px`;
      return content;
    };
    const tree = await treeView({ items: folders(300, 0), renderItem });
    expect(['F0', 'F1', 'F2'].map((label) => box(tree.row(label)).height)).to.eql([32, 62, 92]);
    await tree.click('F0');
    await press('End');
    await eventually(() => {
      expect(box(tree.row('F299')).bottom).to.be.closeTo(box(tree.scroller).bottom, 1);
      expect(box(tree.row('F298')).bottom).to.be.closeTo(box(tree.row('F299')).top, 1);
    });
  });

  it('leaves keys and clicks in rendered controls to them, and keeps those controls', async () => {
    const renderItem = (item) =>
      item.id === 'citrus' ? document.createElement('input') : item.name;
    const tree = await treeView({ ...OPEN, renderItem, editable: true, reorderable: true });
    const events = record(tree.element, 'x-collapse', 'x-activate', 'x-selection-change');
    const input = tree.element.querySelector('input');
    await click(input);
    await type('le *');
    await press('ArrowLeft', 'ArrowDown', 'Enter', 'F2');
    expect([input.value, focused() === input, events]).to.eql(['le *', true, []]);
    tree.element.collapse('citrus');
    await tree.set({ filter: 'cit' });
    expect(focused() === input).to.be.true;
  });
});
