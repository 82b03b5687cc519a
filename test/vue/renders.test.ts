import { fixtureSync } from '@open-wc/testing';
import { createApp, h, nextTick, reactive, shallowRef } from 'vue';
import * as components from '../../src/vue/index.js';
import { customers } from '../support/customers.js';
import { find, forbidConsoleFaults } from '../support/page.js';
import { renderContract } from '../support/render-contract.js';

describe('Vue renders', () => {
  let app;
  forbidConsoleFaults();
  afterEach(() => app.unmount());

  function show(control, propsOf) {
    const state = shallowRef({ who: 'Ann' });
    app = createApp(() => h(components[control], { label: 'Test', ...propsOf(state.value) }));
    app.mount(fixtureSync('<div lang="en"></div>'));
    return (next) => {
      state.value = next;
      return nextTick();
    };
  }

  renderContract(show);

  it('follows reactive params that change in place', async () => {
    const server = customers(1);
    const params = reactive({ owner: { name: 'Ann' } });
    const dataSource = (request) => server.load(request.params.owner.name, request);
    show('DataGrid', () => ({ columns: ['name'], params, dataSource }));
    await find('gridcell', 'Ann 0');
    params.owner.name = 'Bob';
    await find('gridcell', 'Bob 0');
  });
});
