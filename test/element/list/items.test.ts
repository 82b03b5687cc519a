import { expect } from '@open-wc/testing';
import { CollectionView } from '../../../src/collection-view/index.js';
import { allByRole, byRole, eventually, record, textOf } from '../../support/dom.js';
import { click } from '../../support/input.js';
import { numbered, plainList } from '../../support/plain-list.js';

const jsonUrl = (text) => URL.createObjectURL(new Blob([text]));
const alertOf = (list) => eventually(() => textOf(byRole(list, 'alert')));

describe('the items of a list control', () => {
  it('loads src, and the newest address wins', async () => {
    const { list, mounted } = await plainList({ src: jsonUrl('["old"]') });
    list.src = jsonUrl('{"items":["new"]}');
    await eventually(() => expect(mounted().map(textOf)).to.eql(['new']));
    expect(list.items).to.eql(['new']);
  });

  it('keeps its rows when a load fails, says why, and retries', async () => {
    const { list, mounted } = await plainList({ src: jsonUrl('["kept"]') });
    await eventually(() => expect(mounted()).to.have.length(1));
    const errors = record(list, 'x-error');
    list.src = '/no-such-file.json';
    expect(await alertOf(list)).to.match(/Could not load: .*HTTP 404/);
    expect(mounted().map(textOf)).to.eql(['kept']);
    await click(byRole(list, 'button', 'Retry'));
    await eventually(() => expect(errors).to.have.length(2));
  });

  it('names the tag, the property and the mend on misuse', async () => {
    const { list } = await plainList({ items: 'a,b' });
    expect(await alertOf(list)).to.equal('<plain-list> items: give an array or a CollectionView.');
    list.items = [{ id: 1 }, { id: 1 }];
    await eventually(async () =>
      expect(await alertOf(list)).to.match(/two have the key 1. Set item-key/),
    );
  });

  it('leaves a view when it is given the array behind it', async () => {
    const items = numbered(2);
    const view = new CollectionView(items);
    view.setFilter('first', ({ id }) => id === 0);
    const { list, mounted } = await plainList({ items: view });
    await eventually(() => expect(mounted().map(textOf)).to.eql(['Row 0']));
    list.items = items;
    await eventually(() => expect(mounted().map(textOf)).to.eql(['Row 0', 'Row 1']));
  });

  it('takes items and their key in either order', async () => {
    const items = ['a', 'b'].map((name) => ({ id: 1, name }));
    const { list, mounted } = await plainList({ items, itemKey: 'name' });
    await list.updateComplete;
    expect([mounted().length, allByRole(list, 'alert').length]).to.eql([2, 0]);
  });

  it('reports a callback that throws once, and draws the rest', async () => {
    const { list, mounted } = await plainList({ items: [{ name: 'a' }, {}, {}] });
    const errors = record(list, 'x-error');
    list.itemLabel = (item) => item.name.toUpperCase();
    await alertOf(list);
    expect([mounted().map(textOf), errors.length]).to.eql([['A', '', ''], 1]);
  });

  it("keeps each control's sort and filter to itself", async () => {
    const view = new CollectionView(numbered(3));
    const a = await plainList({ items: view, sort: [{ by: 'id', direction: 'desc' }] });
    const b = await plainList({ items: view, filter: '1' });
    view.add({ id: 10, name: 'Row 10' });
    await Promise.all([a.list.updateComplete, b.list.updateComplete]);
    expect(a.mounted().map(textOf)).to.eql(['Row 10', 'Row 2', 'Row 1', 'Row 0']);
    expect(b.mounted().map(textOf)).to.eql(['Row 1', 'Row 10']);
    expect(view.items.map(({ id }) => id)).to.eql([0, 1, 2, 10]);
  });

  it('searches only the last result as a query grows', async () => {
    let reads = 0;
    const itemLabel = (item) => (reads++, item.name);
    const { list, mounted } = await plainList({
      items: numbered(10_000),
      itemLabel,
      filter: 'w 99',
    });
    reads = 0;
    list.filter = 'w 999';
    await list.updateComplete;
    expect(mounted()).to.have.length(11);
    expect(reads).to.be.lessThan(200);
  });

  it('is busy during long work, which a newer request cancels', async () => {
    const { list, scroller, textAt } = await plainList({ items: numbered(600_000) });
    list.sort = [{ by: 'name', direction: 'desc' }];
    await list.updateComplete;
    expect([scroller.ariaBusy, textAt(5)]).to.eql(['true', 'Row 0']);
    list.sort = [{ by: 'id', direction: 'desc' }];
    await eventually(() => expect([scroller.ariaBusy, textAt(5)]).to.eql(['false', 'Row 599999']));
  });

  it('draws a burst of outside changes once', async () => {
    const view = new CollectionView(numbered(1));
    const drawn = [];
    const { list } = await plainList({
      items: view,
      renderItem: ({ name }) => (drawn.push(name), name),
    });
    for (let count = 1; count <= 50; count++) {
      view.update(0, { name: `v${count}` });
      await Promise.resolve();
    }
    await list.updateComplete;
    expect(drawn).to.eql(['Row 0', 'v50']);
  });

  it('catches up with changes made while it was off the page', async () => {
    const view = new CollectionView(numbered(2));
    const { list, mounted } = await plainList({ items: view });
    const parent = list.parentElement;
    list.remove();
    view.remove(0);
    parent.append(list);
    await eventually(() => expect(mounted().map(textOf)).to.eql(['Row 1']));
  });
});

describe('<template slot="item">', () => {
  const rendered = async (markup, item) => {
    const { list } = await plainList(
      { items: [item] },
      `<template slot="item">${markup}</template>`,
    );
    return list.querySelector('[slot^=x-content]').firstElementChild;
  };

  it("fills paths as text, in the page's own tree", async () => {
    const item = { name: '<img src=x>', home: { city: 'Bern' } };
    const bold = await rendered('<b title="{{ home.city }}">{{name}}{{missing.field}}</b>', item);
    expect([bold.title, bold.textContent, bold.children.length]).to.eql(['Bern', '<img src=x>', 0]);
    expect(bold.getRootNode()).to.equal(document);
  });

  it('makes no handler and no script URL', async () => {
    const markup = '<a href="{{url}}" onclick="{{code}}" title="{{url}}">x</a>';
    for (const url of ['javascript:go()', ' JaVa\tScript:go()', 'data:text/html,hi']) {
      const link = await rendered(markup, { url, code: 'go()' });
      expect(link.getAttributeNames()).to.eql(['title']);
    }
    expect((await rendered(markup, { url: '/fine' })).getAttribute('href')).to.equal('/fine');
  });

  it('leaves scripts and frames unfilled, and reads nothing through the prototype', async () => {
    const markup =
      '<p>{{constructor.name}}<iframe srcdoc="{{name}}"></iframe><style>{{name}}</style></p>';
    const paragraph = await rendered(markup, { name: 'evil' });
    expect(paragraph.innerHTML).to.equal('<iframe></iframe><style>{{name}}</style>');
  });
});
