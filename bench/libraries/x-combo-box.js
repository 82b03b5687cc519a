import '../../src/combo-box/index.ts';
import { add, typeInto } from '../page/dom.js';

export function mount(parent, items) {
  const combo = add(parent, 'x-combo-box', { label: 'Place', items });
  const find = (selector) => combo.shadowRoot.querySelector(selector);
  return {
    ready: combo.updateComplete.then(() => {
      combo.focus();
      combo.open = true;
    }),
    cells: () => combo.shadowRoot.querySelectorAll('[role=option]'),
    count: () => Number(find('[role=option][aria-setsize]').ariaSetSize),
    type: (text) => typeInto(find('input'), text),
  };
}
