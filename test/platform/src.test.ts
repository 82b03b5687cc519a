import { expect, fixture } from '@open-wc/testing';
import '../../src/data-grid/index.js';
import '../../src/tree-view/index.js';
import { eventually, record, textOf } from '../support/dom.js';

for (const tag of ['x-tree-view', 'x-data-grid']) {
  describe(`src of ${tag}`, () => {
    async function load(path) {
      const control = await fixture(`<${tag} label="Cities" item-label="name"></${tag}>`);
      const errors = record(control, 'x-error');
      const showing = (text) => eventually(() => expect(textOf(control)).to.contain(text));
      control.src = `/api/answers/${path}`;
      return { control, errors, showing };
    }

    it('asks the server on refresh(), though the answer is cached', async () => {
      const { control, showing } = await load(`visits?${Math.random()}`);
      await showing('Visit 1');
      control.refresh();
      await showing('Visit 2');
    });

    for (const name of ['windows-1251', 'utf-16', 'byte-order-mark', 'mislabelled']) {
      it(`reads JSON in its encoding: ${name}`, async () => {
        await (await load(name)).showing('Москва');
      });
    }

    for (const name of ['no-content', 'empty', 'blank']) {
      it(`takes an answer with nothing in it for an empty list: ${name}`, async () => {
        const { control, errors, showing } = await load('mislabelled');
        await showing('Москва');
        control.src = `/api/answers/${name}`;
        await showing('No items');
        expect(errors).to.have.length(0);
      });
    }
  });
}
