import { expect } from '@open-wc/testing';
import * as lean from '../../src/lean/index.js';

describe('x-controls/lean', () => {
  it('defines every tag, and exports the very values that x-controls does', async () => {
    const tags = [
      'combo-box',
      'tree-view',
      'data-grid',
      'file-selector',
      'notify-popup',
      'toggle-3d',
    ];
    expect(tags.filter((tag) => !customElements.get(`x-${tag}`))).to.eql([]);
    const released = await import('../../src/index.js');
    expect(Object.keys(lean)).to.eql(Object.keys(released));
    expect(Object.keys(lean).filter((name) => lean[name] !== released[name])).to.eql([]);
  });
});
