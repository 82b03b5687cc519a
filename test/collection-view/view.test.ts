import { expect } from '@open-wc/testing';
import { CollectionView } from '../../src/collection-view/index.js';
import { can, collectGarbage, itIf } from '../support/browser.js';
import { deepFreeze } from '../support/dom.js';
import { loadPlaces } from '../support/places.js';

const CITIES = deepFreeze([
  { id: 1, name: 'Zürich', country: 'CH', region: 'ZH', population: 420 },
  { id: 2, name: 'Berlin', country: 'DE', region: 'BE', population: 3600 },
  { id: 3, name: 'Bern', country: 'CH', region: 'BE', population: 130 },
  { id: 4, name: 'Aachen', country: 'DE', region: 'NW', population: 250 },
  { id: 5, name: 'Winterthur', country: 'CH', region: 'ZH', population: 130 },
]);

const ids = (view) => [...view].map(({ id }) => id);

function notices(view) {
  const heard = [];
  view.subscribe((changes) => heard.push(changes));
  return heard;
}

const brief = (changes) => changes.map(({ type, key, from, index }) => [type, key, from, index]);

describe('CollectionView', () => {
  describe('reading', () => {
    it('shows the array itself until something changes', () => {
      const view = new CollectionView(CITIES);
      expect(view.items).to.equal(CITIES);
      expect([view.count, view.at(1).id, view.at(-1).id, view.at(9)]).to.eql([5, 2, 5, undefined]);
      expect([view.get(3).name, view.indexOf(3), view.indexOf(9)]).to.eql(['Bern', 2, -1]);
    });

    it('reads no item until a feature needs one', () => {
      let reads = 0;
      const counted = new Proxy([...CITIES], {
        get: (target, name) => ((reads += Number(/^\d/.test(String(name)))), target[name]),
      });
      const child = new CollectionView(new CollectionView(counted));
      child.sort = [{ by: 'name' }];
      expect(reads).to.equal(0);
      expect(child.at(0).name).to.equal('Aachen');
    });

    it('keys items by id, else value, else themselves; 0 and "" are keys', () => {
      const plain = { name: 'plain' };
      const view = new CollectionView([{ id: 0 }, { value: '' }, plain, 'text', NaN]);
      expect([0, '', plain, 'text', NaN].map((key) => view.indexOf(key))).to.eql([0, 1, 2, 3, 4]);
    });

    it('lets a child view key the same items differently', () => {
      const all = new CollectionView(CITIES);
      const byName = new CollectionView(all, { key: 'name' });
      byName.update('Bern', { population: 1 });
      all.remove(1);
      expect([all.get(3).population, byName.indexOf('Bern')]).to.eql([1, 1]);
    });

    it('refuses sources, sorts and filters of the wrong kind', () => {
      const view = new CollectionView(CITIES);
      expect(() => new CollectionView({ length: 1 })).to.throw(/array or another/);
      expect(() => (view.source = new CollectionView(view))).to.throw(/own source/);
      expect(() => (view.sort = 'name')).to.throw(/list such as/);
      expect(() => (view.sort = [{ by: 'name', direction: 'up' }])).to.throw(/list such as/);
      expect(() => view.setFilter('size', 'big')).to.throw(/function or null/);
      expect(ids(view)).to.eql([1, 2, 3, 4, 5]);
    });
  });

  describe('shaping', () => {
    it('combines named filters, and removing one leaves the others', () => {
      const view = new CollectionView(CITIES);
      view.setFilter('swiss', (city) => city.country === 'CH');
      view.setFilter('large', (city) => city.population > 200);
      expect(ids(view)).to.eql([1]);
      view.setFilter('swiss', null);
      expect(ids(view)).to.eql([1, 2, 4]);
      expect(view.get(3)).to.equal(undefined);
    });

    it('keeps the filters of two views on one source apart', () => {
      const all = new CollectionView(CITIES);
      const [a, b] = [new CollectionView(all), new CollectionView(all)];
      a.setFilter('country', (city) => city.country === 'CH');
      b.setFilter('country', (city) => city.country === 'DE');
      a.moveCurrentTo(1);
      expect([ids(all).length, ids(a), ids(b), b.current]).to.eql([
        5,
        [1, 3, 5],
        [2, 4],
        undefined,
      ]);
    });

    it('sorts by several keys, stably', () => {
      const view = new CollectionView(CITIES);
      view.sort = [{ by: 'country', direction: 'desc' }, { by: 'population' }];
      expect(ids(view)).to.eql([4, 2, 3, 5, 1]);
    });

    it('groups to any depth, in source order unless the sort names the group', () => {
      const view = new CollectionView(CITIES);
      const outline = (groups) => groups.map((g) => [g.value, g.count, ...outline(g.groups)]);
      view.groupBy = ['country', 'region'];
      view.sort = [{ by: 'name' }];
      expect(outline(view.groups)).to.eql([
        ['CH', 3, ['ZH', 2], ['BE', 1]],
        ['DE', 2, ['BE', 1], ['NW', 1]],
      ]);
      expect(ids(view.groups[0].items)).to.eql([5, 1, 3]);
      view.sort = [{ by: 'country', direction: 'desc' }];
      expect(view.groups.map(({ value }) => value)).to.eql(['DE', 'CH']);
    });

    it('puts blanks in one group, and equal dates in one', () => {
      const days = [null, new Date(0), '', new Date(0), undefined, NaN];
      const view = new CollectionView(days.map((day, id) => ({ id, day })));
      view.groupBy = 'day';
      expect(view.groups.map(({ value, count }) => [value, count])).to.eql([
        [null, 4],
        [new Date(0), 2],
      ]);
    });

    it('follows a new source with the same shape', () => {
      const view = new CollectionView([]);
      const child = new CollectionView(view);
      child.sort = [{ by: 'name' }];
      expect(child.count).to.equal(0);
      view.source = CITIES;
      expect(ids(child)).to.eql([4, 2, 3, 5, 1]);
    });
  });

  describe('changing', () => {
    it('carries an edit to every view and leaves frozen data alone', () => {
      const all = new CollectionView(CITIES);
      const sorted = new CollectionView(all);
      sorted.sort = [{ by: 'population' }];
      const before = all.items;
      sorted.update(2, { population: 1 });
      sorted.add({ id: 6, population: 200 });
      sorted.remove(1);
      expect([ids(all), ids(sorted)]).to.eql([
        [2, 3, 4, 5, 6],
        [2, 3, 5, 6, 4],
      ]);
      expect(before).to.equal(CITIES);
    });

    it('never changes an array that it has handed out', () => {
      const view = new CollectionView(CITIES);
      view.remove(1);
      const { items } = view;
      view.remove(2);
      expect(ids(items)).to.eql([2, 3, 4, 5]);
    });

    it('copies the nested path and keeps the prototype', () => {
      class Person {
        id = 1;
        address = { city: 'Bern', zip: 3000 };
      }
      const view = new CollectionView(deepFreeze([new Person()]));
      const copy = view.update(1, { 'address.city': 'Thun' });
      expect(copy).to.be.instanceOf(Person);
      expect(copy.address).to.eql({ city: 'Thun', zip: 3000 });
    });

    it('writes nothing through __proto__ or constructor', () => {
      const view = new CollectionView(CITIES);
      for (const path of ['__proto__.hacked', 'constructor.prototype.hacked', '__proto__']) {
        expect(() => view.update(1, { [path]: { hacked: true } })).to.throw(/not a data field/);
      }
      expect([{}.hacked, view.items]).to.eql([undefined, CITIES]);
    });

    it('keeps the identity of an item without a key across edits', () => {
      const item = { name: 'a' };
      const view = new CollectionView([item]);
      view.update(item, { name: 'b' });
      view.update(item, { name: 'c' });
      expect(view.get(item)).to.eql({ name: 'c' });
    });

    it('treats a value field that repeats as data', () => {
      const view = new CollectionView([
        { name: 'width', value: 1 },
        { name: 'height', value: 2 },
      ]);
      view.update(2, { value: 1 });
      view.update(view.keyOf(view.at(1)), { name: 'depth' });
      expect(view.items.map(({ name }) => name)).to.eql(['width', 'depth']);
    });

    it('refuses duplicate and unknown keys, and changes nothing', () => {
      const view = new CollectionView(CITIES);
      expect(() => view.add({ id: 1 })).to.throw(/already has the key 1/);
      expect(() => view.update(1, { id: 2 })).to.throw(/already has the key 2/);
      expect(() => view.update(9, {})).to.throw(/No item has the key 9/);
      expect(() => view.move([1, 9], null)).to.throw(/No item has the key 9/);
      expect(view.remove(9)).to.equal(false);
      expect(view.items).to.equal(CITIES);
      const twins = new CollectionView([{ id: 'a' }, { id: 'a' }]);
      expect(() => twins.update('a', { name: 'x' })).to.throw(/Several items have the key "a"/);
    });

    it('moves items in the order given', () => {
      const view = new CollectionView(CITIES);
      view.move([5, 1], 3);
      expect(ids(view)).to.eql([2, 5, 1, 3, 4]);
      view.move([2], null);
      expect(ids(view)).to.eql([5, 1, 3, 4, 2]);
    });

    it('reads in-place changes on refresh', () => {
      const items = CITIES.map((city) => ({ ...city }));
      const view = new CollectionView(items);
      view.sort = [{ by: 'name' }];
      expect(view.at(0).id).to.equal(4);
      items.push({ id: 6, name: 'Aa' });
      view.refresh();
      expect([view.at(0).id, view.indexOf(6)]).to.eql([6, 0]);
    });

    it('places live updates among real places without sorting again', async () => {
      const places = await loadPlaces();
      const view = new CollectionView(places);
      let reads = 0;
      view.sort = [{ by: (place) => (reads++, place.population), direction: 'desc' }];
      view.setFilter('towns', (place) => place.population > 2000);
      expect(view.count).to.be.greaterThan(50_000);
      reads = 0;
      for (let at = 0; at < 1000; at++) view.update(places[at * 99].id, { population: 1e8 + at });
      expect(view.at(0).population).to.equal(1e8 + 999);
      expect(reads).to.be.lessThan(40_000);
    });
  });

  describe('notices', () => {
    it('gives one notice per batch, as each view sees the changes', () => {
      const all = new CollectionView(CITIES);
      const large = new CollectionView(all);
      large.setFilter('size', (city) => city.population > 200);
      large.sort = [{ by: 'population' }];
      expect(ids(large)).to.eql([4, 1, 2]);
      const heard = notices(large);
      all.batch(() => {
        all.update(3, { population: 300 });
        all.update(5, { name: 'unseen' });
        all.update(4, { population: 9000 });
        all.update(1, { population: 1 });
      });
      expect(heard.map(brief)).to.eql([
        [
          ['add', 3, -1, 1],
          ['update', 4, 0, 3],
          ['remove', 1, 1, 1],
        ],
      ]);
    });

    it('stops at unsubscribe', () => {
      const view = new CollectionView(CITIES);
      let count = 0;
      const stop = view.subscribe(() => count++);
      view.remove(1);
      stop();
      view.remove(2);
      expect(count).to.equal(1);
    });

    it("tells of a listener's own change afterwards, in order", () => {
      const view = new CollectionView(CITIES);
      view.subscribe(() => view.remove(2));
      const heard = notices(view);
      view.remove(1);
      expect(heard.map((changes) => changes[0].key)).to.eql([1, 2]);
    });

    it('tells every listener though one throws', () => {
      const view = new CollectionView(CITIES);
      view.subscribe(() => {
        throw new Error('listener');
      });
      const heard = notices(view);
      expect(() => view.remove(1)).to.throw('listener');
      expect([heard.length, view.count]).to.eql([1, 4]);
    });

    it('stops listeners that feed each other for ever', () => {
      const view = new CollectionView(CITIES);
      const stop = view.subscribe(() => view.update(1, { population: Math.random() }));
      expect(() => view.remove(2)).to.throw(/keep changing/);
      stop();
      expect(view.remove(3)).to.equal(true);
    });

    it('lets an edit through to other views when one filter throws', () => {
      const all = new CollectionView(CITIES);
      const fragile = new CollectionView(all);
      fragile.setFilter('name', (city) => city.name.length > 4);
      expect(fragile.count).to.equal(4);
      all.update(1, { name: null });
      expect(all.get(1).name).to.equal(null);
      expect(() => fragile.count).to.throw(TypeError);
    });

    itIf(can.collectGarbage)('frees a child view unless it has a listener', async () => {
      const all = new CollectionView(CITIES);
      const forgotten = new WeakRef(new CollectionView(all));
      const heard = notices(new CollectionView(new CollectionView(all)));
      await collectGarbage();
      all.remove(1);
      expect([forgotten.deref(), heard.length]).to.eql([undefined, 1]);
    });
  });

  describe('current item', () => {
    it('moves only to shown items and says so once', () => {
      const view = new CollectionView(CITIES);
      const heard = notices(view);
      expect([view.moveCurrentTo(2), view.moveCurrentTo(2), view.moveCurrentTo(9)]).to.eql([
        true,
        true,
        false,
      ]);
      expect([view.current.id, heard]).to.eql([2, [[{ type: 'current' }]]]);
    });

    it('follows edits, waits out a filter, and steps aside on removal', () => {
      const view = new CollectionView(CITIES);
      view.moveCurrentTo(2);
      view.update(2, { id: 20 });
      view.setFilter('none', () => false);
      expect(view.current).to.equal(undefined);
      view.setFilter('none', null);
      expect(view.current.id).to.equal(20);
      view.remove(20);
      expect(view.current.id).to.equal(3);
    });
  });
});
