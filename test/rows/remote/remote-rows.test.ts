import { expect } from '@open-wc/testing';
import { defaultKey } from '../../../src/collection-view/keys.js';
import { RemoteRows } from '../../../src/rows/remote/remote-rows.js';
import { deferred, eventually } from '../../support/dom.js';

const numbered = (start, count) => Array.from({ length: count }, (_, i) => ({ id: start + i }));

/** A source over `size` numbered items. */
const table =
  (size, { total = true, cap = Infinity } = {}) =>
  ({ start, count }) => ({
    items: numbered(start, Math.max(0, Math.min(count, cap, size - start))),
    total: total ? size : undefined,
  });

function remote(source, options = {}) {
  const seen = { source, requests: [], errors: [] };
  const rows = new RemoteRows({
    load: (request) => (seen.requests.push(request), seen.source(request)),
    keyOf: defaultKey,
    onChange() {},
    onError: (error) => seen.errors.push(error),
    ...options,
  });
  return [rows, seen];
}

/** A source whose replies the test sends, through `request.resolve`. */
const manual = (request) => Object.assign(request, deferred()).promise;
const idle = (rows) => eventually(() => expect(rows.loading).to.equal(false));
const starts = (seen) => seen.requests.map(({ start }) => start);
const sent = (seen, count) => eventually(() => expect(seen.requests).to.have.length(count));

async function view(rows, first, last = first + 19) {
  rows.show(first, last);
  await idle(rows);
}

