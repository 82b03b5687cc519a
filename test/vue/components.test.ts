import { expect, fixtureSync, nextFrame } from '@open-wc/testing';
import { createApp, inject, onUnmounted, provide, ref, useTemplateRef } from 'vue';
import { CollectionView } from '../../src/collection-view/index.js';
import * as components from '../../src/vue/index.js';
import {
  find,
  forbidConsoleFaults,
  people,
  selectedRows,
  shows,
  startEdit,
  textsOf,
} from '../support/page.js';
import { focused } from '../support/dom.js';
import { click, press } from '../support/input.js';

describe('Vue components', () => {
  let app;

  function mount(template, state, own = {}) {
    const setup = typeof state === 'function' ? state : () => state;
    app = createApp({ template, setup, components: { ...components, ...own } });
    app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('x-');
    app.mount(fixtureSync('<div lang="en"></div>'));
  }

  forbidConsoleFaults();
  afterEach(() => app.unmount());

  it('binds a value both ways, before its change listener runs', async () => {
    const owner = ref(1);
    const heard = [];
    mount('<ComboBox v-model="owner" label="Owner" :items @change="heard.push(owner)" />', {
      owner,
      heard,
      items: people(),
    });
    const field = await find('combobox');
    await shows(() => field.value, 'Person 1');
    await click(field);
    await click(await find('option', 'Person 2'));
    expect(heard).to.eql([2]);
    owner.value = 1;
    await shows(() => field.value, 'Person 1');
  });

  it('follows a v-model that is bound after the mount', async () => {
    const [model, keys] = [ref('expandedKeys'), ref([])];
    mount('<TreeView v-model:[model]="keys" label="People" :items />', {
      model,
      keys,
      items: people(),
    });
    model.value = 'selectedKeys';
    await click(await find('treeitem', 'Person 1'));
    await shows(() => [...keys.value], [1]);
  });

  it('releases the model of a toggle that another of its group replaces', async () => {
    const [left, right] = [ref(true), ref(false)];
    mount(
      `<Toggle3d v-model="left" group="align">Left</Toggle3d> <Toggle3d v-model="right" group="align">Right</Toggle3d>`,
      { left, right },
    );
    await click(await find('radio', 'Right'));
    await shows(() => [left.value, right.value], [false, true]);
  });

  it('follows reactive items and keys that change in place', async () => {
    const [items, keys] = [ref(people(1)), ref([])];
    mount('<TreeView v-model="keys" label="People" :items />', { items, keys });
    await shows(() => textsOf('treeitem'), ['Person 0']);
    items.value.push({ id: 7, name: 'Ada' });
    await shows(() => textsOf('treeitem'), ['Person 0', 'Ada']);
    items.value[0].name = 'Grace';
    keys.value.push(7);
    await shows(() => [textsOf('treeitem'), selectedRows()], [['Grace', 'Ada'], ['Ada']]);
  });

  it('binds items both ways, keeps undo, and still follows changes in place', async () => {
    const items = ref(people(1));
    mount(
      `<DataGrid v-model:items="items" label="People" editable :columns="[{ field: 'name' }]" />`,
      { items },
    );
    await startEdit('Person 0', 'Ada');
    await press('Enter');
    await shows(() => items.value[0].name, 'Ada');
    await press('Control+z');
    await shows(() => items.value[0].name, 'Person 0');
    items.value.push({ id: 7, name: 'Grace' });
    await shows(() => textsOf('gridcell'), ['Person 0', 'Grace']);
  });

  it('does not take the events of a control inside a node for its own', async () => {
    const [outer, inner, heard] = [ref([]), ref([]), []];
    mount(
      `<TreeView v-model="outer" label="Teams" selection-mode="none" :items="[{ id: 'a' }]"
          @x-items-change="heard.push('outer')" @update:items="heard.push('outer items')">
        <template #item>
          <DataGrid v-model="inner" label="People" editable :items :columns="['name']"
            @x-items-change="heard.push('inner')" />
        </template>
      </TreeView>`,
      { outer, inner, heard, items: people(1) },
    );
    const { value: before } = outer;
    await startEdit('Person 0', 'Ada');
    await press('Enter');
    await shows(() => [heard, [...inner.value]], [['inner'], [0]]);
    expect(outer.value).to.equal(before);
  });

  it('does not ask itemKey for the key of a group', async () => {
    mount(
      `<ComboBox label="Owner" group-by="age" :items :item-key="({ name }) => name.toLowerCase()">
        <template #group="{ group }"><b>Aged {{ group.value }}</b></template>
      </ComboBox>`,
      { items: people(1) },
    );
    await click(await find('combobox'));
    await shows(() => document.querySelector('b')?.textContent, 'Aged 20');
  });

  it('binds expansion and sort', async () => {
    const [expanded, sort] = [ref([]), ref([])];
    mount(
      `<TreeView v-model:expanded-keys="expanded" label="Teams" :items="teams" /> <DataGrid v-model:sort="sort" label="People" :items />`,
      { expanded, sort, items: people(), teams: [{ id: 'a', name: 'Team', children: people(1) }] },
    );
    await click(await find('treeitem', 'Team'));
    await press('ArrowRight');
    await shows(() => expanded.value, ['a']);
    expanded.value = [];
    await shows(() => textsOf('treeitem'), ['Team']);
    await click(await find('columnheader', /Age/));
    await shows(() => sort.value, [{ by: 'age', direction: 'asc' }]);
  });

  it('shows a CollectionView that is kept in a ref', async () => {
    const view = ref(new CollectionView(people(1)));
    mount('<TreeView label="People" :items="view" />', { view });
    await find('treeitem', 'Person 0');
    view.value.add({ id: 7, name: 'Ada' });
    await shows(() => textsOf('treeitem'), ['Person 0', 'Ada']);
  });

  it('draws scoped slots with what is provided, and follows their state', async () => {
    const unit = ref('years');
    const Unit = { template: '<i>{{ unit }}</i>', setup: () => ({ unit: inject('unit') }) };
    mount(
      `<DataGrid label="People" :items :columns="[{ field: 'age' }]"><template #cell-age="{ item, text }">{{ item.name }}: {{ text }} <Unit /></template></DataGrid>`,
      () => (provide('unit', unit), { items: people(1) }),
      { Unit },
    );
    await shows(() => textsOf('gridcell'), ['Person 0: 20 years']);
    unit.value = 'Jahre';
    await shows(() => textsOf('gridcell'), ['Person 0: 20 Jahre']);
  });

  it('unmounts slots that scroll away, and passes no state to a recycled row', async () => {
    const mounted = new Set();
    const Name = {
      props: ['name'],
      template: '{{ first }}',
      setup({ name: first }) {
        mounted.add(first);
        onUnmounted(() => mounted.delete(first));
        return { first };
      },
    };
    const shown = ref(true);
    let tree;
    mount(
      `<TreeView v-if="shown" ref="tree" label="People" style="height: 300px" :items><template #item="{ item }"><Name :name="item.name" /></template></TreeView>`,
      () => ((tree = useTemplateRef('tree')), { shown, items: people(5000) }),
      { Name },
    );
    await find('treeitem', 'Person 3');
    tree.value.$el.scrollToKey(4000);
    await find('treeitem', 'Person 4000');
    await shows(() => mounted.has('Person 3'), false);
    expect(mounted.size).to.be.below(60);
    shown.value = false;
    await shows(() => mounted.size, 0);
  });

  it('keeps an open edit through a render with newly made props', async () => {
    const label = ref('People');
    mount(
      `<DataGrid :label editable :items="people()" :columns="[{ field: 'name', format: (name) => name }]" />`,
      { label, people },
    );
    await startEdit('Person 1', 'Ada');
    label.value = 'Staff';
    await find('grid', 'Staff');
    await nextFrame();
    expect(focused().value).to.equal('Ada');
  });

  it('drives a bare tag, with proxies matched by key', async () => {
    const items = ref(people());
    const heard = [];
    mount(
      `<x-tree-view label="People" :items :selectedItem.prop="items[2]" @x-selection-change="heard.push($event.detail.keys)" />`,
      { items, heard },
    );
    await shows(selectedRows, ['Person 2']);
    await click(await find('treeitem', 'Person 1'));
    expect(heard).to.eql([[1]]);
  });
});
