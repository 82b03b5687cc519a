import { expect } from '@open-wc/testing';
import { html } from 'lit';
import '../../src/combo-box/index.js';
import { eventually, focused } from '../support/dom.js';
import { click, press, type } from '../support/input.js';
import { treeView } from '../support/tree-view.js';

const named = (...names) => names.map((name) => ({ id: name, name }));
const isOnNode = (text) =>
  eventually(() => {
    expect(focused().role).to.equal('treeitem');
    expect(focused().ariaPosInSet).to.equal(text);
  });

describe('tree view with a button in each node', () => {
  for (const [how, properties, markup] of [
    ['a renderer', { renderItem: ({ id }) => html`<button value=${id}>Remove</button>` }, ''],
    ['a template', {}, '<template slot="item"><button value="{{id}}">Remove</button></template>'],
  ]) {
    it(`focuses a neighbour when the button of ${how} removes its node`, async () => {
      const tree = await treeView({ items: named('a', 'b', 'c'), ...properties }, markup);
      const { element } = tree;
      element.addEventListener('click', ({ target }) => {
        element.items = element.items.filter(({ id }) => id !== target.value);
      });
      const button = (id) => element.querySelector(`[value=${id}]`);
      await click(button('b'));
      await isOnNode('2');
      button('c').focus();
      await press('Enter');
      await isOnNode('1');
      await click(button('a'));
      await eventually(() => expect(focused().role).to.equal('tree'));
    });
  }
});

describe('boolean attributes in a template', () => {
  const markup = `<template slot="item">
    <input type="checkbox" checked="{{on}}" disabled="{{ on }}" aria-busy="{{on}}" />
    <x-combo-box allow-add="{{on}}" placeholder="{{on}}"></x-combo-box>
  </template>`;
  for (const on of [true, 1, 'yes', false, 0, null, undefined, '', 'false']) {
    const expected = [true, 1, 'yes'].includes(on);
    it(`are ${expected ? 'on' : 'off'} for ${JSON.stringify(on)}`, async () => {
      const { element } = await treeView({ items: [{ id: 1, on }] }, markup);
      const { checked, disabled, ariaBusy } = element.querySelector('input');
      const { allowAdd, placeholder } = element.querySelector('x-combo-box');
      expect([checked, disabled, allowAdd]).to.eql([expected, expected, expected]);
      expect([ariaBusy, placeholder]).to.eql([`${on ?? ''}`, `${on ?? ''}`]);
    });
  }
});

describe('tree view in a language', () => {
  it('filters by its other spellings', async () => {
    const tree = await treeView({ lang: 'de', items: named('Müller', 'Meier'), filter: 'muel' });
    await tree.shows('Müller');
  });

  it('tells its letters apart in type-ahead', async () => {
    const tree = await treeView({ lang: 'sv', items: named('Ek', 'Älg', 'Al') });
    await tree.click('Ek');
    await type('a');
    await tree.hasFocusOn('Al');
  });
});