describe('RemoteRows', () => {
  it('loads only the pages in view, behind placeholders', async () => {
    const [rows, seen] = remote(table(1e6));
    expect(rows.at(0).kind).to.equal('placeholder');
    await view(rows, 0);
    expect([rows.count, rows.total]).to.eql([1e6, 1e6]);
    expect(rows.at(5050).kind).to.equal('placeholder');
    expect(rows.indexOf(rows.at(5050).key)).to.equal(5050);
    await view(rows, 5090);
    expect(starts(seen)).to.eql([0, 5000, 5100]);
    expect(rows.at(5105)).to.deep.include({ kind: 'item', key: 5105, itemIndex: 5105 });
    expect([rows.indexOf(5105), rows.indexOf(300), rows.get(7)]).to.eql([5105, -1, { id: 7 }]);
  });

  it('bounds the cache and loads dropped pages again', async () => {
    const [rows] = remote(table(1e6), { cacheSize: 500 });
    for (let first = 0; first < 3000; first += 100) {
      await view(rows, first);
      expect(rows.items.length).to.be.at.most(500);
    }
    expect(rows.get(0)).to.equal(undefined);
    await view(rows, 0);
    expect(rows.get(0)).to.eql({ id: 0 });
  });

  it('aborts a page that was scrolled past, and skips those it flies over', async () => {
    const [rows, seen] = remote(table(1e6));
    await view(rows, 0);
    seen.source = manual;
    rows.show(1040, 1050);
    await sent(seen, 2);
    for (const first of [2040, 3040, 4040]) rows.show(first, first + 10);
    await sent(seen, 3);
    expect(starts(seen)).to.eql([0, 1000, 4000]);
    expect(seen.requests[1].signal.aborted).to.equal(true);
  });

  it('lets the newest query win, keeping the earlier rows until it answers', async () => {
    const [rows, seen] = remote(table(3));
    await view(rows, 0);
    seen.source = manual;
    rows.setQuery({ filter: 'a' });
    await sent(seen, 2);
    rows.setQuery({ filter: 'ab' });
    await sent(seen, 3);
    expect([rows.outdated, rows.count]).to.eql([true, 3]);
    seen.requests[2].resolve({ items: ['ab'], total: 1 });
    seen.requests[1].resolve({ items: ['a', 'ab'], total: 2 });
    await idle(rows);
    expect(rows.items).to.eql(['ab']);
    expect(seen.requests[1].signal.aborted).to.equal(true);
  });

  it('debounces, and ignores an equal query', async () => {
    const [rows, seen] = remote(table(3));
    await view(rows, 0);
    for (const filter of ['z', 'zu', 'zur']) {
      rows.setQuery({ filter, sort: [{ by: 'name' }] }, 30);
      await Promise.resolve();
    }
    await idle(rows);
    expect(rows.setQuery({ sort: [{ by: 'name' }] })).to.equal(false);
    expect(seen.requests.map(({ filter }) => filter)).to.eql(['', 'zur']);
  });

  it("keeps a failed page's error until it is retried", async () => {
    const [rows, seen] = remote(table(1000));
    await view(rows, 0);
    seen.source = () => Promise.reject('503');
    await view(rows, 540);
    await view(rows, 541);
    expect([rows.error.message, rows.at(545).error.message]).to.eql(['503', '503']);
    expect(seen.errors).to.have.length(1);
    seen.source = table(1000);
    rows.retry();
    await idle(rows);
    expect([rows.error, rows.at(545).key]).to.eql([undefined, 545]);
  });

  it('does not pass off earlier rows as the answer to a query that failed', async () => {
    const [rows, seen] = remote(table(5));
    await view(rows, 0);
    seen.source = () => Promise.reject(new Error('down'));
    rows.setQuery({ filter: 'x' });
    await idle(rows);
    expect([rows.count, rows.at(0).error.message]).to.eql([1, 'down']);
  });

  it('grows without a total until a reply is empty', async () => {
    const [rows] = remote(table(230, { total: false }));
    await view(rows, 0);
    expect([rows.count, rows.total]).to.eql([101, undefined]);
    await view(rows, 81);
    await view(rows, 181);
    expect([rows.count, rows.total]).to.eql([230, 230]);
  });

  for (const total of [true, false]) {
    it(`asks for the rest of a short page, ${total ? 'with' : 'without'} a total`, async () => {
      const [rows] = remote(table(95, { cap: 30, total }));
      await view(rows, 0);
      expect(rows.items).to.eql(numbered(0, 95));
      expect(rows.count).to.equal(95);
    });
  }

  it('shows the items of a source that does not page once', async () => {
    const [rows] = remote(() => ({ items: numbered(0, 7) }));
    await view(rows, 0);
    expect(rows.count).to.equal(7);
  });

  it('follows a total that shrinks below the view', async () => {
    const [rows, seen] = remote(table(1000));
    await view(rows, 0);
    seen.source = table(150);
    await view(rows, 900);
    expect([rows.count, rows.at(149).key]).to.eql([150, 149]);
  });

  it('ends where a server that promised more has none', async () => {
    const [rows] = remote((request) => ({ ...table(40)(request), total: 500 }));
    await view(rows, 0);
    expect(rows.count).to.equal(40);
  });

  it('comes to rest on a list whose total changes with every reply', async () => {
    let size = 1000;
    const [rows, seen] = remote((request) => table(size++)(request));
    await view(rows, 90);
    expect(seen.requests.length).to.be.below(5);
    expect(rows.at(109).key).to.equal(109);
  });

  it('refreshes in place, from an empty list too', async () => {
    const [rows, seen] = remote(table(0));
    await view(rows, 0);
    expect(rows.count).to.equal(0);
    seen.source = table(2);
    rows.refresh();
    await idle(rows);
    seen.source = () => ({ items: ['new'], total: 1 });
    rows.refresh();
    expect(rows.items).to.eql(numbered(0, 2));
    await idle(rows);
    expect(rows.items).to.eql(['new']);
  });

  for (const [reply, message] of [
    [[1, 2], /wrap the array/],
    [undefined, /items must be an array/],
    [{ rows: [] }, /items must be an array/],
    [{ items: [], total: '12' }, /whole number/],
    [{ items: [], total: -1 }, /whole number/],
  ]) {
    it(`explains the reply ${JSON.stringify(reply)}`, async () => {
      const [rows] = remote(() => reply);
      await view(rows, 0);
      expect(rows.error.message).to.match(message);
    });
  }

  it('replaces a loaded item', async () => {
    const [rows] = remote(table(500));
    await view(rows, 0);
    expect(rows.replace(3, { id: 'three' })).to.equal(true);
    expect([rows.indexOf('three'), rows.indexOf(3)]).to.eql([3, -1]);
    expect(rows.replace(400, { id: 400 })).to.equal(false);
  });

  it('aborts when stopped, and resumes when shown again', async () => {
    const [rows, seen] = remote(manual);
    rows.show(0, 9);
    await sent(seen, 1);
    rows.stop();
    expect([seen.requests[0].signal.aborted, rows.loading]).to.eql([true, false]);
    seen.source = table(4);
    await view(rows, 0, 9);
    expect(rows.count).to.equal(4);
  });
});
