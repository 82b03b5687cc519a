// Against the HTTP endpoint in test/support/servers/combo-box.js.
import { expect } from '@open-wc/testing';
import { mount } from '../support/combo-box.js';
import { deferred, eventually } from '../support/dom.js';
import { click, press, type } from '../support/input.js';

const remoteBox = (dataSource, attributes = '', properties = {}) =>
  mount(`<x-combo-box label="Person" ${attributes}></x-combo-box>`, { dataSource, ...properties });

/** `server.options` are added to each request. */
async function people(attributes?, properties?) {
  const client = crypto.randomUUID();
  const server = {
    options: {},
    asked: [],
    log: async () => (await fetch(`/api/people/log?client=${client}`)).json(),
  };
  async function dataSource({ start, count, filter, signal }) {
    server.asked.push(filter);
    const query = new URLSearchParams({ client, start, count, filter, ...server.options });
    const response = await fetch(`/api/people?${query}`, { signal });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return response.json();
  }
  return [await remoteBox(dataSource, attributes, properties), server];
}

describe('combo box with a dataSource', () => {
  it('asks nothing until it opens, then pages on scroll', async () => {
    const [box, server] = await people();
    expect(await server.log()).to.eql([]);
    await box.open();
    await eventually(() => box.option('Person 0'));
    box.list.scrollTop = 32 * 540;
    await eventually(() => box.option('Person 542'));
    expect((await server.log()).map(({ start }) => start)).to.eql([0, 500]);
    await box.pick('Person 542');
    await box.shows('text', 'Person 542');
  });

  it('groups what has loaded, and loads on at the end', async () => {
    const groupBy = ({ id }) => `From ${id - (id % 60)}`;
    const [box, server] = await people('', { groupBy });
    await box.open();
    await box.shows('groups', ['From 0 60']);
    expect((await server.log()).map(({ start }) => start)).to.eql([0]);
    box.list.scrollTop = box.list.scrollHeight;
    await eventually(() => box.option('Person 100'));
    await box.shows('groups', ['From 60 60']);
    expect((await server.log()).map(({ start }) => start)).to.eql([0, 100]);
    await box.search('son 99');
    await box.shows('groups', ['From 60 1', 'From 960 10']);
    await press('ArrowDown', 'Enter');
    expect(box.element.value).to.equal(990);
  });

  it('sends one search for a burst of typing', async () => {
    const [box, server] = await people();
    await box.focus();
    // Real keys can be far apart on a busy machine.
    for (const text of ['9', '99', '999']) {
      box.field.value = text;
      box.field.dispatchEvent(new InputEvent('input'));
      await box.element.updateComplete;
    }
    await box.shows('options', ['Person 999']);
    expect(server.asked).to.eql(['999']);
    await press('Enter');
    expect(box.element.value).to.equal(999);
  });

  it('says that it is loading, and aborts a stale request', async () => {
    const [box, server] = await people();
    server.options = { hold: true };
    await box.search('99');
    await box.shows('status', 'Loading…');
    await eventually(async () => expect((await server.log()).at(-1).filter).to.equal('99'));
    server.options = {};
    await type('8');
    await box.shows('options', ['Person 998']);
    await eventually(async () => expect((await server.log()).at(-2).aborted).to.equal(true));
  });

  it('says when nothing matches', async () => {
    const [box] = await people();
    await box.search('nobody');
    await box.shows('status', 'No matches');
  });

  for (const [how, retry] of [
    ['a click', (box) => click(box.button('Retry'))],
    ['Enter', () => press('Enter')],
  ]) {
    it(`shows a failure and retries on ${how}`, async () => {
      const [box, server] = await people();
      server.options = { fail: true };
      await box.search('777');
      await box.shows('status', 'Could not load: HTTP 503 Retry');
      expect(box.errors.at(-1).detail.error.message).to.equal('HTTP 503');
      server.options = {};
      await retry(box);
      await box.shows('options', ['Person 777']);
    });
  }

  it('keeps the labels of picked items through later searches', async () => {
    const [box] = await people('multiple', { selectedItems: [{ id: 5, name: 'Person 5' }] });
    box.element.style.width = '600px';
    for (const id of [123, 456]) {
      await box.search(String(id));
      await box.shows('options', [`Person ${id}`]);
      await press('Enter');
    }
    await box.shows('chips', ['Person 5', 'Person 123', 'Person 456']);
  });

  it('selects all matches, loading those it has not seen', async () => {
    const [box] = await people('multiple select-all');
    await box.search('son 1');
    await box.shows('announced', '111 matches');
    await box.pick('Select all');
    await eventually(() => expect(box.element.value).to.have.length(111));
    expect(box.element.selectedItems.at(-1).name).to.equal('Person 199');
    await eventually(() => expect(box.option('Select all').ariaChecked).to.equal('true'));
  });

  it('offers Add once the server has no such label', async () => {
    const [box] = await people('allow-add', { createItem: (name) => ({ id: 'new', name }) });
    await box.search('Person 777');
    await box.shows('options', ['Person 777']);
    await box.search('Ada');
    await box.shows('active', 'Add “Ada”');
    await press('Enter');
    await eventually(() => expect(box.element.selectedItem).to.eql({ id: 'new', name: 'Ada' }));
  });

  it('lets the newest query win when replies arrive out of order', async () => {
    const replies = {};
    const box = await remoteBox(({ filter }) => (replies[filter] = deferred()).promise);
    await box.search('a');
    await eventually(() => expect(replies).to.have.property('a'));
    await type('b');
    await eventually(() => replies.ab.resolve({ items: ['ab'], total: 1 }));
    await box.shows('options', ['ab']);
    replies.a.resolve({ items: ['a', 'ab'], total: 2 });
    await press('ArrowDown');
    expect(box.options).to.eql(['ab']);
  });

  it('keeps the list open through a new function, and shows its items', async () => {
    const source = (name) => () => ({ items: [name], total: 1 });
    const box = await remoteBox(source('old'));
    await box.open();
    await box.shows('options', ['old']);
    box.element.dataSource = source('new');
    await box.shows('options', ['new']);
    expect(box.isOpen).to.be.true;
  });

  it('walks by keyboard into pages that have yet to load', async () => {
    const [box] = await people('filter-mode="none"');
    await box.open();
    await eventually(() => box.option('Person 0'));
    await press('End');
    await box.shows('active', 'Person 999');
  });

  it('does not pick a result of the earlier text', async () => {
    const [box, server] = await people();
    await box.search('77');
    await box.shows('active', 'Person 77');
    server.options = { hold: true };
    await type('8');
    await press('Enter');
    expect([box.element.value, box.text]).to.eql([null, '778']);
  });

  it('takes the label from selectedItem although value is set after it', async () => {
    const properties = { selectedItem: { id: 7, name: 'Ada' }, value: 7 };
    const box = await remoteBox(() => ({ items: [] }), '', properties);
    expect(box.text).to.equal('Ada');
  });

  it('says that it is loading, not that it is empty, after a refresh while closed', async () => {
    let reply = Promise.resolve({ items: ['Ada'] });
    const box = await remoteBox(({ start }) => (start ? { items: [] } : reply));
    await box.pick('Ada');
    reply = Promise.resolve({ items: [] });
    box.element.refresh();
    await box.open();
    await box.shows('status', 'No items');
    await press('Escape');
    reply = deferred().promise;
    box.element.refresh();
    await box.open();
    await box.shows('status', 'Loading…');
  });
});
